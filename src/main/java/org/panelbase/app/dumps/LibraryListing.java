package org.panelbase.app.dumps;

import java.util.stream.Collectors;
import org.panelbase.app.catalog.search.FilterForm;
import org.panelbase.app.catalog.search.TypedFilters;
import org.panelbase.platform.http.Links;
import org.panelbase.platform.http.Paging;

/** A page of the library's models, with its form and its links. */
public final class LibraryListing {
    private final LibraryQuery query;
    private final TypedFilters typed;
    private final Paging paging;
    private final LibrarySearch.Found found;

    /** The order is a value of {@code aria-sort}. */
    public record Heading(String label, String unit, boolean numeric, String link, String order) {}

    LibraryListing(LibraryQuery query, TypedFilters typed, Paging paging, LibrarySearch.Found found) {
        this.query = query;
        this.typed = typed;
        this.paging = paging;
        this.found = found;
    }

    public Paging paging() {
        return paging;
    }

    public LibrarySearch.Found found() {
        return found;
    }

    public FilterForm form() {
        return FilterForm.of(query.text(), query.sort(), query.writtenFilters(), typed, found.facets());
    }

    public boolean narrowed() {
        return !query.text().isEmpty() || !query.filters().isEmpty();
    }

    public Heading heading(String key, String label, String unit) {
        boolean numeric = LibraryFigure.byKey(key).isPresent();
        String first = numeric ? "-" + key : key;
        String second = numeric ? key : "-" + key;
        String order = query.sort().equals(key) ? "ascending" : query.sort().equals("-" + key) ? "descending" : "none";
        return new Heading(label, unit, numeric, link(query.sort().equals(first) ? second : first, 1), order);
    }

    public int pageCount() {
        return paging.pageCount(found.total());
    }

    public String previous() {
        return link(query.sort(), paging.page() - 1);
    }

    public String next() {
        return link(query.sort(), paging.page() + 1);
    }

    private String link(String sort, int page) {
        return "/edid/library?q=" + Links.encode(query.text())
                + query.writtenFilters().stream()
                        .map(filter -> "&filter=" + Links.encode(filter))
                        .collect(Collectors.joining())
                + (sort.isEmpty() ? "" : "&sort=" + Links.encode(sort))
                + (page == 1 ? "" : "&page=" + page);
    }
}
