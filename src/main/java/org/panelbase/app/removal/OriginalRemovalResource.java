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

@Path(ApiRequests.ROOT + "/documents/{id}")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Datasheets")
@RolesAllowed("admin")
public class OriginalRemovalResource {
    private final Originals originals;
    private final SecurityIdentity identity;

    OriginalRemovalResource(Originals originals, SecurityIdentity identity) {
        this.originals = originals;
        this.identity = identity;
    }

    @GET
    @Path("uses")
    @Operation(summary = "The draft, panels and host profiles that removing an original would change")
    public OriginalUses uses(@RestPath String id) {
        return originals.uses(id);
    }

    @DELETE
    @Operation(summary = "Remove an original for good, with its draft and the words quoted from it. Its panels stay")
    public void remove(
            @RestPath String id,
            @Parameter(description = "For the record of removals") @RestQuery @Nullable String reason) {
        originals.remove(id, new Change(identity.getPrincipal().getName(), reason), uses -> {});
    }
}
