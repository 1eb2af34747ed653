package org.panelbase.app.lookalikes;

import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.jboss.resteasy.reactive.RestPath;
import org.panelbase.app.catalog.PanelStore;

@Path("/panels/{id}/lookalikes")
@Produces(MediaType.TEXT_HTML)
public class PanelLookalikesPage {
    private final PanelStore panels;
    private final Lookalikes lookalikes;

    PanelLookalikesPage(PanelStore panels, Lookalikes lookalikes) {
        this.panels = panels;
        this.lookalikes = lookalikes;
    }

    @GET
    public TemplateInstance lookalikes(@RestPath String id, @BeanParam LookalikeParameters parameters) {
        return LookalikesView.page(lookalikes, Original.of(panels.get(id)), parameters);
    }
}
