package org.panelbase.app.partslist.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.panelbase.sheet.SheetRow;

/** Says in words what was guessed about a table, and what of it was left out. */
final class TableNotes {
    private static final int MAX_LISTED = 12;

    private TableNotes() {}

    static List<String> of(
            Table table,
            List<Column> columns,
            Map<Column, ColumnRole> roles,
            Set<Integer> chosen,
            List<ListItem> items) {
        var notes = new ArrayList<String>();
        List<Column> originals = with(ColumnRole.ORIGINAL, columns, roles);
        List<Column> candidates = with(ColumnRole.CANDIDATE, columns, roles);
        List<Column> either = with(ColumnRole.EITHER, columns, roles);
        List<Column> unused = with(ColumnRole.UNUSED, columns, roles).stream()
                .filter(column -> column.kind() != Heading.Kind.RESULT)
                .toList();
        boolean guessed = originals.stream().anyMatch(column -> column.side() != Heading.Side.ORIGINAL)
                || candidates.stream().anyMatch(column -> column.side() != Heading.Side.CANDIDATE);
        var read = new StringJoiner(" ");
        if (!originals.isEmpty() && (!unused.isEmpty() || !chosen.isEmpty() || (guessed && columns.size() > 1))) {
            read.add("Originals were read from " + labels(originals)
                    + (candidates.isEmpty() ? "" : ", and candidates from " + labels(candidates)) + ".");
        }
        if (!unused.isEmpty()) {
            read.add("Not used: "
                    + listed(unused.stream()
                            .map(column -> column.heading().text().isEmpty()
                                    ? column.label()
                                    : column.heading().text())
                            .toList())
                    + ".");
        }
        if (read.length() > 0) {
            notes.add(read.toString());
        }
        if (!either.isEmpty() || items.stream().anyMatch(ListItem::bothWays)) {
            notes.add("Nothing says which of " + labels(either.isEmpty() ? originals : either)
                    + " holds the original, so each pair was judged both ways, and has the worse verdict.");
        }
        Set<Integer> asked = items.stream().map(ListItem::line).collect(Collectors.toSet());
        lines(table.rows().stream().filter(row -> !asked.contains(row.line())))
                .ifPresent(lines -> notes.add("No part is named in " + lines + "."));
        lines(table.rows().stream().filter(row -> row.hidden() && asked.contains(row.line())))
                .ifPresent(lines -> notes.add("Hidden, and checked all the same: " + lines + "."));
        if (table.worksheet().hidden()) {
            notes.add("The worksheet is hidden, and was checked all the same.");
        }
        return notes;
    }

    private static Optional<String> lines(Stream<SheetRow> rows) {
        List<String> lines = rows.map(row -> String.valueOf(row.line())).toList();
        return lines.isEmpty()
                ? Optional.empty()
                : Optional.of((lines.size() == 1 ? "line " : "lines ") + listed(lines));
    }

    private static List<Column> with(ColumnRole role, List<Column> columns, Map<Column, ColumnRole> roles) {
        return columns.stream()
                .filter(column -> roles.getOrDefault(column, ColumnRole.UNUSED) == role)
                .toList();
    }

    private static String labels(List<Column> columns) {
        List<String> labels = columns.stream().map(Column::label).toList();
        return labels.size() == 2 ? String.join(" and ", labels) : listed(labels);
    }

    private static String listed(List<String> all) {
        return all.stream().limit(MAX_LISTED).collect(Collectors.joining(", "))
                + (all.size() > MAX_LISTED ? " and " + (all.size() - MAX_LISTED) + " more" : "");
    }
}
