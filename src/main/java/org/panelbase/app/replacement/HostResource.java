package org.panelbase.app.replacement;

import io.quarkus.security.identity.SecurityIdentity;
import jakarta.annotation.security.RolesAllowed;
import jakarta.validation.constraints.Min;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.panelbase.app.catalog.Saved;
import org.panelbase.compat.Host;
import org.panelbase.panel.Rail;
import org.panelbase.panel.SequenceStep;
import org.panelbase.pinout.Connector;
import org.panelbase.platform.http.ApiRequests;
import org.panelbase.platform.http.Conditions;
import org.panelbase.platform.http.ETags;
import org.panelbase.platform.http.Items;
import org.panelbase.platform.http.Links;
import org.panelbase.platform.http.Precondition;
import org.panelbase.platform.http.Upload;
import org.panelbase.platform.json.Json;
import org.panelbase.spec.Spec;
import org.panelbase.spec.SpecValue;

@Path(ApiRequests.ROOT + "/hosts")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Host profiles")
public class HostResource {
    private final HostStore store;
    private final SubstituteLists substitutes;
    private final Upload upload;
    private final SecurityIdentity identity;

    HostResource(HostStore store, SubstituteLists substitutes, Upload upload, SecurityIdentity identity) {
        this.store = store;
        this.substitutes = substitutes;
        this.upload = upload;
        this.identity = identity;
    }

    public record HostName(String id, int revision, String name, boolean generic, List<String> aliases) {}

    public record HostProfile(
            String id,
            int revision,
            String name,
            @Nullable String description,
            boolean generic,
            Map<Spec, SpecValue> specs,
            List<Connector> connectors,
            List<SequenceStep> powerSequence,
            List<Rail> rails,
            @Nullable Boolean unreviewed,
            List<String> aliases) {}

    @GET
    @Operation(summary = "List the host profiles")
    public Items<HostName> list(
            @Parameter(description = "A part of an id, a name or an alias") @RestQuery @DefaultValue("") String q) {
        return new Items<>(store.search(q).stream()
                .map(stored -> new HostName(
                        stored.id(),
                        stored.revision(),
                        stored.host().name(),
                        stored.host().generic(),
                        stored.host().aliases()))
                .toList());
    }

    @GET
    @Path("{id}")
    @Operation(summary = "Read a host profile. Its ETag is its revision")
    @APIResponse(responseCode = "200", content = @Content(schema = @Schema(implementation = HostProfile.class)))
    public Response read(@RestPath String id, @HeaderParam(HttpHeaders.IF_NONE_MATCH) @Nullable String ifNoneMatch) {
        StoredHost stored = store.get(id);
        return ETags.read(stored.revision(), ifNoneMatch, () -> respond(Response.ok(), stored));
    }

    @GET
    @Path("{id}/revisions/{revision}")
    @Operation(summary = "Read a host profile as it was at one revision")
    @APIResponse(responseCode = "200", content = @Content(schema = @Schema(implementation = HostProfile.class)))
    public Response revision(
            @RestPath String id,
            @RestPath("revision") @Min(1) int revision,
            @HeaderParam(HttpHeaders.IF_NONE_MATCH) @Nullable String ifNoneMatch) {
        StoredHost stored = store.get(id, revision);
        if (store.isRedacted(stored.id(), revision)) {
            return ETags.without(Response.ok(profileOf(stored)));
        }
        return ETags.read(revision, ifNoneMatch, () -> respond(Response.ok(), stored));
    }

    @PUT
    @Path("{id}")
    @RolesAllowed("editor")
    @Operation(summary = "Create a host profile, or save a new revision of it under If-Match")
    @RequestBody(
            content = @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(implementation = Host.class)))
    @APIResponse(
            responseCode = "200",
            description = "Updated",
            content = @Content(schema = @Schema(implementation = HostProfile.class)))
    @APIResponse(
            responseCode = "201",
            description = "Created",
            content = @Content(schema = @Schema(implementation = HostProfile.class)))
    public Response save(@RestPath String id, @BeanParam Conditions conditions) {
        Host host = HostJson.read(Json.parse(upload.text()));
        Saved saved = store.save(id, host, conditions.precondition(Precondition.NEW), author());
        Response.ResponseBuilder response = saved.outcome() == Saved.Outcome.CREATED
                ? Response.status(Response.Status.CREATED)
                        .header(HttpHeaders.LOCATION, ApiRequests.ROOT + Links.host(saved.id()))
                : Response.ok();
        return respond(response, store.get(saved.id(), saved.revision()));
    }

    @POST
    @Path("{id}/confirm")
    @RolesAllowed("editor")
    @Operation(summary = "Take the mark 'not reviewed' off a host profile, in a new revision")
    public Saved confirm(@RestPath String id, @BeanParam Conditions conditions) {
        return store.confirm(id, conditions.precondition(Precondition.ANY), author());
    }

    @DELETE
    @Path("{id}")
    @RolesAllowed("editor")
    @Operation(summary = "Delete a host profile. Its revisions stay, for the reports that rest on them")
    public void delete(@RestPath String id, @BeanParam Conditions conditions) {
        store.delete(id, conditions.precondition(Precondition.ANY), author());
    }

    @GET
    @Path("{id}/substitutes")
    @Operation(summary = "The panels that work on this host, best first")
    public SubstitutesAnswer substitutes(@RestPath String id, @BeanParam SubstituteParameters parameters) {
        return SubstitutesAnswer.of(substitutes.of(PanelOrHost.of(store.get(id)), parameters));
    }

    private String author() {
        return identity.getPrincipal().getName();
    }

    private static Response respond(Response.ResponseBuilder response, StoredHost stored) {
        return response.entity(profileOf(stored))
                .header(HttpHeaders.ETAG, ETags.of(stored.revision()))
                .build();
    }

    private static HostProfile profileOf(StoredHost stored) {
        Host host = stored.host();
        return new HostProfile(
                stored.id(),
                stored.revision(),
                host.name(),
                host.description(),
                host.generic(),
                host.specs(),
                host.connectors(),
                host.powerSequence(),
                host.rails(),
                host.unreviewed(),
                host.aliases());
    }
}
