package org.panelbase.app.replacement.approval;

import org.panelbase.app.replacement.Judgement;
import org.panelbase.platform.http.Links;

/** A candidate in a system, by their ids. The other way round is another pair. */
public record Pair(boolean onHost, String systemId, String candidateId) {
    static Pair of(Judgement judgement) {
        return new Pair(
                judgement.system().isHost(),
                judgement.system().id(),
                judgement.candidate().id());
    }

    boolean onePanel() {
        return !onHost && systemId.equals(candidateId);
    }

    /** Of its routes, below the API's root. */
    public String path() {
        return (onHost ? Links.host(systemId) : Links.panel(systemId)) + "/approvals/" + Links.encode(candidateId);
    }

    /** As the verdict's page and route take it. */
    public String query() {
        return (onHost ? "host=" : "from=") + Links.encode(systemId) + "&to=" + Links.encode(candidateId);
    }
}
