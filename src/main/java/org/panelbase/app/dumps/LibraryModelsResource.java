package org.panelbase.app.dumps;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.panelbase.app.catalog.PanelStore;
import org.panelbase.app.catalog.search.SearchAnswer.FacetValues;
import org.panelbase.panel.comparison.Comparison;
import org.panelbase.platform.http.ApiRequests;
import org.panelbase.platform.http.Paging;

@Path(ApiRequests.ROOT + "/edid/library")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "EDID library")
public class LibraryModelsResource {
    private final LibrarySearch search;
    private final EdidLibrary library;
    private final PanelStore store;

    LibraryModelsResource(LibrarySearch search, EdidLibrary library, PanelStore store) {
        this.search = search;
        this.library = library;
        this.store = store;
    }

    /**
     * One page of models, with the counts of the whole.
     *
     * @param readAs the model or product ID that was looked for, if the text as typed finds nothing
     */
    public record ListedModels(
            List<LibrarySearch.ListedModel> items,
            long total,
            int page,
            int size,
            List<FacetValues> facets,
            @Nullable String readAs) {}

    @GET
    @Path("models")
    @Operation(summary = "Search the library by model, with each model's dumps and the counts of the facets")
    public ListedModels models(@BeanParam LibraryParameters parameters) {
        Paging paging = parameters.paging();
        LibrarySearch.Found found = search.search(parameters.query(), paging);
        return new ListedModels(
                found.models(),
                found.total(),
                paging.page(),
                paging.size(),
                found.facets().stream().map(FacetValues::of).toList(),
                found.readAs());
    }

    @GET
    @Path("comparison")
    @Operation(summary = "Compare 2 to 8 library entries, figure by figure")
    public Comparison compare(
            @Parameter(description = "Ids of entries, separated by commas or as repeated parameters", required = true)
                    @RestQuery
                    List<String> entries,
            @Parameter(description = "Ids of catalogue panels, whose columns come first") @RestQuery
                    List<String> panels) {
        return LibraryComparison.read(panels, entries, store, library).comparison();
    }
}
