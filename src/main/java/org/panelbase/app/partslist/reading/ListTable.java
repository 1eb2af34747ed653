package org.panelbase.app.partslist.reading;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.panelbase.sheet.SheetRow;

/** A table of a list, with the roles of its columns and what its rows ask. */
public final class ListTable {
    private final Table table;
    private final TableReading reading;
    private final List<ListItem> items;

    private ListTable(Table table, TableReading reading, List<ListItem> items) {
        this.table = table;
        this.reading = reading;
        this.items = items;
    }

    /** Without roles the table is skipped. At most {@code maxItems} are read. */
    static ListTable of(
            int number,
            Table table,
            List<Column> columns,
            Map<Column, ColumnRole> roles,
            Set<Integer> chosen,
            KnownPanels panels,
            int maxItems) {
        var rows = new RowReader(table, roles, panels);
        List<ListItem> items =
                table.rows().stream().flatMap(rows::items).limit(maxItems).toList();
        List<TableReading.ColumnReading> read = columns.stream()
                .map(column -> new TableReading.ColumnReading(
                        column.letter(),
                        column.heading().text(),
                        column.example(),
                        roles.getOrDefault(column, ColumnRole.UNUSED),
                        chosen.contains(column.index())))
                .toList();
        List<SheetRow> header = table.headerRows();
        var reading = new TableReading(
                number,
                table.worksheetName(),
                table.firstLine(),
                table.lastLine(),
                header.isEmpty() ? null : header.get(header.size() - 1).line(),
                items.isEmpty(),
                read,
                items.isEmpty()
                        ? List.of("Skipped, as no parts were found there.")
                        : TableNotes.of(table, columns, roles, chosen, items));
        return new ListTable(table, reading, items);
    }

    public TableReading reading() {
        return reading;
    }

    public List<ListItem> items() {
        return items;
    }

    public List<SheetRow> rows() {
        return table.rows();
    }

    /** The buyer's own headings by column, without those that an earlier download added. */
    public SortedMap<Integer, String> ownColumns() {
        var own = new TreeMap<Integer, String>();
        table.columns().stream()
                .filter(column -> table.header().at(column).kind() != Heading.Kind.RESULT)
                .forEach(column -> own.put(column, table.header().at(column).text()));
        return own;
    }
}
