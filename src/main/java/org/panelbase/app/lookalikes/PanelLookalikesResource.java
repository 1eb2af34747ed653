package org.panelbase.app.lookalikes;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.panelbase.app.catalog.PanelStore;
import org.panelbase.platform.http.ApiRequests;

@Path(ApiRequests.ROOT + "/panels/{id}/lookalikes")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Replacement")
public class PanelLookalikesResource {
    private final PanelStore panels;
    private final Lookalikes lookalikes;

    PanelLookalikesResource(PanelStore panels, Lookalikes lookalikes) {
        this.panels = panels;
        this.lookalikes = lookalikes;
    }

    @GET
    @Operation(summary = "The panels and library models with this panel's size and interface")
    public LookalikesAnswer lookalikes(@RestPath String id, @BeanParam LookalikeParameters parameters) {
        return LookalikesAnswer.of(lookalikes, Original.of(panels.get(id)), parameters);
    }
}
