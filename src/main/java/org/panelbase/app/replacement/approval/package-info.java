/**
 * Editors' decisions on a candidate for a panel or a host,
 * and whether each still stands.
 */
package org.panelbase.app.replacement.approval;
