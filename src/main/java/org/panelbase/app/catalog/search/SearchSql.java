package org.panelbase.app.catalog.search;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panelbase.app.catalog.search.Filter.Operator;
import org.panelbase.spec.Bound;
import org.panelbase.spec.Spec;

/** Translates a query into conditions on the table of {@link SearchIndex}. Filters on facets come as choices. */
final class SearchSql {
    private final Sort sort;
    private final List<SqlClause> conditions = new ArrayList<>();

    SearchSql(SearchQuery query, TextMatch text) {
        sort = query.sort();
        conditions.addAll(text.conditions());
        query.filters().stream()
                .filter(filter -> !(filter instanceof Filter.OnFacet))
                .collect(Collectors.groupingBy(Filter::key, LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(this::add);
    }

    SqlClause ids(List<FacetChoice> choices) {
        return SqlClause.all(Stream.concat(conditions.stream(), choices.stream().map(FacetChoice::condition))
                        .toList())
                .within("select id from panel_search where ", " order by " + order() + "id");
    }

    /** One string, for {@link FacetTally}. */
    SqlClause facets() {
        return SqlClause.all(conditions)
                .within("select coalesce(string_agg(facets, ''), '') from panel_search where ", "");
    }

    private void add(List<Filter> onOneKey) {
        var alternatives = new ArrayList<SqlClause>();
        onOneKey.forEach(filter -> (filter.operator() == Operator.IS ? alternatives : conditions).add(test(filter)));
        if (!alternatives.isEmpty()) {
            conditions.add(SqlClause.any(alternatives));
        }
    }

    private static SqlClause test(Filter filter) {
        String symbol = " " + filter.operator().symbol() + " ";
        if (filter instanceof Filter.OnText on) {
            return SqlClause.of(SearchIndex.text(on.spec()) + symbol + "?", SearchIndex.indexed(on.value()));
        }
        var on = (Filter.OnNumber) filter;
        Float figure = on.figure().floatValue();
        SqlClause low = SqlClause.of(figure(on.spec(), on.bound(), RangeEnd.LOW) + symbol + "?", figure);
        SqlClause high = SqlClause.of(figure(on.spec(), on.bound(), RangeEnd.HIGH) + symbol + "?", figure);
        return switch (on.operator()) {
            case AT_LEAST, ABOVE -> high;
            case AT_MOST, BELOW -> low;
            case IS -> SqlClause.any(List.of(low, high));
            case NOT -> SqlClause.all(List.of(low, high));
        };
    }

    private static String figure(Spec spec, @Nullable Bound bound, RangeEnd end) {
        return bound == null ? SearchIndex.number(spec, end) : SearchIndex.number(spec, bound);
    }

    private String order() {
        if (sort.equals(Sort.DEFAULT)) {
            return "";
        }
        String direction = sort.descending() ? " desc" : "";
        return sort.specKey()
                .map(key -> key.spec().numeric()
                        ? figure(key.spec(), key.bound(), sort.descending() ? RangeEnd.HIGH : RangeEnd.LOW)
                        : SearchIndex.text(key.spec()))
                .map(column -> column + direction + " nulls last, ")
                .orElse(sort.key() + direction + ", ");
    }
}
