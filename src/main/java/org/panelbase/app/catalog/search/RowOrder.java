package org.panelbase.app.catalog.search;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Sorts rows. A panel that lacks the spec comes last in either direction, and equal panels go by their ids. */
final class RowOrder {
    private RowOrder() {}

    /** Holds no more rows at a time than it returns. */
    static List<String> firstIds(BitSet rows, SearchTable table, Sort sort, int most) {
        Comparator<Integer> order = orderOf(sort, table).thenComparing(table::id);
        var lastOnTop = new PriorityQueue<>(order.reversed());
        rows.stream().boxed().forEach(row -> {
            if (lastOnTop.size() < most) {
                lastOnTop.add(row);
            } else if (order.compare(row, lastOnTop.element()) < 0) {
                lastOnTop.remove();
                lastOnTop.add(row);
            }
        });
        return lastOnTop.stream().sorted(order).map(table::id).toList();
    }

    private static Comparator<Integer> orderOf(Sort sort, SearchTable table) {
        SpecKey key = sort.specKey().orElse(null);
        if (key == null) {
            return byText(
                    switch (sort.key()) {
                        case "manufacturer" -> table.makers()::at;
                        case "model" -> table::model;
                        default -> table::id;
                    },
                    sort);
        }
        if (!key.spec().numeric()) {
            return byText(table.text(key.spec())::at, sort);
        }
        float[] figures =
                table.figures(key.spec(), (sort.descending() ? RangeEnd.HIGH : RangeEnd.LOW).bounds(key.bound()));
        // NaN sorts after every number, also with its sign turned.
        return Comparator.comparingDouble(row -> sort.descending() ? -figures[row] : figures[row]);
    }

    private static Comparator<Integer> byText(Function<Integer, @Nullable String> text, Sort sort) {
        Comparator<String> direction = sort.descending() ? Comparator.reverseOrder() : Comparator.naturalOrder();
        return Comparator.comparing(text, Comparator.nullsLast(direction));
    }
}
