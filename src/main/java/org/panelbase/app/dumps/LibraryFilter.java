package org.panelbase.app.dumps;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.panelbase.app.catalog.search.Facet;
import org.panelbase.app.catalog.search.Filter;
import org.panelbase.app.catalog.search.Filter.Operator;
import org.panelbase.app.catalog.search.FilterParser;
import org.panelbase.app.catalog.search.RangeField;
import org.panelbase.platform.database.SqlClause;
import org.panelbase.spec.Decimals;
import org.panelbase.text.BadInput;

/** A filter in the catalogue's grammar, as a condition on {@code edid_listing}. */
record LibraryFilter(String key, Operator operator, String written, SqlClause condition) {
    /** The facets that an EDID can state, each with its value in SQL. */
    static final Map<Facet, String> FACETS = new EnumMap<>(Map.of(
            Facet.MANUFACTURER, "maker",
            Facet.INTERFACE, "interface",
            Facet.SIZE, "inches::text",
            Facet.RESOLUTION, "across || 'x' || down"));

    static LibraryFilter parse(String written) {
        FilterParser.Parts parts = FilterParser.split(written);
        if (parts.key().equals(LibraryFigure.YEAR.key())) {
            return onFigure(LibraryFigure.YEAR, parts.operator(), parts.number());
        }
        Filter filter = FilterParser.parse(written);
        if (filter instanceof Filter.OnFacet on && FACETS.containsKey(on.facet())) {
            String test = "lower((" + FACETS.get(on.facet()) + ") collate \"C\") "
                    + on.operator().symbol() + " lower(? collate \"C\")";
            return new LibraryFilter(on.key(), on.operator(), on.written(), SqlClause.of(test, on.value()));
        }
        Optional<LibraryFigure> figure = LibraryFigure.byKey(filter.key());
        if (filter instanceof Filter.OnNumber on && figure.isPresent()) {
            return onFigure(figure.get(), on.operator(), on.figure());
        }
        throw BadInput.parameter(
                "filter",
                "The library does not know " + filter.key() + ". It can be narrowed by "
                        + Stream.concat(
                                        FACETS.keySet().stream().map(Facet::key),
                                        LibraryFigure.FIELDS.stream().map(RangeField::key))
                                .collect(Collectors.joining(", "))
                        + ".");
    }

    private static LibraryFilter onFigure(LibraryFigure figure, Operator operator, BigDecimal value) {
        return new LibraryFilter(
                figure.key(),
                operator,
                figure.key() + operator.symbol() + Decimals.text(value),
                SqlClause.of(figure.column() + " " + operator.symbol() + " ?", value.floatValue()));
    }
}
