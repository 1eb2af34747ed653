package org.panelbase.edid.paste;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The first rows that have a layout's prefix, which show together what the numbers in that prefix are. */
record RowSample(RowLayout layout, List<Row> rows) {
    /** Enough rows to tell a decimal count from a hex one. */
    private static final int MAX_ROWS = 24;

    private static final int MAX_GAP = 4;
    private static final int CONSTANT_ROWS = 4;

    static RowSample of(RowLayout layout, PastedLines lines) {
        Row first = layout.first();
        List<Row> rows = new ArrayList<>(List.of(first));
        int last = first.index();
        int wanted = first.numbers().isEmpty() ? 1 : MAX_ROWS;
        for (int index = last + 1; rows.size() < wanted && index <= last + MAX_GAP; index++) {
            Row row = layout.prefixedRowOf(lines.get(index), index);
            if (row == null || row.isRuler()) {
                continue;
            }
            if (row.cells().hex().startsWith(Header.HEX)) {
                break;
            }
            if (row.end() != Row.End.WORDS || first.end() == Row.End.WORDS || row.digits() >= first.digits()) {
                rows.add(row);
                last = index;
            }
        }
        return new RowSample(layout, rows);
    }

    int lastLine() {
        return rows.get(rows.size() - 1).index();
    }

    @Nullable
    RowAddresses addresses() {
        return RowAddresses.of(rows, layout.notation(), 0);
    }

    /** Whether the number just before the bytes gives each row's place. */
    boolean prefixEndsInAddress() {
        return lastColumn() >= 0 && RowAddresses.of(rows, layout.notation(), lastColumn()) != null;
    }

    /** A column that looks like the cells beside it is data, unless it gives each row's place or stays the same. */
    boolean hidesDataInPrefix() {
        List<Row> below = rows.subList(1, rows.size());
        return 2 * below.stream().filter(layout::isAmbiguous).count() > below.size()
                && rows.stream()
                                .limit(CONSTANT_ROWS)
                                .map(row -> row.number(lastColumn()))
                                .distinct()
                                .count()
                        > 1
                && !prefixEndsInAddress();
    }

    private int lastColumn() {
        return layout.first().numbers().size() - 1;
    }
}
