package org.panelbase.app.catalog.history;

import io.quarkus.security.identity.SecurityIdentity;
import jakarta.annotation.security.RolesAllowed;
import jakarta.validation.constraints.Min;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.panelbase.app.catalog.Change;
import org.panelbase.app.catalog.Saved;
import org.panelbase.platform.http.ApiRequests;
import org.panelbase.platform.http.Conditions;
import org.panelbase.platform.http.Precondition;

@Path(ApiRequests.ROOT + "/panels/{id}/revisions/{revision}/revert")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Panels")
public class RevertResource {
    private final Revisions revisions;
    private final SecurityIdentity identity;

    RevertResource(Revisions revisions, SecurityIdentity identity) {
        this.revisions = revisions;
        this.identity = identity;
    }

    @POST
    @RolesAllowed("editor")
    @Operation(summary = "Save an earlier revision again, as the newest")
    public Saved revert(
            @RestPath String id,
            @RestPath("revision") @Min(1) int revision,
            @BeanParam Conditions conditions,
            @RestQuery @Nullable String reason) {
        return revisions.revert(
                id,
                revision,
                conditions.precondition(Precondition.ANY),
                new Change(identity.getPrincipal().getName(), reason));
    }
}
