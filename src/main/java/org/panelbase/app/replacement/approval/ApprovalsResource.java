package org.panelbase.app.replacement.approval;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;
import org.panelbase.platform.http.ApiRequests;

@Path(ApiRequests.ROOT + "/approvals")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Approvals")
public class ApprovalsResource {
    private final DecisionList decisions;

    ApprovalsResource(DecisionList decisions) {
        this.decisions = decisions;
    }

    /** As long as next is given, the list goes on after it, even if this page is empty. */
    public record ApprovalList(
            List<ListedApproval> items, @Nullable Integer next) {}

    @GET
    @Operation(summary = "The decisions that count, newest first, each with what has changed since")
    public ApprovalList list(@BeanParam DecisionFilter filter) {
        DecisionList.Stretch stretch = decisions.find(filter);
        return new ApprovalList(ListedApproval.of(stretch.items()), stretch.next());
    }
}
