package org.panelbase.app.lookalikes;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.panelbase.app.dumps.EdidLibrary;
import org.panelbase.platform.http.ApiRequests;

@Path(ApiRequests.ROOT + "/edid/library/{id}/lookalikes")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "EDID library")
public class EntryLookalikesResource {
    private final EdidLibrary library;
    private final Lookalikes lookalikes;

    EntryLookalikesResource(EdidLibrary library, Lookalikes lookalikes) {
        this.library = library;
        this.lookalikes = lookalikes;
    }

    @GET
    @Operation(summary = "The panels and library models with this entry's size and interface")
    public LookalikesAnswer lookalikes(@RestPath String id, @BeanParam LookalikeParameters parameters) {
        return LookalikesAnswer.of(lookalikes, Original.of(library.get(id)), parameters);
    }
}
