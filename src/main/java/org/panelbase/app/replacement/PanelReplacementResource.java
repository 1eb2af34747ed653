package org.panelbase.app.replacement;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.panelbase.app.catalog.PanelStore;
import org.panelbase.compat.Host;
import org.panelbase.platform.http.ApiRequests;

@Path(ApiRequests.ROOT + "/panels")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Replacement")
public class PanelReplacementResource {
    private final PanelStore store;
    private final SubstituteLists substitutes;

    PanelReplacementResource(PanelStore store, SubstituteLists substitutes) {
        this.store = store;
        this.substitutes = substitutes;
    }

    @GET
    @Path("{id}/substitutes")
    @Operation(summary = "The panels that can replace this one, best first")
    public SubstitutesAnswer substitutes(@RestPath String id, @BeanParam SubstituteParameters parameters) {
        return SubstitutesAnswer.of(substitutes.of(PanelOrHost.of(store.get(id)), parameters));
    }

    @GET
    @Path("{id}/host")
    @Operation(summary = "A host profile to start from: a board that does all that this panel allows")
    public Host host(@RestPath String id) {
        return Host.builtFor(store.get(id).panel());
    }
}
