package org.panelbase.edid;

import org.panelbase.text.Coded;

/**
 * One defect or remark.
 *
 * @param offset of the first byte concerned, counted from the start of the EDID
 * @param message what was found, then what it means in practice
 */
public record EdidFinding(EdidCheck code, Level severity, int offset, int length, String message) {
    /** Worst first. */
    public enum Level implements Coded {
        /** Stops a driver. */
        ERROR,
        /** Breaks the standard, but works. */
        WARNING,
        INFO
    }

    public static EdidFinding of(EdidCheck check, int offset, int length, String found) {
        return new EdidFinding(check, check.severity(), offset, length, found + " " + check.effect());
    }
}
