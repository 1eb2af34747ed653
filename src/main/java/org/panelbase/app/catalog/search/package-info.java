/**
 * Filters, sorting and facet counts over the catalogue,
 * and the table in memory that answers them.
 */
package org.panelbase.app.catalog.search;
