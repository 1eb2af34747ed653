package org.panelbase.app.catalog;

import io.quarkus.security.identity.SecurityIdentity;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.panelbase.platform.http.ApiRequests;

@Path(ApiRequests.ROOT + "/reference-panels")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Panels")
@RolesAllowed("admin")
public class ReferenceResource {
    private final ReferenceCatalogue catalogue;
    private final SecurityIdentity identity;

    ReferenceResource(ReferenceCatalogue catalogue, SecurityIdentity identity) {
        this.catalogue = catalogue;
        this.identity = identity;
    }

    public record ReferencePanels(List<ReferencePanel> items) {}

    @GET
    @Operation(summary = "The panels that ship with Panelbase, and which of them this installation lacks")
    public ReferencePanels list() {
        return new ReferencePanels(catalogue.survey(ReferenceRecords.all()));
    }

    @POST
    @Operation(
            summary = "Add the shipped panels that are missing",
            description = "No panel is changed, and none comes back that was deleted.")
    public ReferencePanels add() {
        return new ReferencePanels(catalogue.addMissing(
                ReferenceRecords.all(), identity.getPrincipal().getName()));
    }
}
