package org.panelbase.app.replacement.approval;

import jakarta.annotation.security.RolesAllowed;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.panelbase.platform.http.ApiRequests;
import org.panelbase.platform.http.Paging;

@Path(ApiRequests.ROOT + "/panels/{id}/approvals/{candidate}")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Approvals")
public class PanelApprovalResource {
    private final PairDecisions decisions;

    PanelApprovalResource(PairDecisions decisions) {
        this.decisions = decisions;
    }

    @PUT
    @RolesAllowed("editor")
    @Operation(summary = "Approve or reject a candidate in place of this panel")
    @RequestBody(
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = DecisionRequest.class)))
    public Approval decide(@RestPath String id, @RestPath String candidate) {
        return decisions.decide(new Pair(false, id, candidate));
    }

    @GET
    @Operation(summary = "The decision on a candidate in place of this panel, and its history")
    public ApprovalHistory history(
            @RestPath String id,
            @RestPath String candidate,
            @RestQuery("page") @Min(1) @Max(Paging.MAX_PAGE) @Nullable Integer page,
            @RestQuery("size") @Min(1) @Max(Paging.MAX_SIZE) @Nullable Integer size) {
        return decisions.history(new Pair(false, id, candidate), Paging.of(page, size));
    }

    @DELETE
    @RolesAllowed("editor")
    @Operation(summary = "Withdraw the decision on a candidate in place of this panel. The history keeps it")
    public void withdraw(@RestPath String id, @RestPath String candidate) {
        decisions.withdraw(new Pair(false, id, candidate));
    }
}
