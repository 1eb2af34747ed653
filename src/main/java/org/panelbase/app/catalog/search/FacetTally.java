package org.panelbase.app.catalog.search;

import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.panelbase.app.catalog.search.Filter.OnFacet;
import org.panelbase.app.catalog.search.Filter.Operator;
import org.panelbase.app.catalog.search.SearchResult.Count;
import org.panelbase.app.catalog.search.SearchResult.FacetCounts;

/** Counts panels by facet. A facet is counted without its own filter, so that its other values stay on offer. */
record FacetTally(int total, List<FacetCounts> facets) {
    /**
     * Also takes out of the rows those that fail a filter on a facet, as all do that lack the facet.
     *
     * @param rows those that pass all other filters
     */
    static FacetTally narrow(BitSet rows, SearchTable table, List<Filter> filters) {
        Map<Facet, BitSet> chosen = new EnumMap<>(Facet.class);
        filters.stream()
                .filter(OnFacet.class::isInstance)
                .map(OnFacet.class::cast)
                .collect(Collectors.groupingBy(OnFacet::facet))
                .forEach((facet, own) -> chosen.put(facet, table.facet(facet).rowsWhere(value -> allow(own, value))));
        List<FacetCounts> facets = SearchRow.FACETS.stream()
                .map(facet -> {
                    var counted = (BitSet) rows.clone();
                    chosen.forEach((other, passing) -> {
                        if (other != facet) {
                            counted.and(passing);
                        }
                    });
                    return new FacetCounts(facet, count(counted, table.facet(facet)));
                })
                .toList();
        chosen.values().forEach(rows::and);
        return new FacetTally(rows.cardinality(), facets);
    }

    private static boolean allow(List<OnFacet> filters, String value) {
        boolean anyWillDo = filters.stream().noneMatch(filter -> filter.operator() == Operator.IS);
        return (anyWillDo || names(filters, Operator.IS, value)) && !names(filters, Operator.NOT, value);
    }

    private static boolean names(List<OnFacet> filters, Operator operator, String value) {
        return filters.stream()
                .anyMatch(filter ->
                        filter.operator() == operator && filter.value().equalsIgnoreCase(value));
    }

    private static List<Count> count(BitSet rows, TextColumn column) {
        int[] byCode = new int[column.values().size()];
        for (int row = rows.nextSetBit(0); row >= 0; row = rows.nextSetBit(row + 1)) {
            if (column.codeAt(row) != TextColumn.ABSENT) {
                byCode[column.codeAt(row)]++;
            }
        }
        return IntStream.range(0, byCode.length)
                .filter(code -> byCode[code] > 0)
                .mapToObj(code -> new Count(column.values().get(code), byCode[code]))
                .sorted(Comparator.comparingLong(Count::count).reversed().thenComparing(Count::value))
                .toList();
    }
}
