package org.panelbase.edid;

import org.panelbase.text.Coded;

/**
 * A run of bytes and what it says.
 *
 * @param section the block or descriptor that it belongs to; section and label together are unique in an EDID
 */
public record EdidField(String section, String label, String value, int offset, int length, Scope scope) {
    /** Whether a field describes the model or may differ between two units of it. */
    public enum Scope implements Coded {
        MODEL,
        SERIAL,
        DATE,
        CHECKSUM
    }
}
