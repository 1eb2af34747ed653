package org.panelbase.sheet;

import java.util.SortedMap;
import java.util.TreeMap;

/** Collects the filled cells of a workbook's row, within the limits of a row. */
final class RowCells {
    private final SortedMap<Integer, CellValue> cells = new TreeMap<>();
    private long characters;

    void put(long column, CellValue value) {
        if (!value.isEmpty()) {
            SheetLimits.checkColumn(column);
            characters += value.text().length();
            SheetLimits.checkRowLength(characters);
            cells.put((int) column, value);
        }
    }

    boolean isEmpty() {
        return cells.isEmpty();
    }

    void handTo(Grid grid, long line, boolean hidden) {
        if (!cells.isEmpty()) {
            SheetLimits.check(line, SheetLimits.ROWS, "rows");
            grid.row((int) line, hidden, cells);
        }
    }
}
