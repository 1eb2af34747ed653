package org.panelbase.app.catalog.search;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import org.jboss.resteasy.reactive.RestCookie;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.panelbase.app.catalog.NameLookup;
import org.panelbase.app.catalog.StoredPanel;
import org.panelbase.platform.http.PageResponses;
import org.panelbase.platform.http.Paging;
import org.panelbase.platform.http.Problem;

@Path("/")
@Produces(MediaType.TEXT_HTML)
public class SearchPage {
    private final CatalogSearch search;
    private final NameLookup names;

    SearchPage(CatalogSearch search, NameLookup names) {
        this.search = search;
        this.names = names;
    }

    @CheckedTemplate(basePath = "catalog/search")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance search(
                FilterForm form, ResultTable results, Examples examples, List<String> suggestions);
    }

    /** Only the chooser sends {@code remember}, so opening someone's link leaves one's own columns as they are. */
    @GET
    public Response show(
            @BeanParam SearchParameters parameters,
            @RestQuery("columns") List<String> columnKeys,
            @RestCookie(Columns.COOKIE) @Nullable String cookie,
            UriInfo uri) {
        var typed = TypedFilters.read(parameters.filter(), uri.getQueryParameters());
        SearchQuery query = SearchQuery.parse(parameters.q(), typed.readable(), parameters.sort());
        Paging paging = parameters.paging();
        boolean chosen = uri.getQueryParameters().containsKey("remember");
        Columns columns = chosen || !columnKeys.isEmpty() ? Columns.parse(columnKeys) : Columns.remembered(cookie);
        var address = new SearchAddress(query, paging, columns);
        if (chosen) {
            return Response.fromResponse(PageResponses.seeOther(address.link()))
                    .cookie(columns.cookie())
                    .build();
        }
        if (columnKeys.isEmpty() && !columns.usual() && typed.errors().isEmpty()) {
            return PageResponses.seeOther(address.link());
        }

        SearchResult result = search.search(query, paging);
        TemplateInstance page = Templates.search(
                FilterForm.of(query, typed, result),
                ResultTable.of(address, result),
                Examples.among(
                        address.narrowed()
                                ? List.of()
                                : result.panels().stream()
                                        .map(StoredPanel::panel)
                                        .toList()),
                result.total() == 0 && query.filters().isEmpty() ? names.similar(query.text()) : List.of());
        return typed.errors().isEmpty()
                ? PageResponses.ok(page)
                : PageResponses.respond(Problem.of(400, typed.errors().get(0)), page);
    }
}
