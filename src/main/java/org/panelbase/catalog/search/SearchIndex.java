package org.panelbase.catalog.search;

import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panelbase.catalog.PanelIndex;
import org.panelbase.database.Sql;
import org.panelbase.panel.DerivedFigures;
import org.panelbase.panel.Panel;
import org.panelbase.spec.Bound;
import org.panelbase.spec.Spec;
import org.panelbase.spec.SpecValue;

/** Keeps one row for each panel with everything that can be filtered or sorted by, and knows where in it a spec is. */
@Singleton
final class SearchIndex implements PanelIndex {
    private static final List<Spec> NUMBERS =
            Arrays.stream(Spec.values()).filter(Spec::numeric).toList();
    private static final List<Spec> TEXTS =
            Arrays.stream(Spec.values()).filter(spec -> !spec.numeric()).toList();
    private static final List<Bound> BOUNDS = List.of(Bound.values());
    private static final int LONGEST_TEXT = 60;
    private static final String INSERT = "insert into panel_search (id, model, numbers, texts, "
            + Arrays.stream(Facet.values()).map(Facet::column).collect(Collectors.joining(", "))
            + ") values (?, ?, ?, ?" + ", ?".repeat(Facet.values().length) + ")";

    private final Sql sql;

    SearchIndex(Sql sql) {
        this.sql = sql;
    }

    /** The SQL for the first of these bounds that is printed; null if none is. */
    static String number(Spec spec, Bound... bounds) {
        return Arrays.stream(bounds)
                .map(bound -> "nullif(numbers[" + (slot(spec, bound) + 1) + "], 'NaN')")
                .collect(Collectors.joining(", ", "coalesce(", ")"));
    }

    /** The SQL for a text spec, in the form of {@link #indexed}. */
    static String text(Spec spec) {
        return "texts[" + (TEXTS.indexOf(spec) + 1) + "]";
    }

    static String indexed(String text) {
        return text.strip()
                .toLowerCase(Locale.ROOT)
                .codePoints()
                .limit(LONGEST_TEXT)
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
    }

    /** Slots move when the dictionary grows, so it is part of the version. */
    @Override
    public String version() {
        return "1/" + Arrays.stream(Spec.values()).map(Spec::key).toList().hashCode();
    }

    @Override
    public List<Table> tables() {
        return List.of(new Table("panel_search", "id"));
    }

    @Override
    public void add(List<Panel> panels) {
        sql.batch(INSERT, panels, SearchIndex::row);
    }

    private static @Nullable Object[] row(Panel panel) {
        Map<Spec, SpecValue> specs = DerivedFigures.withPrinted(panel);
        String[] texts = TEXTS.stream()
                .map(spec -> panel.spec(spec).text())
                .map(text -> text == null ? null : indexed(text))
                .toArray(String[]::new);
        return Stream.concat(
                        Stream.of(panel.id(), panel.model().toLowerCase(Locale.ROOT), numbers(specs), texts),
                        Arrays.stream(Facet.values())
                                .map(facet -> facet.valueOf(panel, specs).orElse(null)))
                .toArray();
    }

    /** An absent bound is NaN: PostgreSQL must walk an array that holds nulls, and can jump into one that does not. */
    private static float[] numbers(Map<Spec, SpecValue> specs) {
        float[] numbers = new float[NUMBERS.size() * BOUNDS.size()];
        int slot = 0;
        for (Spec spec : NUMBERS) {
            for (Bound bound : BOUNDS) {
                BigDecimal figure = specs.getOrDefault(spec, SpecValue.ABSENT).bound(bound);
                numbers[slot++] = figure == null ? Float.NaN : figure.floatValue();
            }
        }
        return numbers;
    }

    private static int slot(Spec spec, Bound bound) {
        return NUMBERS.indexOf(spec) * BOUNDS.size() + BOUNDS.indexOf(bound);
    }
}
