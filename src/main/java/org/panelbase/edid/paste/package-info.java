/**
 * Finds EDIDs in uploads and pasted text. {@link org.panelbase.edid.paste.EdidReader} is the entry point. Rows of bytes
 * in any layout are read by {@code RowForm}, bytes that each have an address go through {@code MemoryImage}, and Base64
 * and datasheet tables have forms of their own.
 */
package org.panelbase.edid.paste;
