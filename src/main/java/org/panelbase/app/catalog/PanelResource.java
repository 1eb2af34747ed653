package org.panelbase.app.catalog;

import io.quarkus.security.identity.SecurityIdentity;
import jakarta.annotation.security.RolesAllowed;
import jakarta.validation.constraints.Min;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.panelbase.app.catalog.ServedPanels.Body;
import org.panelbase.app.catalog.search.CatalogSearch;
import org.panelbase.app.catalog.search.SearchAnswer;
import org.panelbase.app.catalog.search.SearchParameters;
import org.panelbase.app.catalog.search.SearchQuery;
import org.panelbase.panel.DerivedFigures;
import org.panelbase.panel.Panel;
import org.panelbase.platform.http.ApiRequests;
import org.panelbase.platform.http.Conditions;
import org.panelbase.platform.http.ETags;
import org.panelbase.platform.http.Items;
import org.panelbase.platform.http.Links;
import org.panelbase.platform.http.Paging;
import org.panelbase.platform.http.Precondition;
import org.panelbase.platform.http.Upload;
import org.panelbase.platform.json.Json;
import org.panelbase.spec.Spec;
import org.panelbase.spec.SpecValue;
import org.panelbase.text.BadInput;

@Path(ApiRequests.ROOT + "/panels")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Panels")
public class PanelResource {
    private final PanelStore store;
    private final ServedPanels served;
    private final PanelWriter writer;
    private final CatalogSearch search;
    private final Upload upload;
    private final SecurityIdentity identity;

    PanelResource(
            PanelStore store,
            ServedPanels served,
            PanelWriter writer,
            CatalogSearch search,
            Upload upload,
            SecurityIdentity identity) {
        this.store = store;
        this.served = served;
        this.writer = writer;
        this.search = search;
        this.upload = upload;
        this.identity = identity;
    }

    @GET
    @Operation(summary = "Search the catalogue, with facet counts")
    public SearchAnswer search(@BeanParam SearchParameters parameters) {
        SearchQuery query = parameters.query();
        Paging paging = parameters.paging();
        return SearchAnswer.of(search.search(query, paging), query, paging);
    }

    @GET
    @Path("{id}")
    @Operation(summary = "Read a panel. Its ETag is its revision")
    @APIResponse(responseCode = "200", content = @Content(schema = @Schema(implementation = Panel.class)))
    public Response read(@RestPath String id, @HeaderParam(HttpHeaders.IF_NONE_MATCH) @Nullable String ifNoneMatch) {
        Body current = served.current(id);
        return respond(current.revision(), () -> current, ifNoneMatch);
    }

    @PUT
    @Path("{id}")
    @RolesAllowed("editor")
    @Operation(summary = "Create a panel, or save a new revision of it under If-Match")
    @RequestBody(
            content = @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(implementation = Panel.class)))
    @APIResponse(
            responseCode = "200",
            description = "Updated",
            content = @Content(schema = @Schema(implementation = Panel.class)))
    @APIResponse(
            responseCode = "201",
            description = "Created",
            content = @Content(schema = @Schema(implementation = Panel.class)))
    public Response save(@RestPath String id, @BeanParam Conditions conditions, @RestQuery @Nullable String reason) {
        Panel panel = PanelJson.read(Json.parse(upload.text()));
        if (!panel.id().equalsIgnoreCase(id)) {
            throw BadInput.invalid(
                    "model",
                    "The manufacturer and model give the id " + panel.id() + ", but the address says " + id + ".");
        }
        Saved saved = writer.save(panel, conditions.precondition(Precondition.NEW), change(reason));
        Response.ResponseBuilder response = saved.outcome() == Saved.Outcome.CREATED
                ? Response.status(Response.Status.CREATED)
                        .header(HttpHeaders.LOCATION, ApiRequests.ROOT + Links.panel(saved.id()))
                : Response.ok();
        return withPanel(response, Body.of(store.document(saved.id(), saved.revision())));
    }

    @DELETE
    @Path("{id}")
    @RolesAllowed("editor")
    @Operation(summary = "Delete a panel. Its history stays, and an admin can restore it")
    public void delete(@RestPath String id, @BeanParam Conditions conditions, @RestQuery @Nullable String reason) {
        writer.delete(id, conditions.precondition(Precondition.ANY), change(reason));
    }

    @POST
    @Path("{id}/restore")
    @RolesAllowed("admin")
    @Operation(summary = "Restore a deleted panel")
    public Saved restore(@RestPath String id, @RestQuery @Nullable String reason) {
        return writer.restore(id, change(reason));
    }

    @GET
    @Path("{id}/derived")
    @Operation(summary = "Figures computed from a panel's specs")
    public Derived derived(@RestPath String id) {
        return new Derived(DerivedFigures.of(store.get(id).panel()));
    }

    @GET
    @Path("{id}/revisions")
    @Operation(summary = "Who changed a panel, when and why, oldest first")
    public Items<Revision> revisions(@RestPath String id) {
        return new Items<>(store.history(id));
    }

    @GET
    @Path("{id}/revisions/{revision}")
    @Operation(summary = "Read a panel as it was at one revision")
    @APIResponse(responseCode = "200", content = @Content(schema = @Schema(implementation = Panel.class)))
    public Response revision(
            @RestPath String id,
            @RestPath("revision") @Min(1) int revision,
            @HeaderParam(HttpHeaders.IF_NONE_MATCH) @Nullable String ifNoneMatch) {
        PanelDocument document = store.document(id, revision);
        if (store.isRedacted(document.id(), revision)) {
            return ETags.without(Response.ok(Body.of(document).json()));
        }
        return respond(revision, () -> Body.of(document), ifNoneMatch);
    }

    public record Derived(Map<Spec, SpecValue> specs) {}

    private Change change(@Nullable String reason) {
        return new Change(identity.getPrincipal().getName(), reason);
    }

    private static Response respond(int revision, Supplier<Body> body, @Nullable String ifNoneMatch) {
        return ETags.read(revision, ifNoneMatch, () -> withPanel(Response.ok(), body.get()));
    }

    private static Response withPanel(Response.ResponseBuilder response, Body document) {
        return response.entity(document.json())
                .header(HttpHeaders.ETAG, ETags.of(document.revision()))
                .header(HttpHeaders.CACHE_CONTROL, "private, no-cache")
                .build();
    }
}
