package org.panelbase.app.replacement;

import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.jboss.resteasy.reactive.RestPath;
import org.panelbase.app.catalog.PanelStore;

@Path("/panels/{id}/substitutes")
@Produces(MediaType.TEXT_HTML)
public class SubstitutesPage {
    private final PanelStore panels;
    private final SubstituteLists substitutes;

    SubstitutesPage(PanelStore panels, SubstituteLists substitutes) {
        this.panels = panels;
        this.substitutes = substitutes;
    }

    @GET
    public TemplateInstance show(@RestPath String id, @BeanParam SubstituteParameters parameters) {
        return substitutes.of(PanelOrHost.of(panels.get(id)), parameters).page();
    }
}
