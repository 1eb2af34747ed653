package org.panelbase.app.replacement;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.panelbase.app.catalog.LabelFields;
import org.panelbase.app.replacement.approval.Approvals;
import org.panelbase.app.replacement.approval.DecisionForm;
import org.panelbase.app.replacement.approval.DecisionView;
import org.panelbase.platform.http.PageResponses;
import org.panelbase.platform.http.Problem;
import org.panelbase.text.BadInput;

@Path("/compatibility")
@Produces(MediaType.TEXT_HTML)
public class VerdictPage {
    private final PanelsAndHosts parties;
    private final HostStore hosts;
    private final Approvals approvals;
    private final LabelFields labels;

    VerdictPage(PanelsAndHosts parties, HostStore hosts, Approvals approvals, LabelFields labels) {
        this.parties = parties;
        this.hosts = hosts;
        this.approvals = approvals;
        this.labels = labels;
    }

    @CheckedTemplate(basePath = "replacement")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance verdict(
                PairParameters pair,
                List<StoredHost> hosts,
                @Nullable Judgement judgement,
                @Nullable DecisionView decision,
                @Nullable Problem problem);

        static native TemplateInstance undecided(DecisionForm typed, Problem problem);

        static native TemplateInstance report(
                Judgement judgement, DecisionView decision, List<PanelOrHost> parties, LocalDate today);
    }

    @GET
    public Response show(@BeanParam PairParameters pair, UriInfo uri) {
        boolean onHost = uri.getQueryParameters().containsKey("host");
        List<StoredHost> choices = onHost ? hosts.all() : List.of();
        try {
            if (pair.namesCandidate() && pair.namesSystem()) {
                Judgement judgement = pair.judge(parties);
                DecisionView decision =
                        pair.pinsAny() ? approvals.toRead(judgement) : approvals.toDecide(judgement, null);
                return PageResponses.ok(Templates.verdict(pair, choices, judgement, decision, null));
            }
            if (pair.namesSystem() && uri.getQueryParameters().containsKey("to")) {
                return PageResponses.seeOther(
                        labels.keptOn(ReplacementExtensions.link(pair.system(parties)) + "/substitutes"));
            }
            return PageResponses.ok(Templates.verdict(pair, choices, null, null, null));
        } catch (BadInput refusal) {
            return labels.queryWithIds("from", "to")
                    .map(query -> PageResponses.seeOther("/compatibility?" + query))
                    .orElseGet(() -> PageResponses.refused(
                            refusal, problem -> Templates.verdict(pair, choices, null, null, problem)));
        }
    }

    /** The page again, on the current revisions and with what was typed. */
    public Response refused(PairParameters pair, DecisionForm typed, BadInput refusal) {
        Judgement judgement;
        try {
            judgement = pair.judge(parties);
        } catch (BadInput gone) {
            return PageResponses.refused(gone, problem -> Templates.undecided(typed, problem));
        }
        List<StoredHost> choices = judgement.system().isHost() ? hosts.all() : List.of();
        DecisionView decision = approvals.toDecide(judgement, typed);
        return PageResponses.refused(
                refusal, problem -> Templates.verdict(pair, choices, judgement, decision, problem));
    }

    /** A report is only ever shown at an address that names its revisions. */
    @GET
    @Path("report")
    public Response report(@BeanParam PairParameters pair) {
        Judgement judgement = pair.judge(parties);
        return pair.pinsBoth()
                ? PageResponses.ok(Templates.report(
                        judgement,
                        approvals.toRead(judgement),
                        List.of(judgement.system(), judgement.candidate()),
                        LocalDate.now(ZoneOffset.UTC)))
                : PageResponses.seeOther("/compatibility/report?" + PairParameters.pinnedQuery(judgement));
    }
}
