/**
 * From the worksheets of a buyer's file to the parts that it names:
 * its tables, what each column holds, and the pairs in each row.
 */
package org.panelbase.app.partslist.reading;
