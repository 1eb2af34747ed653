package org.panelbase.app.catalog.search;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import org.panelbase.app.catalog.search.Filter.Operator;

/** Applies the filters on specs. A panel that lacks a spec passes no filter on it. */
final class SpecFilters {
    private SpecFilters() {}

    /** Takes the rows that fail out. Filters on facets are left to {@link FacetTally}. */
    static void narrow(BitSet rows, SearchTable table, List<Filter> filters) {
        var alternativesByKey = new HashMap<String, BitSet>();
        for (Filter filter : filters) {
            if (filter instanceof Filter.OnFacet) {
                continue;
            }
            BitSet passing =
                    filter instanceof Filter.OnText on ? passing(on, table) : passing((Filter.OnNumber) filter, table);
            if (filter.operator() == Operator.IS) {
                alternativesByKey
                        .computeIfAbsent(filter.key(), key -> new BitSet())
                        .or(passing);
            } else {
                rows.and(passing);
            }
        }
        alternativesByKey.values().forEach(rows::and);
    }

    private static BitSet passing(Filter.OnText filter, SearchTable table) {
        String value = SearchRow.indexed(filter.value());
        return table.text(filter.spec()).rowsWhere(text -> text.equals(value) == (filter.operator() == Operator.IS));
    }

    /** An absent figure is NaN, for which every comparison but != is false. */
    private static BitSet passing(Filter.OnNumber filter, SearchTable table) {
        float figure = filter.figure().floatValue();
        float[] low = table.figures(filter.spec(), RangeEnd.LOW.bounds(filter.bound()));
        float[] high = table.figures(filter.spec(), RangeEnd.HIGH.bounds(filter.bound()));
        return table.rowsWhere(
                switch (filter.operator()) {
                    case AT_LEAST -> row -> high[row] >= figure;
                    case ABOVE -> row -> high[row] > figure;
                    case AT_MOST -> row -> low[row] <= figure;
                    case BELOW -> row -> low[row] < figure;
                    case IS -> row -> low[row] == figure || high[row] == figure;
                    case NOT -> row -> !Float.isNaN(low[row]) && low[row] != figure && high[row] != figure;
                });
    }
}
