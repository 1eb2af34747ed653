package org.panelbase.app.partslist;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.panelbase.app.partslist.reading.ListTable;
import org.panelbase.app.partslist.reading.PartsList;
import org.panelbase.sheet.SheetRow;

/** A list with its answer, which has one row for each of its items, in their order. */
record AnsweredList(PartsList list, CheckedList checked) {
    /** A row of the buyer's table, and the answers to what it asks. There are none if it names no part. */
    record AnsweredRow(SheetRow cells, List<CheckedRow> answers) {}

    record AnsweredTable(ListTable table, List<AnsweredRow> rows) {}

    /** Without the skipped ones. */
    List<AnsweredTable> tables() {
        var tables = new ArrayList<AnsweredTable>();
        int start = 0;
        for (ListTable table : list.tables()) {
            int end = start + table.items().size();
            Map<Integer, List<CheckedRow>> byLine =
                    checked.rows().subList(start, end).stream().collect(Collectors.groupingBy(CheckedRow::line));
            if (end > start) {
                tables.add(new AnsweredTable(
                        table,
                        table.rows().stream()
                                .map(row -> new AnsweredRow(row, byLine.getOrDefault(row.line(), List.of())))
                                .toList()));
            }
            start = end;
        }
        return tables;
    }

    /** The row that carries the list's notes in a download: the first that is not filtered out with the resistors. */
    CheckedRow rowWithNotes() {
        return checked.rows().stream()
                .filter(row -> !row.otherPart())
                .findFirst()
                .orElse(checked.rows().get(0));
    }
}
