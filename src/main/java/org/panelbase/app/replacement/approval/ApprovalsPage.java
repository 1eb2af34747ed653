package org.panelbase.app.replacement.approval;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.jspecify.annotations.Nullable;
import org.panelbase.platform.http.PageResponses;
import org.panelbase.platform.http.Problem;
import org.panelbase.text.BadInput;

@Path("/approvals")
@Produces(MediaType.TEXT_HTML)
public class ApprovalsPage {
    private final DecisionList decisions;

    ApprovalsPage(DecisionList decisions) {
        this.decisions = decisions;
    }

    @CheckedTemplate(basePath = "replacement/approval")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance approvals(
                DecisionFilter filter, DecisionList.@Nullable Stretch stretch, @Nullable Problem problem);
    }

    @GET
    public Response list(@BeanParam DecisionFilter filter) {
        try {
            return PageResponses.ok(Templates.approvals(filter, decisions.find(filter), null));
        } catch (BadInput refusal) {
            return PageResponses.refused(refusal, problem -> Templates.approvals(filter, null, problem));
        }
    }
}
