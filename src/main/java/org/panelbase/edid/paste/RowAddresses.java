package org.panelbase.edid.paste;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The number in a dump's prefix that gives each row's place.
 *
 * @param column which of the prefix's numbers it is
 * @param unit the hex digits of data that one step of it stands for, or {@link #ROWS} for a row's or a line's number
 */
record RowAddresses(int column, int radix, int unit) {
    private static final int ROWS = 0;
    private static final int[] RADICES = {16, 8, 10};
    private static final int MAX_COLUMNS = 6;

    /** A memory address may have more digits than an int, but only its last ones change. */
    private static final int MAX_DIGITS = 7;

    /** Two rows that have changed places upset three steps. */
    private static final int MAX_MISCOUNTS = 3;

    /** The number that most steps from row to row agree with, so that a lost row cannot hide it. Addresses go before counts. */
    static @Nullable RowAddresses of(List<Row> rows, Notation notation, int firstColumn) {
        int columns = rows.get(0).numbers().size();
        for (int unit : new int[] {2, 2 * Math.max(1, notation.size()), ROWS}) {
            RowAddresses best = null;
            for (int column = Math.max(firstColumn, columns - MAX_COLUMNS); column < columns; column++) {
                for (int radix : RADICES) {
                    var candidate = new RowAddresses(column, radix, unit);
                    if (candidate.fits(rows) && (best == null || candidate.exactSteps(rows) > best.exactSteps(rows))) {
                        best = candidate;
                    }
                }
            }
            if (best != null) {
                return best;
            }
        }
        return null;
    }

    boolean countsRows() {
        return unit == ROWS;
    }

    /** -1 if the row's number is not of this radix. */
    int of(Row row) {
        String number = row.number(column);
        return Digits.value(number.substring(Math.max(0, number.length() - MAX_DIGITS)), radix);
    }

    /**
     * How far a row lies beyond its place, in digits of data or in rows; negative if it lies before it.
     *
     * @param digits of data from the start of the earlier row to the start of this one
     */
    long excess(Row earlier, Row row, int digits) {
        long step = (long) of(row) - of(earlier);
        if (countsRows()) {
            return step == row.index() - earlier.index() ? 0 : step - 1;
        }
        return step * unit - digits;
    }

    private boolean fits(List<Row> rows) {
        int steps = rows.size() - 1;
        int width = rows.get(0).digits();
        if (steps == 0 || width <= unit || of(rows.get(0)) < 0) {
            return false;
        }
        long exact = exactSteps(rows);
        if (countsRows() || width < 4 * unit) {
            return 2 * exact > steps && (steps - exact <= MAX_MISCOUNTS || exact >= 3L * steps / 4);
        }
        long wholeRows = IntStream.range(0, steps)
                .filter(index -> of(rows.get(index + 1)) >= 0)
                .mapToLong(index -> excess(rows.get(index), rows.get(index + 1), 0))
                .filter(step -> step != 0 && step % width == 0)
                .count();
        return 2 * Math.max(exact, wholeRows) > steps && (exact > 0 || of(rows.get(0)) == 0);
    }

    private long exactSteps(List<Row> rows) {
        return IntStream.range(1, rows.size())
                .filter(index -> excess(
                                rows.get(index - 1),
                                rows.get(index),
                                rows.get(index - 1).digits())
                        == 0)
                .count();
    }
}
