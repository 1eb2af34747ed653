package org.panelbase.app.catalog.comparison;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.panelbase.app.catalog.PanelStore;
import org.panelbase.panel.comparison.Comparison;
import org.panelbase.platform.http.ApiRequests;

@Path(ApiRequests.ROOT + "/comparison")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Panels")
public class ComparisonResource {
    private final PanelStore store;

    ComparisonResource(PanelStore store) {
        this.store = store;
    }

    @GET
    @Operation(summary = "Compare 2 to 8 panels, spec by spec")
    public Comparison compare(@BeanParam ComparisonParameters asked) {
        return Comparison.of(asked.read(store), asked.baseline());
    }
}
