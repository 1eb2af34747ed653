package org.panelbase.catalog.search;

import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panelbase.catalog.PanelIndex;
import org.panelbase.database.Sql;
import org.panelbase.panel.DerivedFigures;
import org.panelbase.panel.Panel;
import org.panelbase.panel.PanelNames;
import org.panelbase.spec.Bound;
import org.panelbase.spec.Spec;
import org.panelbase.spec.SpecValue;

/** Keeps one row for each panel with everything that can be filtered or sorted by, and knows where in it a spec is. */
@Singleton
final class SearchIndex implements PanelIndex {
    /** The table has indexes for ten specs. The others work alike, by reading every row. */
    private static final List<Spec> KEY_NUMBERS = List.of(
            Spec.SIZE,
            Spec.PIXELS_HORIZONTAL,
            Spec.LUMINANCE,
            Spec.CONTRAST,
            Spec.FRAME_RATE,
            Spec.OUTLINE_WIDTH,
            Spec.OUTLINE_HEIGHT,
            Spec.THICKNESS,
            Spec.WEIGHT,
            Spec.OPERATING_TEMPERATURE);

    private static final List<Spec> NUMBERS = Arrays.stream(Spec.values())
            .filter(spec -> spec.numeric() && !KEY_NUMBERS.contains(spec))
            .toList();
    private static final List<Spec> TEXTS =
            Arrays.stream(Spec.values()).filter(spec -> !spec.numeric()).toList();
    private static final List<Bound> BOUNDS = List.of(Bound.MIN, Bound.TYP, Bound.MAX);
    private static final int LONGEST_TEXT = 60;
    private static final String INSERT = "insert into panel_search"
            + " (id, manufacturer, model, names, facets, key_numbers, numbers, texts) values (?, ?, ?, ?, ?, ?, ?, ?)";

    private final FacetCodes codes;
    private final Sql sql;

    SearchIndex(FacetCodes codes, Sql sql) {
        this.codes = codes;
        this.sql = sql;
    }

    /** The SQL for one bound; null if it is not printed. */
    static String number(Spec spec, Bound bound) {
        boolean key = KEY_NUMBERS.contains(spec);
        int slot = (key ? KEY_NUMBERS : NUMBERS).indexOf(spec) * BOUNDS.size() + BOUNDS.indexOf(bound) + 1;
        return "nullif(" + (key ? "key_numbers" : "numbers") + "[" + slot + "], 'NaN')";
    }

    /** An index serves it only while it reads exactly as in the migration. */
    static String number(Spec spec, End end) {
        return end.bounds().stream()
                .map(bound -> number(spec, bound))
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
        return "1/" + Arrays.toString(Facet.values())
                + Stream.of(KEY_NUMBERS, NUMBERS, TEXTS)
                        .flatMap(List::stream)
                        .map(Spec::key)
                        .toList()
                        .hashCode();
    }

    @Override
    public List<Table> tables() {
        return List.of(new Table("panel_search", "id"), new Table("facet_value", null));
    }

    @Override
    public void add(List<Panel> panels) {
        List<Row> rows = panels.stream().map(Row::of).toList();
        Map<String, Integer> characters = codes.assign(rows.stream()
                .flatMap(row -> row.facets().stream().flatMap(Optional::stream))
                .collect(Collectors.toSet()));
        sql.batch(INSERT, rows, row -> row.arguments(characters));
    }

    private record Row(Panel panel, Map<Spec, SpecValue> specs, List<Optional<String>> facets) {
        static Row of(Panel panel) {
            Map<Spec, SpecValue> specs = DerivedFigures.withPrinted(panel);
            return new Row(
                    panel,
                    specs,
                    Arrays.stream(Facet.values())
                            .map(facet -> facet.valueOf(panel, specs))
                            .toList());
        }

        @Nullable
        Object[] arguments(Map<String, Integer> characters) {
            String coded = facets.stream()
                    .map(value -> Character.toString(value.map(characters::get).orElse(FacetCodes.ABSENT)))
                    .collect(Collectors.joining());
            return new Object[] {
                panel.id(),
                panel.manufacturer().toLowerCase(Locale.ROOT),
                panel.model().toLowerCase(Locale.ROOT),
                names(),
                coded,
                numbers(KEY_NUMBERS),
                numbers(NUMBERS),
                texts()
            };
        }

        private String names() {
            return Stream.concat(Stream.of(panel.name()), panel.aliases().stream())
                    .map(PanelNames::searchKey)
                    .collect(Collectors.joining(" "));
        }

        /** An absent bound is NaN: PostgreSQL must walk an array with nulls, and can jump into one without. */
        private float[] numbers(List<Spec> kept) {
            float[] numbers = new float[kept.size() * BOUNDS.size()];
            int slot = 0;
            for (Spec spec : kept) {
                for (Bound bound : BOUNDS) {
                    BigDecimal figure =
                            specs.getOrDefault(spec, SpecValue.ABSENT).bound(bound);
                    numbers[slot++] = figure == null ? Float.NaN : figure.floatValue();
                }
            }
            return numbers;
        }

        private String[] texts() {
            return TEXTS.stream()
                    .map(spec -> panel.spec(spec).text())
                    .map(text -> text == null ? null : indexed(text))
                    .toArray(String[]::new);
        }
    }
}
