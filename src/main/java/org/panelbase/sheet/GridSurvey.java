package org.panelbase.sheet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.IntStream;

/** The first pass over a workbook: finds what must be known before a worksheet's first row, and checks the limits. */
final class GridSurvey implements Grid {
    /** What one worksheet's rows do not show by themselves. */
    static final class Layout {
        private final BitSet usedColumns = new BitSet();
        private final Map<Integer, List<Merge>> mergesByLine = new HashMap<>();
        private boolean hidden;

        boolean hidden() {
            return hidden;
        }

        List<Merge> mergesStartingOn(int line) {
            return mergesByLine.getOrDefault(line, List.of());
        }

        /** The range's columns in which some row holds something. */
        IntStream usedColumnsOf(Merge range) {
            return IntStream.iterate(
                    usedColumns.nextSetBit(range.firstColumn()),
                    column -> column >= 0 && column <= range.lastColumn(),
                    column -> usedColumns.nextSetBit(column + 1));
        }
    }

    private final List<Layout> layouts = new ArrayList<>();
    private Layout current = new Layout();
    private int merges;
    private long filledCells;

    private GridSurvey() {}

    /** In the order of the worksheets. */
    static List<Layout> of(Source workbook) throws IOException {
        var survey = new GridSurvey();
        workbook.scan(survey);
        return survey.layouts;
    }

    @Override
    public void startWorksheet(String name) {
        current = new Layout();
        layouts.add(current);
        SheetLimits.check(layouts.size(), SheetLimits.PARTS, "worksheets");
    }

    @Override
    public void hide() {
        current.hidden = true;
    }

    @Override
    public void merge(Merge range) {
        SheetLimits.check(++merges, SheetLimits.MERGES, "merged ranges");
        current.mergesByLine
                .computeIfAbsent(range.firstLine(), line -> new ArrayList<>(1))
                .add(range);
    }

    @Override
    public void row(int line, boolean hidden, SortedMap<Integer, CellValue> cells) {
        filledCells += cells.size();
        SheetLimits.check(filledCells, SheetLimits.CELLS, "filled cells");
        cells.keySet().forEach(current.usedColumns::set);
    }
}
