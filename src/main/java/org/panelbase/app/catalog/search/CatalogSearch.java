package org.panelbase.app.catalog.search;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.panelbase.app.catalog.NameSearch;
import org.panelbase.app.catalog.PanelStore;
import org.panelbase.app.catalog.StoredPanel;
import org.panelbase.platform.database.Sql;
import org.panelbase.platform.http.Paging;

@ApplicationScoped
public class CatalogSearch {
    private static final int PANELS_PER_FETCH = 200;

    private final PanelStore store;
    private final NameSearch names;
    private final FacetCodes codes;
    private final Sql sql;

    CatalogSearch(PanelStore store, NameSearch names, FacetCodes codes, Sql sql) {
        this.store = store;
        this.names = names;
        this.codes = codes;
        this.sql = sql;
    }

    public SearchResult search(SearchQuery query, Paging paging) {
        var text = TextMatch.of(query.text(), names);
        var search = new SearchSql(query, text);
        Map<Integer, String> values = codes.values();
        List<FacetChoice> choices = FacetChoice.of(query, values);
        var tally = new FacetTally(texts(search.facets()).get(0), values, choices);
        // Knowing the total, the query can stop at the last match.
        int size = Math.min(paging.size(), tally.total() - paging.offset());
        List<String> ids = size <= 0
                ? List.of()
                : texts(search.ids(choices).within("", " limit " + size + " offset " + paging.offset()));
        return new SearchResult(List.copyOf(store.findAll(ids).values()), tally.total(), tally.facets(), text.note());
    }

    /** Every match, in order, with only a few in memory at a time. */
    public void forEach(SearchQuery query, Consumer<StoredPanel> consumer) {
        var search = new SearchSql(query, TextMatch.of(query.text(), names));
        List<String> ids = texts(search.ids(FacetChoice.of(query, codes.values())));
        for (int from = 0; from < ids.size(); from += PANELS_PER_FETCH) {
            store.findAll(ids.subList(from, Math.min(ids.size(), from + PANELS_PER_FETCH)))
                    .values()
                    .forEach(consumer);
        }
    }

    private List<String> texts(SqlClause select) {
        return sql.list(
                select.sql(), row -> row.getString(1), select.arguments().toArray());
    }
}
