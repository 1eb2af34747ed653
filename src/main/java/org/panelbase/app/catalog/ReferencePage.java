package org.panelbase.app.catalog;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.panelbase.platform.http.PageResponses;

@Path(ReferencePage.PATH)
@Produces(MediaType.TEXT_HTML)
@RolesAllowed("admin")
public class ReferencePage {
    static final String PATH = "/admin/reference";

    private final ReferenceCatalogue catalogue;
    private final SecurityIdentity identity;

    ReferencePage(ReferenceCatalogue catalogue, SecurityIdentity identity) {
        this.catalogue = catalogue;
        this.identity = identity;
    }

    @CheckedTemplate(basePath = "catalog")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance reference(List<ReferencePanel> panels, long missing);
    }

    @GET
    public TemplateInstance show() {
        List<ReferencePanel> panels = catalogue.survey(ReferenceRecords.all());
        return Templates.reference(
                panels,
                panels.stream()
                        .filter(panel -> panel.state() == ReferencePanel.Presence.MISSING)
                        .count());
    }

    @POST
    public Response add() {
        catalogue.addMissing(ReferenceRecords.all(), identity.getPrincipal().getName());
        return PageResponses.seeOther(PATH);
    }
}
