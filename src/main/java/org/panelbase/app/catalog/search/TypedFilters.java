package org.panelbase.app.catalog.search;

import jakarta.ws.rs.core.MultivaluedMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panelbase.spec.Spec;
import org.panelbase.text.BadInput;

/**
 * The filters of a search form. One that cannot be read is reported and left out, so that the page and all
 * else that was typed stay.
 *
 * @param unreadable what was typed into the fields that have an error, by field name
 */
public record TypedFilters(
        List<RangeField> ranges, List<String> readable, List<String> errors, Map<String, String> unreadable) {
    static final String FROM = "from.";
    static final String TO = "to.";
    static final String OTHER = "other";
    private static final List<RangeField> CATALOGUE_RANGES = Stream.of(
                    Spec.SIZE,
                    Spec.LUMINANCE,
                    Spec.CONTRAST,
                    Spec.FRAME_RATE,
                    Spec.OUTLINE_WIDTH,
                    Spec.OUTLINE_HEIGHT,
                    Spec.THICKNESS,
                    Spec.WEIGHT)
            .map(RangeField::of)
            .toList();

    static TypedFilters read(List<String> filters, MultivaluedMap<String, String> fields) {
        return read(
                filters,
                fields,
                CATALOGUE_RANGES,
                written -> FilterParser.parse(written).written());
    }

    /**
     * For a form with other ranges and keys than the catalogue's.
     *
     * @param grammar gives a filter's usual written form, or refuses it
     */
    public static TypedFilters read(
            List<String> filters,
            MultivaluedMap<String, String> fields,
            List<RangeField> ranges,
            UnaryOperator<String> grammar) {
        var typed = new TypedFilters(ranges, new ArrayList<>(), new ArrayList<>(), new HashMap<>());
        filters.forEach(filter -> typed.add(OTHER, "", filter, grammar));
        for (RangeField range : ranges) {
            typed.add(FROM + range.key(), range.key() + ">=", fields.getFirst(FROM + range.key()), grammar);
            typed.add(TO + range.key(), range.key() + "<=", fields.getFirst(TO + range.key()), grammar);
        }
        typed.add(OTHER, "", fields.getFirst(OTHER), grammar);
        return typed;
    }

    private void add(String field, String prefix, @Nullable String value, UnaryOperator<String> grammar) {
        if (value == null || value.isBlank()) {
            return;
        }
        try {
            readable.add(grammar.apply(prefix + value));
        } catch (BadInput fault) {
            fault.errors().forEach(error -> errors.add(error.message()));
            unreadable.put(field, value);
        }
    }
}
