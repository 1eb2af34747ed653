package org.panelbase.app.catalog.search;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.panelbase.app.catalog.NameSearch;
import org.panelbase.app.catalog.PanelStore;
import org.panelbase.app.catalog.StoredPanel;
import org.panelbase.platform.http.Paging;

@ApplicationScoped
public class CatalogSearch {
    private static final int PANELS_PER_FETCH = 200;

    private final PanelStore store;
    private final NameSearch names;
    private final CurrentTable table;

    private record Found(List<String> ids, FacetTally tally) {}

    CatalogSearch(PanelStore store, NameSearch names, CurrentTable table) {
        this.store = store;
        this.names = names;
        this.table = table;
    }

    public SearchResult search(SearchQuery query, Paging paging) {
        var text = TextMatch.of(query.text(), names);
        Found found = find(query, text, paging.offset() + paging.size());
        List<String> ids = found.ids.stream().skip(paging.offset()).toList();
        return new SearchResult(
                List.copyOf(store.findAll(ids).values()), found.tally.total(), found.tally.facets(), text.note());
    }

    /** Every match, in order, with only a few in memory at a time. */
    public void forEach(SearchQuery query, Consumer<StoredPanel> consumer) {
        List<String> ids = find(query, TextMatch.of(query.text(), names), Integer.MAX_VALUE).ids;
        for (int from = 0; from < ids.size(); from += PANELS_PER_FETCH) {
            store.findAll(ids.subList(from, Math.min(ids.size(), from + PANELS_PER_FETCH)))
                    .values()
                    .forEach(consumer);
        }
    }

    private Found find(SearchQuery query, TextMatch text, int most) {
        return table.read(panels -> {
            BitSet rows = panels.currentRows();
            rows.and(text.rowsIn().apply(panels));
            SpecFilters.narrow(rows, panels, query.filters());
            var tally = FacetTally.narrow(rows, panels, query.filters());
            return new Found(RowOrder.firstIds(rows, panels, query.sort(), most), tally);
        });
    }
}
