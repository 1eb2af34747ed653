package org.panelbase.sheet;

import org.jspecify.annotations.Nullable;

/**
 * What one cell holds.
 *
 * @param text trimmed, and empty if there is a problem
 * @param number whether a workbook stores it as a number
 */
record CellValue(String text, boolean number, @Nullable String problem, boolean continuesMerge) {
    static final CellValue EMPTY = text("");

    private static final String INVISIBLE = "\u00A0\u202F\u2007\u200B\u200E\u200F\uFEFF";

    CellValue {
        text = trim(text);
    }

    static CellValue text(String text) {
        return new CellValue(text, false, null, false);
    }

    static CellValue number(String text) {
        return new CellValue(text, true, null, false);
    }

    static CellValue unreadable(String problem) {
        return new CellValue("", false, problem, false);
    }

    boolean isEmpty() {
        return text.isEmpty() && problem == null;
    }

    /** This value in the further cells of its merged range. */
    CellValue continued() {
        return new CellValue(text, number, problem, true);
    }

    private static String trim(String cell) {
        int start = 0;
        int end = cell.length();
        while (start < end && isBlank(cell.charAt(start))) {
            start++;
        }
        while (end > start && isBlank(cell.charAt(end - 1))) {
            end--;
        }
        return cell.substring(start, end);
    }

    private static boolean isBlank(char character) {
        return Character.isWhitespace(character) || INVISIBLE.indexOf(character) >= 0;
    }
}
