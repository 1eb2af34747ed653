package org.panelbase.app.dumps;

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
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.panelbase.app.catalog.PanelStore;
import org.panelbase.app.catalog.comparison.CompareView;
import org.panelbase.app.catalog.drawing.GamutDrawing;
import org.panelbase.app.catalog.search.TypedFilters;
import org.panelbase.platform.http.PageResponses;
import org.panelbase.platform.http.Paging;
import org.panelbase.platform.http.Problem;

@Path("/edid/library")
@Produces(MediaType.TEXT_HTML)
public class LibraryPage {
    private final EdidLibrary library;
    private final PanelFinder finder;
    private final LibrarySearch search;
    private final PanelStore store;

    LibraryPage(EdidLibrary library, PanelFinder finder, LibrarySearch search, PanelStore store) {
        this.library = library;
        this.finder = finder;
        this.search = search;
        this.store = store;
    }

    @CheckedTemplate(basePath = "dumps")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance library(LibraryListing listing);

        static native TemplateInstance compare(
                LibraryComparison compared,
                List<CompareView.Section> sections,
                GamutDrawing gamut,
                boolean differencesOnly);

        static native TemplateInstance entry(LibraryEntry entry, DumpView view);
    }

    @GET
    public Response search(@BeanParam LibraryParameters parameters, UriInfo uri) {
        var typed = TypedFilters.read(
                parameters.filter(),
                uri.getQueryParameters(),
                LibraryFigure.FIELDS,
                written -> LibraryFilter.parse(written).written());
        var query = LibraryQuery.parse(parameters.q(), typed.readable(), parameters.sort());
        Paging paging = parameters.paging();
        TemplateInstance page =
                Templates.library(new LibraryListing(query, typed, paging, search.search(query, paging)));
        return typed.errors().isEmpty()
                ? PageResponses.ok(page)
                : PageResponses.respond(Problem.of(400, typed.errors().get(0)), page);
    }

    @GET
    @Path("compare")
    public TemplateInstance compare(
            @RestQuery List<String> panels,
            @RestQuery List<String> entries,
            @RestQuery("differences") boolean differencesOnly) {
        var compared = LibraryComparison.read(panels, entries, store, library);
        return Templates.compare(
                compared,
                CompareView.sectionsOf(compared.comparison(), differencesOnly),
                GamutDrawing.of(compared.all()),
                differencesOnly);
    }

    @GET
    @Path("{id}")
    public TemplateInstance show(@RestPath String id) {
        LibraryEntry entry = library.get(id);
        List<EdidLibrary.Match> others = library.identify(entry.edid()).stream()
                .filter(match -> !match.entry().id().equals(entry.id()))
                .toList();
        List<PanelMatch> matches = finder.find(List.of(entry.edid())).get(0);
        return Templates.entry(entry, new DumpView("e1", entry.edid(), matches, others, null));
    }
}
