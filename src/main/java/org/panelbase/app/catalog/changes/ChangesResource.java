package org.panelbase.app.catalog.changes;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.ws.rs.DefaultValue;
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

@Path(ApiRequests.ROOT + "/changes")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Panels")
public class ChangesResource {
    private static final int USUAL_SIZE = 200;
    private static final int MAX_SIZE = 1000;

    private final ChangeFeed feed;

    ChangesResource(ChangeFeed feed) {
        this.feed = feed;
    }

    @GET
    @Operation(summary = "Every revision and deletion of a panel after a cursor, oldest first")
    public ChangeFeed.Changes list(
            @Parameter(description = "The `next` of an earlier answer; from the beginning if absent")
                    @RestQuery
                    @DefaultValue("")
                    String after,
            @Parameter(description = "From 1 to " + MAX_SIZE + "; " + USUAL_SIZE + " if absent")
                    @RestQuery("size")
                    @Min(1)
                    @Max(MAX_SIZE)
                    @Nullable
                    Integer size) {
        return feed.after(Cursor.parse(after), Objects.requireNonNullElse(size, USUAL_SIZE));
    }
}
