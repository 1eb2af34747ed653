package org.panelbase.app.catalog.search;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.panelbase.app.catalog.StoredPanel;
import org.panelbase.app.catalog.search.SearchResult.Count;
import org.panelbase.panel.DerivedFigures;
import org.panelbase.panel.Lifecycle;
import org.panelbase.panel.Panel;
import org.panelbase.platform.http.Paging;
import org.panelbase.spec.Spec;
import org.panelbase.spec.SpecValue;

/** The note says how the text was read, unless it was taken as it is. */
@Schema(name = "SearchPage")
public record SearchAnswer(
        List<Hit> items,
        long total,
        int page,
        int size,
        List<FacetValues> facets,
        @Nullable String note) {
    private static final Set<Spec> KEY_FIGURES = EnumSet.of(
            Spec.SIZE,
            Spec.PIXELS_HORIZONTAL,
            Spec.PIXELS_VERTICAL,
            Spec.INTERFACE_TYPE,
            Spec.LUMINANCE,
            Spec.CONTRAST);

    /** The specs are a few key figures, and those that the search filters or sorts by. */
    public record Hit(
            String id,
            int revision,
            String manufacturer,
            String model,
            @Nullable Lifecycle lifecycle,
            Map<Spec, SpecValue> specs,
            @Nullable Boolean unreviewed) {}

    public record FacetValues(String key, List<Count> values) {
        public static FacetValues of(SearchResult.FacetCounts counts) {
            return new FacetValues(counts.facet().key(), counts.values());
        }
    }

    public static SearchAnswer of(SearchResult result, SearchQuery query, Paging paging) {
        Set<Spec> shown = query.specs();
        shown.addAll(KEY_FIGURES);
        return new SearchAnswer(
                result.panels().stream().map(stored -> hit(stored, shown)).toList(),
                result.total(),
                paging.page(),
                paging.size(),
                result.facets().stream().map(FacetValues::of).toList(),
                result.note().isEmpty() ? null : result.note());
    }

    private static Hit hit(StoredPanel stored, Set<Spec> shown) {
        Panel panel = stored.panel();
        Map<Spec, SpecValue> specs = DerivedFigures.withPrinted(panel);
        specs.keySet().retainAll(shown);
        return new Hit(
                panel.id(),
                stored.revision(),
                panel.manufacturer(),
                panel.model(),
                panel.lifecycle(),
                specs,
                panel.unreviewed());
    }
}
