package org.panelbase.app.lookalikes;

import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.jboss.resteasy.reactive.RestPath;
import org.panelbase.app.dumps.EdidLibrary;

@Path("/edid/library/{id}/lookalikes")
@Produces(MediaType.TEXT_HTML)
public class EntryLookalikesPage {
    private final EdidLibrary library;
    private final Lookalikes lookalikes;

    EntryLookalikesPage(EdidLibrary library, Lookalikes lookalikes) {
        this.library = library;
        this.lookalikes = lookalikes;
    }

    @GET
    public TemplateInstance lookalikes(@RestPath String id, @BeanParam LookalikeParameters parameters) {
        return LookalikesView.page(lookalikes, Original.of(library.get(id)), parameters);
    }
}
