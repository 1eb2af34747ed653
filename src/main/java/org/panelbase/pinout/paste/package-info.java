/**
 * Reads a pin table that was pasted from a spreadsheet, Markdown, MediaWiki or a PDF.
 * {@link org.panelbase.pinout.paste.PinTable} is the entry point.
 */
package org.panelbase.pinout.paste;
