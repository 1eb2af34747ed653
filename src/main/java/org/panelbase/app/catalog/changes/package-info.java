/**
 * The feed of every revision of every panel,
 * which another system follows by cursor.
 */
package org.panelbase.app.catalog.changes;
