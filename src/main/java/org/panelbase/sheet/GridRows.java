package org.panelbase.sheet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;

/** The second pass over a workbook: makes its rows, with each merged range's value in all the cells of the range. */
final class GridRows implements Grid {
    private record OpenMerge(Merge range, CellValue value) {}

    private final Iterator<GridSurvey.Layout> layouts;
    private final WorksheetVisitor visitor;
    private final List<OpenMerge> open = new ArrayList<>();
    private GridSurvey.Layout layout = new GridSurvey.Layout();
    private Consumer<SheetRow> rows = row -> {};
    private long mergedCells;
    private long characters;

    private GridRows(List<GridSurvey.Layout> layouts, WorksheetVisitor visitor) {
        this.layouts = layouts.iterator();
        this.visitor = visitor;
    }

    static void read(Source workbook, WorksheetVisitor visitor) throws IOException {
        workbook.scan(new GridRows(GridSurvey.of(workbook), visitor));
    }

    @Override
    public void startWorksheet(String name) {
        layout = layouts.next();
        rows = new WorksheetRows(visitor, name, layout.hidden());
        open.clear();
    }

    @Override
    public void row(int line, boolean hidden, SortedMap<Integer, CellValue> cells) {
        open.removeIf(merge -> merge.range().lastLine() < line);
        for (Merge range : layout.mergesStartingOn(line)) {
            CellValue value = cells.get(range.firstColumn());
            if (value != null) {
                open.add(new OpenMerge(range, value.continued()));
            }
        }
        var filled = new TreeMap<>(cells);
        open.forEach(merge -> fill(merge, line, filled));
        var row = new SheetRow(line, hidden, filled);
        long length = row.length();
        characters += length;
        SheetLimits.checkRowLength(length);
        SheetLimits.check(characters, SheetLimits.CHARACTERS, "characters");
        rows.accept(row);
    }

    private void fill(OpenMerge merge, int line, Map<Integer, CellValue> filled) {
        Merge range = merge.range();
        layout.usedColumnsOf(range).forEach(column -> {
            SheetLimits.check(++mergedCells, SheetLimits.CELLS, "merged cells");
            if (line != range.firstLine() || column != range.firstColumn()) {
                filled.put(column, merge.value());
            }
        });
    }
}
