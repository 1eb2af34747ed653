package org.panelbase.catalog.search;

import jakarta.enterprise.context.ApplicationScoped;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.panelbase.catalog.PanelStore;
import org.panelbase.catalog.StoredPanel;
import org.panelbase.catalog.search.SearchResult.Count;
import org.panelbase.catalog.search.SearchResult.FacetCounts;
import org.panelbase.database.Sql;

@ApplicationScoped
public class CatalogSearch {
    private static final int PANELS_PER_FETCH = 200;
    private static final List<Facet> FACETS = List.of(Facet.values());

    private final PanelStore store;
    private final Sql sql;

    CatalogSearch(PanelStore store, Sql sql) {
        this.store = store;
        this.sql = sql;
    }

    public SearchResult search(SearchQuery query, Paging paging) {
        var search = new SearchSql(query);
        List<String> ids = ids(search.ids().within("", " limit " + paging.size() + " offset " + paging.offset()));
        Clause counting = search.counts();
        List<Group> groups =
                sql.list(counting.sql(), Group::read, counting.arguments().toArray());
        long total =
                groups.stream().filter(Group::isTotal).mapToLong(Group::count).sum();
        return new SearchResult(
                List.copyOf(store.findAll(ids).values()),
                total,
                FACETS.stream().map(facet -> counts(facet, groups)).toList());
    }

    /** Every match, in order, with only a few in memory at a time. */
    public void forEach(SearchQuery query, Consumer<StoredPanel> consumer) {
        List<String> ids = ids(new SearchSql(query).ids());
        for (int from = 0; from < ids.size(); from += PANELS_PER_FETCH) {
            store.findAll(ids.subList(from, Math.min(ids.size(), from + PANELS_PER_FETCH)))
                    .values()
                    .forEach(consumer);
        }
    }

    /** The first few panels whose name holds the text, for a field that completes names. */
    public List<String> complete(String text, int most) {
        return ids(new SearchSql(SearchQuery.parse(text, List.of(), null)).ids().within("", " limit " + most));
    }

    private List<String> ids(Clause select) {
        return sql.list(
                select.sql(), row -> row.getString(1), select.arguments().toArray());
    }

    private static FacetCounts counts(Facet facet, List<Group> groups) {
        return new FacetCounts(
                facet,
                groups.stream()
                        .filter(group -> group.facet() == facet && group.count() > 0)
                        .map(group -> new Count(group.value(), group.count()))
                        .sorted(Comparator.comparingLong(Count::count)
                                .reversed()
                                .thenComparing(Count::value))
                        .toList());
    }

    /** A row of {@link SearchSql#counts}. It has no facet if it is the total, or counts panels that lack a value. */
    private record Group(@Nullable Facet facet, String value, boolean isTotal, long count) {
        static Group read(ResultSet row) throws SQLException {
            boolean isTotal = row.getBoolean(FACETS.size() + 1);
            long count = row.getLong(FACETS.size() + 2);
            for (int index = 0; index < FACETS.size(); index++) {
                String value = row.getString(index + 1);
                if (value != null) {
                    return new Group(FACETS.get(index), value, isTotal, count);
                }
            }
            return new Group(null, "", isTotal, count);
        }
    }
}
