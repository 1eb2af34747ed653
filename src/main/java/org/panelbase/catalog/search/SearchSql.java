package org.panelbase.catalog.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.panelbase.catalog.search.Filter.Operator;
import org.panelbase.panel.PanelNames;
import org.panelbase.spec.Bound;
import org.panelbase.spec.Spec;

/** Translates a query into conditions on the table of {@link SearchIndex}. */
final class SearchSql {
    private final SearchQuery query;
    private final List<Clause> general = new ArrayList<>();
    private final Map<Facet, Clause> byFacet = new EnumMap<>(Facet.class);

    SearchSql(SearchQuery query) {
        this.query = query;
        if (!query.text().isEmpty()) {
            String key = PanelNames.searchKey(query.text());
            general.add(
                    key.isEmpty()
                            ? Clause.of("false")
                            : Clause.of("id in (select panel_id from panel_name where key like ?)", "%" + key + "%"));
        }
        query.filters().stream()
                .collect(Collectors.groupingBy(Filter::key, LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(this::add);
    }

    Clause ids() {
        return condition(facet -> true).within("select id from panel_search where ", " order by " + order() + "id");
    }

    /**
     * A row for each value of each facet, and one with the total. A facet is counted without its own filter, so that
     * its other values stay on offer.
     */
    Clause counts() {
        List<String> columns = Arrays.stream(Facet.values()).map(Facet::column).toList();
        var counts = new ArrayList<Clause>();
        byFacet.keySet()
                .forEach(own -> counts.add(facetConditions(facet -> facet != own)
                        .within("when " + own.column() + " is not null then count(*) filter (where ", ")")));
        counts.add(facetConditions(facet -> true).within("when true then count(*) filter (where ", ")"));
        String select = "select " + String.join(", ", columns) + ", grouping(" + String.join(", ", columns) + ") = "
                + ((1 << columns.size()) - 1) + ", case ";
        return Clause.joined(
                List.of(
                        Clause.joined(counts, " ").within(select, " end from panel_search"),
                        condition(facet -> false)
                                .within("where ", " group by grouping sets (" + String.join(", ", columns) + ", ())")),
                " ");
    }

    private Clause condition(Predicate<Facet> included) {
        return Clause.all(List.of(facetConditions(included), Clause.all(general)));
    }

    private Clause facetConditions(Predicate<Facet> included) {
        return Clause.all(byFacet.entrySet().stream()
                .filter(entry -> included.test(entry.getKey()))
                .map(Map.Entry::getValue)
                .toList());
    }

    private void add(List<Filter> onOneKey) {
        var alternatives = new ArrayList<Clause>();
        var required = new ArrayList<Clause>();
        onOneKey.forEach(filter -> (filter.operator() == Operator.IS ? alternatives : required).add(test(filter)));
        if (!alternatives.isEmpty()) {
            required.add(Clause.any(alternatives));
        }
        if (onOneKey.get(0) instanceof Filter.OnFacet filter) {
            byFacet.put(filter.facet(), Clause.all(required));
        } else {
            general.addAll(required);
        }
    }

    private static Clause test(Filter filter) {
        String symbol = " " + filter.operator().symbol() + " ";
        if (filter instanceof Filter.OnFacet on) {
            return on.facet() == Facet.MANUFACTURER
                    ? Clause.of("lower(manufacturer)" + symbol + "lower(? collate \"C\")", on.value())
                    : Clause.of(on.facet().column() + symbol + "?", on.value());
        }
        if (filter instanceof Filter.OnText on) {
            return Clause.of(SearchIndex.text(on.spec()) + symbol + "?", SearchIndex.indexed(on.value()));
        }
        var on = (Filter.OnNumber) filter;
        Float figure = on.figure().floatValue();
        Clause low = Clause.of(figure(on.spec(), on.bound(), false) + symbol + "?", figure);
        Clause high = Clause.of(figure(on.spec(), on.bound(), true) + symbol + "?", figure);
        return switch (on.operator()) {
            case AT_LEAST, ABOVE -> high;
            case AT_MOST, BELOW -> low;
            case IS -> Clause.any(List.of(low, high));
            case NOT -> Clause.all(List.of(low, high));
        };
    }

    /** A range without typ, such as a temperature range, is judged by the end that the question points to. */
    private static String figure(Spec spec, @Nullable Bound bound, boolean upperEnd) {
        if (bound != null) {
            return SearchIndex.number(spec, bound);
        }
        return upperEnd
                ? SearchIndex.number(spec, Bound.TYP, Bound.MAX, Bound.MIN)
                : SearchIndex.number(spec, Bound.TYP, Bound.MIN, Bound.MAX);
    }

    private String order() {
        Sort sort = query.sort();
        if (sort.equals(Sort.DEFAULT)) {
            return "";
        }
        String column = sort.specKey()
                .map(key -> key.spec().numeric()
                        ? figure(key.spec(), key.bound(), sort.descending())
                        : SearchIndex.text(key.spec()))
                .orElse(sort.key().equals("manufacturer") ? "lower(manufacturer)" : sort.key());
        return column + (sort.descending() ? " desc" : "") + " nulls last, ";
    }
}
