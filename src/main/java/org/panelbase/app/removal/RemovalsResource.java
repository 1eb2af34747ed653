package org.panelbase.app.removal;

import jakarta.annotation.security.RolesAllowed;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.panelbase.platform.http.ApiRequests;
import org.panelbase.platform.http.Paging;

@Path(ApiRequests.ROOT + "/removals")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Panels")
@RolesAllowed("admin")
public class RemovalsResource {
    private final RemovalLog log;

    RemovalsResource(RemovalLog log) {
        this.log = log;
    }

    @GET
    @Operation(summary = "Who removed which original or purged which panel, newest first")
    public RemovalList list(
            @Parameter(description = "Counted from 1") @RestQuery("page") @Min(1) @Max(Paging.MAX_PAGE) @Nullable
                    Integer page,
            @Parameter(description = "From 1 to " + Paging.MAX_SIZE)
                    @RestQuery("size")
                    @Min(1)
                    @Max(Paging.MAX_SIZE)
                    @Nullable
                    Integer size) {
        return log.list(Paging.of(page, size));
    }
}
