package org.panelbase.edid.paste;

import java.util.ArrayList;
import java.util.List;
import org.panelbase.edid.paste.Notation.Cell;

/**
 * Reads the cells that follow each other on a line.
 *
 * @param separator the punctuation that this dump puts between two cells
 */
record CellReader(Notation notation, String separator) {
    private static final String ALWAYS_BETWEEN = " \t,\"'";
    private static final String BETWEEN_LITERALS = "{}()&+\\$%";

    /** These may halve or quarter a row, but they also follow an address. */
    private static final String BETWEEN_GROUPS = "-|";

    private static final int GROUP_DIGITS = 8;
    private static final int MAX_SEPARATOR = 8;

    /** Cells from column {@code start} to {@code end}, with their bytes as hex digits. */
    record Cells(int start, int end, String hex) {
        int digits() {
            return hex.length();
        }
    }

    /** Learns the separator from the cells at a column. The first may be an address, so its own does not count. */
    static CellReader at(String line, int start, Notation notation) {
        List<String> gaps = new ArrayList<>();
        Cell cell = notation.cellAt(line, start);
        while (cell != null && gaps.size() < 3) {
            int next = Words.start(line, cell.end());
            String gap = line.substring(cell.end(), next);
            cell = Words.startsComment(gap) || startsText(gap) ? null : notation.cellAt(line, next);
            if (cell != null) {
                gaps.add(gap.strip());
            }
        }
        String last = gaps.isEmpty() ? "" : gaps.get(gaps.size() - 1);
        boolean regular = gaps.size() < 3 || last.equals(gaps.get(1));
        return new CellReader(notation, regular && last.length() <= MAX_SEPARATOR ? last : "");
    }

    Cells read(String line, int start) {
        return read(line, start, Integer.MAX_VALUE);
    }

    /** Stops at the first cell that reaches a number of digits. */
    Cells read(String line, int start, int digits) {
        var hex = new StringBuilder();
        int end = start;
        Cell cell = notation.cellAt(line, start);
        while (cell != null) {
            hex.append(cell.hex());
            end = cell.end();
            int next = Words.start(line, end);
            cell = hex.length() < digits && joins(line, end, next, hex.length()) ? notation.cellAt(line, next) : null;
        }
        return new Cells(start, end, hex.toString());
    }

    /** A text column's stand-ins may be followed by letters that look like a cell. */
    private static boolean startsText(String gap) {
        return gap.length() > 1 && gap.chars().anyMatch(unit -> unit == '.' || unit == '?' || unit > '~');
    }

    private boolean joins(String line, int from, int until, int digits) {
        for (int at = from; at < until; at++) {
            char mark = line.charAt(at);
            boolean joins = ALWAYS_BETWEEN.indexOf(mark) >= 0
                    || separator.indexOf(mark) >= 0
                    || (notation.isMarked() && BETWEEN_LITERALS.indexOf(mark) >= 0)
                    || (mark == '-' && notation == Notation.SIGNED_DECIMAL)
                    || (BETWEEN_GROUPS.indexOf(mark) >= 0 && digits % GROUP_DIGITS == 0 && notation.size() == 1);
            if (!joins || line.startsWith("--", at)) {
                return false;
            }
        }
        return true;
    }
}
