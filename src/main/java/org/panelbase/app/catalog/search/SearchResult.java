package org.panelbase.app.catalog.search;

import java.util.List;
import org.panelbase.app.catalog.StoredPanel;

/**
 * One page of a search, with the counts of the whole.
 *
 * @param note how the text was read; empty if it was taken as it is
 */
public record SearchResult(List<StoredPanel> panels, long total, List<FacetCounts> facets, String note) {

    /** The values are in the order of their counts, highest first. */
    public record FacetCounts(Facet facet, List<Count> values) {}

    public record Count(String value, long count) {}
}
