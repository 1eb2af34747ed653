package org.panelbase.app.catalog.search;

import java.util.List;
import java.util.StringJoiner;
import org.panelbase.platform.http.Links;
import org.panelbase.platform.http.Paging;

/** All that the address of a view of the catalogue holds. */
public record SearchAddress(SearchQuery query, Paging paging, Columns columns) {
    public String link() {
        return "/?" + queryString()
                + (paging.page() > 1 ? "&page=" + paging.page() : "")
                + (paging.size() == Paging.USUAL_SIZE ? "" : "&size=" + paging.size())
                + columns.parameter();
    }

    /** The search alone, without paging and columns. */
    public String queryString() {
        var parts = new StringJoiner("&");
        if (!query.text().isEmpty()) {
            parts.add("q=" + Links.encode(query.text()));
        }
        query.filters().forEach(filter -> parts.add("filter=" + Links.encode(filter.written())));
        return parts.add("sort=" + Links.encode(query.sort().written())).toString();
    }

    public boolean narrowed() {
        return !query.text().isEmpty() || !query.filters().isEmpty();
    }

    public SearchAddress cleared() {
        return new SearchAddress(new SearchQuery("", List.of(), Sort.DEFAULT), new Paging(1, paging.size()), columns);
    }

    SearchAddress onPage(int page) {
        return new SearchAddress(query, new Paging(page, paging.size()), columns);
    }

    SearchAddress sortedBy(Sort sort) {
        return new SearchAddress(new SearchQuery(query.text(), query.filters(), sort), paging, columns).onPage(1);
    }
}
