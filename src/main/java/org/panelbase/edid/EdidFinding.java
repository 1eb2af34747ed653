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
        /** Stops Linux from using the EDID. */
        ERROR,
        /** Breaks the standard, and may cost a mode or a block, but Linux uses the rest. */
        WARNING,
        INFO
    }

    /** How grave a defect is, and what it means in practice. */
    public record Cost(Level severity, String effect) {
        public static Cost error(String effect) {
            return new Cost(Level.ERROR, effect);
        }

        public static Cost warning(String effect) {
            return new Cost(Level.WARNING, effect);
        }
    }

    public static EdidFinding of(EdidCheck check, int offset, int length, String found) {
        return of(check, offset, length, found, check.cost());
    }

    /** For a defect whose cost depends on where it is. */
    public static EdidFinding of(EdidCheck check, int offset, int length, String found, Cost cost) {
        return new EdidFinding(check, cost.severity(), offset, length, found + " " + cost.effect());
    }

    /** Whether it says that the bytes may not be those that the display's maker wrote. */
    public boolean showsDamage() {
        return severity == Level.ERROR
                || code == EdidCheck.BAD_HEADER
                || code == EdidCheck.BAD_CHECKSUM
                || code == EdidCheck.DOUBTFUL_PASTE;
    }
}
