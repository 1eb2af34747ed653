package org.panelbase.app.finder;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.panelbase.platform.http.ApiRequests;

@Path(ApiRequests.ROOT + "/search")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Panels")
public class FinderResource {
    private static final int USUAL_SIZE = 10;
    private static final int MAX_SIZE = 25;

    private final Finder finder;

    FinderResource(Finder finder) {
        this.finder = finder;
    }

    @GET
    @Operation(summary = "Search panels, host profiles and the EDID library by a name, label text or product ID")
    public SearchHits find(
            @BeanParam FinderParameters asked,
            @Parameter(description = "Of each kind, from 1 to " + MAX_SIZE + "; " + USUAL_SIZE + " if absent")
                    @RestQuery("size")
                    @Min(1)
                    @Max(MAX_SIZE)
                    @Nullable
                    Integer size) {
        return finder.find(asked.text(), asked.kinds(), Objects.requireNonNullElse(size, USUAL_SIZE));
    }
}
