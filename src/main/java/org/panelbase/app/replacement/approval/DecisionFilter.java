package org.panelbase.app.replacement.approval;

import jakarta.validation.constraints.Min;
import org.apache.commons.lang3.StringUtils;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.panelbase.app.replacement.PanelOrHost;
import org.panelbase.platform.http.Links;

/** The query parameters of the list of decisions. */
public record DecisionFilter(
        @Parameter(description = "true lists only the stale ones") @RestQuery("stale")
        boolean stale,

        @Parameter(description = "approved or rejected") @RestQuery("decision") @Nullable
        Decision decision,

        @Parameter(description = "Only those for this original panel: its id, model or alias") @RestQuery @Nullable
        String from,

        @Parameter(description = "Only those for this host profile: its id, name or alias") @RestQuery @Nullable
        String host,

        @Parameter(description = "Only those on this candidate, which shows where it is used") @RestQuery @Nullable
        String to,

        @Parameter(description = "The next of the page before") @RestQuery("after") @Min(1) @Nullable
        Integer after) {

    public DecisionFilter {
        from = StringUtils.stripToNull(from);
        host = StringUtils.stripToNull(host);
        to = StringUtils.stripToNull(to);
    }

    static DecisionFilter approvedFor(PanelOrHost system) {
        return system.isHost()
                ? new DecisionFilter(false, Decision.APPROVED, null, system.id(), null, null)
                : new DecisionFilter(false, Decision.APPROVED, system.id(), null, null, null);
    }

    static DecisionFilter approvalsOf(String candidateId) {
        return new DecisionFilter(false, Decision.APPROVED, null, null, candidateId, null);
    }

    public boolean narrows() {
        return decision != null || from != null || host != null || to != null;
    }

    /** The page that goes on after a decision. */
    public String linkAfter(int id) {
        return "/approvals?after=" + id
                + (stale ? "&stale=true" : "")
                + part("decision", decision == null ? null : decision.code())
                + part("from", from)
                + part("host", host)
                + part("to", to);
    }

    private static String part(String name, @Nullable String value) {
        return value == null ? "" : "&" + name + "=" + Links.encode(value);
    }
}
