/**
 * Reads tables from text files and workbooks, within limits on memory, and writes them as CSV and XLSX.
 * It knows nothing of what the cells mean.
 */
package org.panelbase.sheet;
