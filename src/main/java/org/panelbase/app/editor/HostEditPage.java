package org.panelbase.app.editor;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.annotation.security.RolesAllowed;
import jakarta.validation.constraints.Min;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.server.WithFormRead;
import org.jspecify.annotations.Nullable;
import org.panelbase.app.catalog.Saved;
import org.panelbase.app.catalog.history.Conflict;
import org.panelbase.app.replacement.HostStore;
import org.panelbase.app.replacement.PanelOrHost;
import org.panelbase.app.replacement.PanelsAndHosts;
import org.panelbase.app.replacement.StoredHost;
import org.panelbase.compat.Host;
import org.panelbase.platform.http.Failures;
import org.panelbase.platform.http.Links;
import org.panelbase.platform.http.PageResponses;
import org.panelbase.platform.http.Precondition;
import org.panelbase.platform.http.Problem;
import org.panelbase.platform.http.TypedParameters;
import org.panelbase.text.BadInput;

@Path("/hosts")
@Produces(MediaType.TEXT_HTML)
@RolesAllowed("editor")
public class HostEditPage {
    private final HostStore store;
    private final PanelsAndHosts panels;
    private final SecurityIdentity identity;

    HostEditPage(HostStore store, PanelsAndHosts panels, SecurityIdentity identity) {
        this.store = store;
        this.panels = panels;
        this.identity = identity;
    }

    @CheckedTemplate(basePath = "editor")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance newHost(EditorView editor);

        /** Without a revision seen, the editor has been told that the profile was deleted meanwhile. */
        static native TemplateInstance editHost(
                StoredHost base, EditorView editor, @Nullable Integer seen, @Nullable Conflict conflict);
    }

    /** What a new profile may start from: a revision of a panel or of another profile. */
    public record Origin(
            @RestQuery @DefaultValue("") String panel,
            @RestQuery @DefaultValue("") String copy,
            @RestQuery("revision") @Min(1) @Nullable Integer revision) {}

    /** The query names the same start again, however the catalogue changes meanwhile. */
    private record Start(Host host, String query) {}

    @GET
    @Path("new")
    public Response start(@BeanParam Origin origin) {
        return create(startFrom(origin), Submission.opened(FormEntries.none()));
    }

    @POST
    @Path("new")
    @WithFormRead
    public Response create(@BeanParam Origin origin) {
        return create(startFrom(origin), Submission.posted());
    }

    @GET
    @Path("{id}/edit")
    public Response edit(@RestPath String id) {
        return update(store.get(id), Submission.opened(FormEntries.none()));
    }

    /** The base is the revision that the form was opened on. */
    @POST
    @Path("{id}/edit")
    @WithFormRead
    public Response save(@RestPath String id, @RestQuery("base") @Min(1) @Nullable Integer base) {
        return update(store.get(id, TypedParameters.required("base", base)), Submission.posted());
    }

    @POST
    @Path("{id}/delete")
    public Response delete(@RestPath String id) {
        store.delete(id, Precondition.ANY, author());
        return PageResponses.seeOther("/hosts");
    }

    @POST
    @Path("{id}/confirm")
    public Response confirm(@RestPath String id, @RestForm("seen") @Min(1) @Nullable Integer seen) {
        return show(store.confirm(id, Precondition.revision(TypedParameters.required("seen", seen)), author()));
    }

    private Start startFrom(Origin origin) {
        if (!origin.panel().isBlank()) {
            PanelOrHost panel = panels.panel(origin.panel(), origin.revision());
            return new Start(
                    Host.builtFor(panel.side().panel()),
                    "?panel=" + Links.encode(panel.id()) + "&revision=" + panel.revision());
        }
        if (!origin.copy().isBlank()) {
            StoredHost copied = store.get(origin.copy(), origin.revision());
            Host host = copied.host();
            return new Start(
                    new Host(
                            "",
                            null,
                            false,
                            host.specs(),
                            host.connectors(),
                            host.powerSequence(),
                            host.rails(),
                            host.unreviewed(),
                            List.of()),
                    "?copy=" + Links.encode(copied.id()) + "&revision=" + copied.revision());
        }
        return new Start(new Host("", null, false, Map.of(), List.of(), List.of()), "");
    }

    private Response create(Start start, Submission submission) {
        var form = new HostForm(start.host(), submission.entries());
        Problem problem = null;
        Host host = form.finished().orElse(null);
        if (submission.saves() && host != null) {
            try {
                return show(store.save(Host.idFor(host.name()), host, Precondition.NEW, author()));
            } catch (RuntimeException failure) {
                problem = SaveFailures.explain(failure, form);
            }
        }
        EditorView editor = submission.editor("/hosts/new" + start.query(), form, Map.of(), problem);
        return submission.answer(editor, Templates.newHost(editor));
    }

    private Response update(StoredHost base, Submission submission) {
        var form = new HostForm(base.host(), submission.entries());
        Integer seen = submission.entries().has("deleted") ? null : submission.seen(base.revision());
        Problem problem = null;
        Conflict conflict = null;
        Host host = form.finished().orElse(null);
        if (submission.saves() && host != null) {
            try {
                StoredHost current = store.find(base.id()).orElse(null);
                if (current == null && seen == null) {
                    return show(store.save(base.id(), host, Precondition.NEW, author()));
                } else if (current == null) {
                    problem = Problem.of(new BadInput(
                            BadInput.Reason.STALE,
                            "The profile has been deleted meanwhile. Save again to bring it back."));
                    seen = null;
                } else if (Objects.equals(seen, current.revision())) {
                    Host merged = new HostMerge(base, host, current).merged();
                    return show(store.save(base.id(), merged, Precondition.revision(current.revision()), author()));
                } else {
                    conflict = new HostMerge(base, host, current).conflict(store);
                    seen = current.revision();
                }
            } catch (RuntimeException failure) {
                problem = Failures.explain(failure);
            }
        }
        String action = Links.host(base.id()) + "/edit?base=" + base.revision();
        EditorView editor = submission.editor(action, form, Map.of(), problem);
        TemplateInstance page = Templates.editHost(base, editor, seen, conflict);
        return conflict == null
                ? submission.answer(editor, page)
                : PageResponses.respond(Problem.SAVED_BY_ANOTHER, page);
    }

    private String author() {
        return identity.getPrincipal().getName();
    }

    private static Response show(Saved saved) {
        return PageResponses.seeOther(Links.host(saved.id()));
    }
}
