package org.panelbase.sheet;

import java.io.IOException;
import java.util.SortedMap;

/** Takes what a workbook of any format holds, a worksheet at a time and from the top down. */
interface Grid {
    /** A merged range, with its ends. Lines count from 1, and columns from 0. */
    record Merge(int firstLine, int firstColumn, long lastLine, long lastColumn) {
        static Merge spanning(long line, long column, long lines, long columns) {
            SheetLimits.check(line, SheetLimits.ROWS, "rows");
            SheetLimits.checkColumn(column);
            return new Merge((int) line, (int) column, line + lines - 1, column + columns - 1);
        }
    }

    /** A workbook that can be gone through more than once. */
    @FunctionalInterface
    interface Source {
        void scan(Grid grid) throws IOException;
    }

    void startWorksheet(String name);

    /** The worksheet is a hidden one. Some formats say so only after its rows. */
    default void hide() {}

    /** May come before or after the rows that it covers. */
    default void merge(Merge range) {}

    /** A row with its filled cells, by column. */
    void row(int line, boolean hidden, SortedMap<Integer, CellValue> cells);
}
