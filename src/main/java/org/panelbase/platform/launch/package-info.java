/**
 * What is settled before Quarkus starts: the settings in {@code .env},
 * the paths that they name, and the temporary folder.
 */
package org.panelbase.platform.launch;
