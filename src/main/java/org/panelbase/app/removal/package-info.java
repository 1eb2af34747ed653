/**
 * An admin's two ways to take data out for good, removing an original and purging a deleted panel,
 * and the record of both. No other package changes or deletes history.
 */
package org.panelbase.app.removal;
