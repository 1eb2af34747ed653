package org.panelbase.platform.database;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A statement with the arguments of each of its runs. Making one needs no database; {@link Sql#run} sends it. */
public record Batch(String statement, List<@Nullable Object[]> rows) {
    public static <T> Batch of(String statement, Collection<T> items, Function<T, @Nullable Object[]> arguments) {
        return new Batch(statement, items.stream().map(arguments).toList());
    }

    /** For a table of two columns that has several rows for each item. */
    public static <T> Batch ofPairs(
            String statement, Collection<T> items, Function<T, String> first, Function<T, Set<String>> seconds) {
        var rows = new ArrayList<@Nullable Object[]>();
        for (T item : items) {
            String own = first.apply(item);
            seconds.apply(item).forEach(second -> rows.add(new Object[] {own, second}));
        }
        return new Batch(statement, rows);
    }
}
