package org.panelbase.app.catalog.search;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panelbase.panel.DerivedFigures;
import org.panelbase.panel.Panel;
import org.panelbase.panel.PanelNames;
import org.panelbase.spec.Bound;
import org.panelbase.spec.Spec;
import org.panelbase.spec.SpecValue;

/**
 * All that one panel can be filtered, sorted or counted by. The maker, the model and the texts are in lower case.
 *
 * @param names the search keys of its name and its aliases, with spaces between them
 * @param facets in the order of {@link #FACETS}
 * @param texts in the order of {@link #TEXTS}
 */
record SearchRow(
        String id,
        String manufacturer,
        String model,
        String names,
        List<@Nullable String> facets,
        List<@Nullable String> texts,
        List<Figure> figures) {
    static final List<Facet> FACETS = List.of(Facet.values());
    static final List<Spec> TEXTS =
            Arrays.stream(Spec.values()).filter(spec -> !spec.numeric()).toList();
    static final int SLOTS = Spec.values().length * Bound.values().length;

    private static final int BOUNDS = Bound.values().length;
    private static final int MAX_TEXT_LENGTH = 60;

    record Figure(int slot, float value) {}

    static SearchRow of(Panel panel) {
        Map<Spec, SpecValue> specs = DerivedFigures.withPrinted(panel);
        return new SearchRow(
                panel.id(),
                panel.manufacturer().toLowerCase(Locale.ROOT),
                panel.model().toLowerCase(Locale.ROOT),
                Stream.concat(Stream.of(panel.name()), panel.aliases().stream())
                        .map(PanelNames::searchKey)
                        .collect(Collectors.joining(" ")),
                FACETS.stream()
                        .map(facet -> facet.valueOf(panel, specs).orElse(null))
                        .toList(),
                TEXTS.stream()
                        .map(spec -> panel.spec(spec).text())
                        .map(text -> text == null ? null : indexed(text))
                        .toList(),
                figuresOf(specs));
    }

    @SuppressWarnings("EnumOrdinal") // Another build, which may order them differently, rebuilds the index.
    static int slot(Spec spec, Bound bound) {
        return spec.ordinal() * BOUNDS + bound.ordinal();
    }

    /** A text as a row holds it. */
    static String indexed(String text) {
        return text.strip()
                .toLowerCase(Locale.ROOT)
                .codePoints()
                .limit(MAX_TEXT_LENGTH)
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
    }

    private static List<Figure> figuresOf(Map<Spec, SpecValue> specs) {
        var figures = new ArrayList<Figure>();
        specs.forEach((spec, value) -> {
            for (Bound bound : Bound.values()) {
                BigDecimal figure = value.bound(bound);
                if (figure != null) {
                    figures.add(new Figure(slot(spec, bound), figure.floatValue()));
                }
            }
        });
        return figures;
    }
}
