package org.panelbase.app.catalog.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.panelbase.app.catalog.search.Filter.Operator;
import org.panelbase.app.catalog.search.SearchResult.FacetCounts;
import org.panelbase.spec.Spec;

/**
 * A search form, filled in from a query.
 *
 * @param others the filters that have no checkbox or range field of their own
 */
public record FilterForm(
        String text,
        String sort,
        List<FacetBox> facets,
        List<Range> ranges,
        List<String> others,
        String typedOther,
        List<String> errors) {

    private static final int ALWAYS_SHOWN = 6;
    private static final int MAX_SHOWN = 40;

    public record FacetBox(String label, List<Choice> first, List<Choice> more) {}

    public record Choice(String filter, String label, long count, boolean ticked) {
        /** Lets the focus stay on the checkbox when the counts are replaced. */
        public String elementId() {
            return "facet-" + HexFormat.of().formatHex(filter.getBytes(UTF_8));
        }
    }

    public record Range(RangeField field, String from, String to) {}

    static FilterForm of(SearchQuery query, TypedFilters typed, SearchResult result) {
        List<String> filters = query.filters().stream().map(Filter::written).toList();
        return of(query.text(), query.sort().written(), filters, typed, result.facets());
    }

    public static FilterForm of(
            String text, String sort, List<String> filters, TypedFilters typed, List<FacetCounts> facetCounts) {
        var unplaced = new ArrayList<>(filters);
        List<FacetBox> facets = facetCounts.stream()
                .map(counts -> facetBox(counts, unplaced))
                .filter(box -> !box.first.isEmpty())
                .toList();
        List<Range> ranges = typed.ranges().stream()
                .map(field -> new Range(
                        field,
                        typed.unreadable()
                                .getOrDefault(
                                        TypedFilters.FROM + field.key(), take(field, Operator.AT_LEAST, unplaced)),
                        typed.unreadable()
                                .getOrDefault(TypedFilters.TO + field.key(), take(field, Operator.AT_MOST, unplaced))))
                .toList();
        return new FilterForm(
                text,
                sort,
                facets,
                ranges,
                unplaced,
                typed.unreadable().getOrDefault(TypedFilters.OTHER, ""),
                typed.errors());
    }

    public List<Spec> dictionary() {
        return List.of(Spec.values());
    }

    private static FacetBox facetBox(FacetCounts counts, List<String> unplaced) {
        var choices = new ArrayList<Choice>();
        for (SearchResult.Count count : counts.values()) {
            var filter = new Filter.OnFacet(counts.facet(), Operator.IS, count.value());
            boolean ticked = unplaced.remove(filter.written());
            if (ticked || choices.size() < MAX_SHOWN) {
                choices.add(new Choice(filter.written(), counts.facet().display(count.value()), count.count(), ticked));
            }
        }
        Map<Boolean, List<Choice>> shown = choices.stream()
                .collect(Collectors.partitioningBy(choice -> choice.ticked || choices.indexOf(choice) < ALWAYS_SHOWN));
        return new FacetBox(
                counts.facet().label(), shown.getOrDefault(true, List.of()), shown.getOrDefault(false, List.of()));
    }

    private static String take(RangeField field, Operator operator, List<String> unplaced) {
        String start = field.key() + operator.symbol();
        for (String filter : unplaced) {
            if (filter.startsWith(start)) {
                unplaced.remove(filter);
                return filter.substring(start.length());
            }
        }
        return "";
    }
}
