package org.panelbase.app.partslist.reading;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.panelbase.sheet.SheetReader;
import org.panelbase.sheet.SheetRow;
import org.panelbase.sheet.SheetSource;
import org.panelbase.sheet.Worksheet;
import org.panelbase.text.BadInput;

/** A buyer's file, as it was understood. */
public record PartsList(List<ListTable> tables) {
    public static final int MAX_ROWS = 5000;
    public static final int MAX_MEGABYTES = 10;

    /** With titles, and the worksheets that hold no parts. */
    private static final int MAX_ROWS_IN_FILE = 20_000;

    private static final int MAX_TABLES = 500;
    private static final int MAX_COLUMNS = 500;
    /** Each is looked up in the catalogue. */
    private static final int MAX_TEXTS = 100_000;

    /** Refuses a file that is past a limit. */
    public static List<Worksheet> worksheetsOf(SheetSource source) {
        List<Worksheet> worksheets =
                SheetReader.worksheets(source, row -> Header.of(row).namesAPart(), MAX_ROWS_IN_FILE);
        for (Worksheet worksheet : worksheets) {
            long columns = worksheet.rows().stream()
                    .flatMapToInt(SheetRow::filledColumns)
                    .distinct()
                    .count();
            refusePast(MAX_COLUMNS, columns, "A table has more than %,d columns that hold something. Remove some.");
        }
        long texts = worksheets.stream()
                .flatMap(worksheet -> worksheet.rows().stream())
                .flatMap(row -> row.filledColumns().mapToObj(row::cell))
                .distinct()
                .limit(MAX_TEXTS + 1)
                .count();
        refusePast(
                MAX_TEXTS, texts, "The file has more than %,d different cells. Remove the columns that name no parts.");
        return worksheets;
    }

    public static PartsList read(List<Worksheet> worksheets, KnownPanels panels, ColumnChoices choices) {
        List<Table> found = worksheets.stream()
                .flatMap(worksheet -> TableFinder.tablesOf(worksheet, panels).stream())
                .toList();
        refusePast(MAX_TABLES, found.size(), "The file has more than %,d tables. Split it.");
        List<List<Column>> columns =
                found.stream().map(table -> Column.allOf(table, panels)).toList();
        choices.refuseUnmatched(columns);
        boolean anyIsPlain = columns.stream().anyMatch(PartsList::plainlyHoldsParts);
        var tables = new ArrayList<ListTable>();
        int room = MAX_ROWS;
        for (int at = 0; at < found.size(); at++) {
            Table table = found.get(at);
            List<Column> its = columns.get(at);
            Map<Integer, ColumnRole> chosen = choices.in(at + 1, its);
            boolean isRead = !anyIsPlain || plainlyHoldsParts(its) || choices.nameTable(at + 1);
            Map<Column, ColumnRole> roles = isRead ? ColumnRoles.of(table, its, chosen, panels) : Map.of();
            tables.add(ListTable.of(at + 1, table, its, roles, isRead ? chosen.keySet() : Set.of(), panels, room + 1));
            room -= tables.get(at).items().size();
            refusePast(
                    MAX_ROWS, MAX_ROWS - room, "The list makes more than %,d rows, one for each candidate. Split it.");
        }
        if (room == MAX_ROWS) {
            throw BadInput.invalid(
                    "The list holds no parts. Give a row for each, under the headings Original and Candidate.");
        }
        return new PartsList(List.copyOf(tables));
    }

    /** In the order of the file. */
    public List<ListItem> items() {
        return tables.stream().flatMap(table -> table.items().stream()).toList();
    }

    /** Each with its place, where the file has more than one table. Skipped ones come last. */
    public List<String> notes() {
        boolean several =
                tables.stream().filter(table -> !table.reading().skipped()).count() > 1;
        return tables.stream()
                .map(ListTable::reading)
                .sorted(Comparator.comparing(TableReading::skipped))
                .flatMap(table -> table.notes().stream()
                        .map(note -> several || table.skipped() ? table.place() + ": " + note : note))
                .toList();
    }

    /** Beside such a table, one of mere words is a title or a cover sheet. */
    private static boolean plainlyHoldsParts(List<Column> columns) {
        return columns.stream()
                .anyMatch(column -> column.hasPanels()
                        || (column.kind().namesAPart() && column.partNumbers() > 0)
                        || (column.side().isSettled() && column.kind().namesAPart() && column.names() > 0));
    }

    private static void refusePast(int limit, long count, String message) {
        if (count > limit) {
            throw BadInput.tooLarge(String.format(Locale.ROOT, message, limit));
        }
    }
}
