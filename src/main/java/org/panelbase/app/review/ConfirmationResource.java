package org.panelbase.app.review;

import io.quarkus.security.identity.SecurityIdentity;
import jakarta.annotation.security.RolesAllowed;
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
import org.panelbase.app.catalog.history.Revisions;
import org.panelbase.platform.http.ApiRequests;
import org.panelbase.platform.http.Conditions;
import org.panelbase.platform.http.Precondition;

@Path(ApiRequests.ROOT + "/panels/{id}/confirm")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Panels")
@RolesAllowed("editor")
public class ConfirmationResource {
    private final Revisions revisions;
    private final SecurityIdentity identity;

    ConfirmationResource(Revisions revisions, SecurityIdentity identity) {
        this.revisions = revisions;
        this.identity = identity;
    }

    @POST
    @Operation(summary = "Take the marks 'not reviewed' and 'read by AI' off a panel, in a new revision")
    public Saved confirm(@RestPath String id, @BeanParam Conditions conditions, @RestQuery @Nullable String reason) {
        return revisions.confirm(
                id,
                conditions.precondition(Precondition.ANY),
                new Change(identity.getPrincipal().getName(), reason));
    }
}
