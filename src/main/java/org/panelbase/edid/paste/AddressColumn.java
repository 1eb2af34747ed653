package org.panelbase.edid.paste;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;

/** Moves the address to the front of each row of a table with marked cells, where {@link TableForm} looks for it. */
final class AddressColumn {
    private static final Pattern SEPARATOR = Pattern.compile("[\t|,;]");
    private static final Pattern MARGIN = Pattern.compile("[\\s>+-]*");

    /** Prose below the table has commas too, and may have a number after one. */
    private static final Pattern ADDRESS = Pattern.compile("[\\s\"\\p{XDigit}xXhH]*+");

    private static final int MAX_CELLS = 16;
    static final int HEADER_ROWS = 6;

    private AddressColumn() {}

    static void moveToFront(PastedLines lines) {
        for (int index = 0; index < lines.count(); index++) {
            int column = Header.mayGiveFf(lines.get(index)) ? columnAt(lines, index) : 0;
            if (column > 0) {
                index = move(lines, index, column);
            }
        }
    }

    /** The first column that counts from 1 to 6 down the header's rows of 0xFF; 0 if there is none. */
    private static int columnAt(PastedLines lines, int first) {
        List<String> cells = cellsOf(lines.get(first));
        for (int column = 0; column < cells.size(); column++) {
            int rows = 0;
            while (rows < HEADER_ROWS && holds(lines.get(first + rows), column, rows + 1)) {
                rows++;
            }
            if (rows == HEADER_ROWS) {
                return MARGIN.matcher(String.join("", cells.subList(0, column))).matches() ? 0 : column;
            }
        }
        return 0;
    }

    private static boolean holds(String line, int column, int address) {
        List<String> cells = cellsOf(line);
        return column < cells.size()
                && Header.mayGiveFf(line)
                && Digits.value(Digits.unmarked(cells.get(column).strip()), 16) == address;
    }

    /** Returns the index of the table's last line. */
    private static int move(PastedLines lines, int first, int column) {
        int index = first;
        for (List<String> cells = cellsOf(lines.get(index));
                cells.size() > column;
                cells = cellsOf(lines.get(++index))) {
            if (ADDRESS.matcher(cells.get(column)).matches()) {
                Collections.rotate(cells.subList(0, column + 1), 1);
                lines.replace(index, String.join("\t", cells));
            }
        }
        return index - 1;
    }

    private static List<String> cellsOf(String line) {
        return Arrays.asList(SEPARATOR.split(line, MAX_CELLS));
    }
}
