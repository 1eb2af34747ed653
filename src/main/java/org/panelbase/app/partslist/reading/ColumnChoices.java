package org.panelbase.app.partslist.reading;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.panelbase.text.BadInput;
import org.panelbase.text.Nearest;

/** The roles that the buyer has given to columns, in place of what was worked out. */
public final class ColumnChoices {
    public static final ColumnChoices NONE = new ColumnChoices(List.of());

    private static final Pattern IN_ONE_TABLE = Pattern.compile("(\\d{1,4}):(.+)");

    /** The column is a heading or a letter, and "2:C" is column C of the second table alone. */
    public record Choice(ColumnRole role, String column) {}

    private final List<Choice> choices;

    public ColumnChoices(List<Choice> choices) {
        this.choices = List.copyOf(choices);
    }

    /** The chosen role of each column that has one, by its index. Tables count from 1. */
    Map<Integer, ColumnRole> in(int table, List<Column> columns) {
        var roles = new HashMap<Integer, ColumnRole>();
        for (Choice choice : choices) {
            for (Column column : meant(choice, table, columns)) {
                ColumnRole earlier = roles.put(column.index(), choice.role());
                if (earlier != null && earlier != choice.role()) {
                    throw BadInput.parameter(
                            choice.role().code(),
                            "Column " + column.letter() + " is also given as " + earlier.code() + ".");
                }
            }
        }
        return roles;
    }

    /** Whether a choice is for this table alone, which is then read even if it looks like a title. */
    boolean nameTable(int table) {
        return choices.stream().anyMatch(choice -> choice.column().strip().startsWith(table + ":"));
    }

    /** A misspelt choice must not leave the list to be read in the way that the buyer wanted to correct. */
    void refuseUnmatched(List<List<Column>> tables) {
        for (Choice choice : choices) {
            if (IntStream.range(0, tables.size())
                    .allMatch(at -> meant(choice, at + 1, tables.get(at)).isEmpty())) {
                Set<String> headings = tables.stream()
                        .flatMap(List::stream)
                        .map(column -> column.heading().text())
                        .filter(text -> !text.isEmpty())
                        .collect(Collectors.toSet());
                throw BadInput.parameter(
                        choice.role().code(),
                        "The list has no column \"" + Cells.name(choice.column()) + "\". Give a heading or a letter.",
                        Nearest.to(choice.column(), headings));
            }
        }
    }

    private static List<Column> meant(Choice choice, int table, List<Column> columns) {
        String name = choice.column().strip();
        Matcher inOne = IN_ONE_TABLE.matcher(name);
        if (inOne.matches()) {
            return Integer.parseInt(inOne.group(1)) == table
                    ? named(
                            inOne.group(2),
                            columns,
                            Column::letter,
                            column -> column.heading().text())
                    : List.of();
        }
        return named(name, columns, column -> column.heading().text(), Column::letter);
    }

    private static List<Column> named(
            String name, List<Column> columns, Function<Column, String> first, Function<Column, String> second) {
        return Stream.of(first, second)
                .map(form -> columns.stream()
                        .filter(column -> form.apply(column).equalsIgnoreCase(name))
                        .toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }
}
