package org.panelbase.app.partslist.reading;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.panelbase.sheet.SheetRow;
import org.panelbase.sheet.Worksheet;

/**
 * Rows under one header, which may be empty.
 *
 * @param headerRows none, one or two
 * @param columns those that hold something, from 0
 */
record Table(
        Worksheet worksheet, Header header, List<SheetRow> headerRows, List<SheetRow> rows, List<Integer> columns) {
    /** Null in a text file. */
    @Nullable
    String worksheetName() {
        return worksheet.name().isEmpty() ? null : worksheet.name();
    }

    int firstLine() {
        return (headerRows.isEmpty() ? rows : headerRows).get(0).line();
    }

    int lastLine() {
        List<SheetRow> last = rows.isEmpty() ? headerRows : rows;
        return last.get(last.size() - 1).line();
    }

    /** The row's filled columns that belong to this table and not to one beside it. */
    IntStream filledColumns(SheetRow row) {
        return row.filledColumns()
                .filter(column -> column >= columns.get(0) && column <= columns.get(columns.size() - 1));
    }
}
