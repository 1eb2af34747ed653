package org.panelbase.app.removal;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.commons.codec.digest.DigestUtils;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.panelbase.app.catalog.Change;
import org.panelbase.platform.http.PageResponses;
import org.panelbase.platform.http.Problem;
import org.panelbase.platform.json.Json;
import org.panelbase.text.BadInput;

/** Says what goes and what stays, and then removes no other than that. */
@Path(RemovalsPage.PATH + "/confirm")
@Produces(MediaType.TEXT_HTML)
@RolesAllowed("admin")
public class ConfirmRemovalPage {
    private final Originals originals;
    private final Purges purges;
    private final SecurityIdentity identity;

    ConfirmRemovalPage(Originals originals, Purges purges, SecurityIdentity identity) {
        this.originals = originals;
        this.purges = purges;
        this.identity = identity;
    }

    @CheckedTemplate(basePath = "removal")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance original(
                OriginalUses uses, String seen, String reason, @Nullable Problem problem);

        static native TemplateInstance panel(PurgePlan plan, String seen, String reason, @Nullable Problem problem);
    }

    /** {@code seen} is a digest of what the page said would go. */
    public record RemovalForm(
            @RestPath String id,
            @RestForm @DefaultValue("") String seen,
            @RestForm @DefaultValue("") String reason) {
        void requireSeen(Record plan) {
            if (!digest(plan).equals(seen)) {
                throw new BadInput(
                        BadInput.Reason.CONFLICT,
                        "What would go has changed since you opened this page. Read it again.");
            }
        }
    }

    @GET
    @Path("original/{id}")
    public TemplateInstance askForOriginal(@RestPath String id) {
        return originalPage(id, "", null);
    }

    @POST
    @Path("original/{id}")
    public Response removeOriginal(@BeanParam RemovalForm form) {
        return attempt(
                form,
                change -> originals.remove(form.id(), change, form::requireSeen),
                problem -> originalPage(form.id(), form.reason(), problem));
    }

    @GET
    @Path("panel/{id}")
    public TemplateInstance askForPanel(@RestPath String id) {
        return panelPage(id, "", null);
    }

    @POST
    @Path("panel/{id}")
    public Response purgePanel(@BeanParam RemovalForm form) {
        return attempt(
                form,
                change -> purges.purge(form.id(), change, form::requireSeen),
                problem -> panelPage(form.id(), form.reason(), problem));
    }

    private Response attempt(RemovalForm form, Consumer<Change> removal, Function<Problem, TemplateInstance> again) {
        try {
            removal.accept(new Change(identity.getPrincipal().getName(), form.reason()));
            return PageResponses.seeOther(RemovalsPage.PATH);
        } catch (BadInput refusal) {
            return PageResponses.refused(refusal, again);
        }
    }

    private TemplateInstance originalPage(String id, String reason, @Nullable Problem problem) {
        OriginalUses uses = originals.uses(id);
        return Templates.original(uses, digest(uses), reason, problem);
    }

    private TemplateInstance panelPage(String id, String reason, @Nullable Problem problem) {
        PurgePlan plan = purges.plan(id);
        return Templates.panel(plan, digest(plan), reason, problem);
    }

    private static String digest(Record plan) {
        return DigestUtils.sha256Hex(Json.write(plan));
    }
}
