package org.panelbase.app.replacement;

import jakarta.validation.constraints.Min;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.panelbase.platform.http.Links;
import org.panelbase.text.BadInput;

/** The query parameters that name a system and a candidate for it. */
public record PairParameters(
        @Parameter(
                description = "The panel that the system was built for: its id, model or alias",
                example = "auo-b156han07.0")
        @RestQuery
        @Nullable
        String from,

        @Parameter(description = "A host profile, in place of from: its id, name or alias") @RestQuery @Nullable
        String host,

        @Parameter(description = "The candidate: its id, model or alias", example = "auo-g156han01.0", required = true)
        @RestQuery
        @Nullable
        String to,

        @Parameter(description = "A revision of from or host; the current one if absent")
        @RestQuery("fromRevision")
        @Min(1)
        @Nullable
        Integer fromRevision,

        @Parameter(description = "A revision of the candidate; the current one if absent")
        @RestQuery("toRevision")
        @Min(1)
        @Nullable
        Integer toRevision) {

    /** For a candidate that is not stored. */
    public static PairParameters ofSystem(@Nullable String from, @Nullable String host) {
        return new PairParameters(from, host, null, null, null);
    }

    /** The query that names this pair as it is now. */
    public static String query(PanelOrHost system, String candidateId) {
        return (system.isHost() ? "host=" : "from=") + Links.encode(system.id()) + "&to=" + Links.encode(candidateId);
    }

    /** The query that keeps naming these revisions. */
    public static String pinnedQuery(Judgement judgement) {
        return query(judgement.system(), judgement.candidate().id()) + "&fromRevision="
                + judgement.system().revision() + "&toRevision="
                + judgement.candidate().revision();
    }

    public Judgement judge(PanelsAndHosts parties) {
        PanelOrHost system = system(parties);
        if (!namesCandidate()) {
            throw BadInput.parameter("to", "Is required: the panel that is to go into the system.");
        }
        return parties.judge(system, parties.panel(String.valueOf(to), toRevision));
    }

    public PanelOrHost system(PanelsAndHosts parties) {
        if (isGiven(from) == isGiven(host)) {
            throw BadInput.parameter("from", "Give either from, the original panel, or host, a host profile.");
        }

        return isGiven(from)
                ? parties.panel(String.valueOf(from), fromRevision)
                : parties.host(String.valueOf(host), fromRevision);
    }

    public boolean namesSystem() {
        return isGiven(from) || isGiven(host);
    }

    public boolean namesCandidate() {
        return isGiven(to);
    }

    public boolean pinsBoth() {
        return fromRevision != null && toRevision != null;
    }

    public boolean pinsAny() {
        return fromRevision != null || toRevision != null;
    }

    private static boolean isGiven(@Nullable String text) {
        return text != null && !text.isBlank();
    }
}
