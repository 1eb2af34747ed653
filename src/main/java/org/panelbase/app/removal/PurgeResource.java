package org.panelbase.app.removal;

import io.quarkus.security.identity.SecurityIdentity;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.panelbase.app.catalog.Change;
import org.panelbase.platform.http.ApiRequests;

@Path(ApiRequests.ROOT + "/deleted-panels/{id}")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Panels")
@RolesAllowed("admin")
public class PurgeResource {
    private final Purges purges;
    private final SecurityIdentity identity;

    PurgeResource(Purges purges, SecurityIdentity identity) {
        this.purges = purges;
        this.identity = identity;
    }

    @GET
    @Operation(summary = "What purging a deleted panel would take with it")
    public PurgePlan plan(@RestPath String id) {
        return purges.plan(id);
    }

    @DELETE
    @Operation(summary = "Purge a deleted panel for good, with its history and the originals that only it uses")
    public void purge(
            @RestPath String id,
            @Parameter(description = "For the record of removals") @RestQuery @Nullable String reason) {
        purges.purge(id, new Change(identity.getPrincipal().getName(), reason), plan -> {});
    }
}
