package org.panelbase.app.catalog.connectors;

import io.quarkus.security.identity.SecurityIdentity;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.panelbase.pinout.ConnectorFamily;
import org.panelbase.platform.http.ApiRequests;
import org.panelbase.platform.http.Conditions;
import org.panelbase.platform.http.ETags;
import org.panelbase.platform.http.Links;
import org.panelbase.platform.http.Precondition;
import org.panelbase.platform.http.Upload;
import org.panelbase.platform.json.Json;
import org.panelbase.platform.json.RecordBinder;

@Path(ApiRequests.ROOT + "/connector-families")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Replacement")
public class FamilyResource {
    private final FamilyStore store;
    private final Upload upload;
    private final SecurityIdentity identity;

    FamilyResource(FamilyStore store, Upload upload, SecurityIdentity identity) {
        this.store = store;
        this.upload = upload;
        this.identity = identity;
    }

    /** Those that ship cannot be changed, but an added one with the same name or plug extends them. */
    public record KnownFamilies(List<ConnectorFamily> shipped, List<AddedFamily> added) {}

    @GET
    @Operation(summary = "The connector families that ship, and those that editors have added")
    public KnownFamilies list() {
        return new KnownFamilies(ConnectorFamily.all(), store.all());
    }

    @GET
    @Path("{id}")
    @Operation(summary = "Read an added connector family. Its ETag is its revision")
    @APIResponse(responseCode = "200", content = @Content(schema = @Schema(implementation = AddedFamily.class)))
    public Response read(@RestPath String id, @HeaderParam(HttpHeaders.IF_NONE_MATCH) @Nullable String ifNoneMatch) {
        AddedFamily added = store.get(id);
        return ETags.read(added.revision(), ifNoneMatch, () -> respond(Response.ok(), added));
    }

    @PUT
    @Path("{id}")
    @RolesAllowed("editor")
    @Operation(summary = "Add a connector family, or change one under If-Match")
    @RequestBody(
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = ConnectorFamily.class)))
    @APIResponse(
            responseCode = "200",
            description = "Updated",
            content = @Content(schema = @Schema(implementation = AddedFamily.class)))
    @APIResponse(
            responseCode = "201",
            description = "Created",
            content = @Content(schema = @Schema(implementation = AddedFamily.class)))
    public Response save(@RestPath String id, @BeanParam Conditions conditions) {
        ConnectorFamily family = RecordBinder.bind(Json.parse(upload.text()), ConnectorFamily.class);
        AddedFamily saved = store.save(
                id,
                family,
                conditions.precondition(Precondition.NEW),
                identity.getPrincipal().getName());
        return respond(
                saved.revision() == 1
                        ? Response.status(Response.Status.CREATED)
                                .header(
                                        HttpHeaders.LOCATION,
                                        ApiRequests.ROOT + "/connector-families/" + Links.encode(id))
                        : Response.ok(),
                saved);
    }

    @DELETE
    @Path("{id}")
    @RolesAllowed("editor")
    @Operation(summary = "Delete an added connector family")
    public void delete(@RestPath String id, @BeanParam Conditions conditions) {
        store.delete(id, conditions.precondition(Precondition.ANY));
    }

    private static Response respond(Response.ResponseBuilder response, AddedFamily added) {
        return response.entity(added)
                .header(HttpHeaders.ETAG, ETags.of(added.revision()))
                .build();
    }
}
