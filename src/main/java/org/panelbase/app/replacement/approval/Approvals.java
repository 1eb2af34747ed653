package org.panelbase.app.replacement.approval;

import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.panelbase.app.catalog.PanelStore;
import org.panelbase.app.catalog.connectors.FamilyStore;
import org.panelbase.app.replacement.HostStore;
import org.panelbase.app.replacement.Judgement;
import org.panelbase.app.replacement.PanelOrHost;
import org.panelbase.compat.Assessment;
import org.panelbase.compat.rules.Replacement;
import org.panelbase.pinout.ConnectorFamily;
import org.panelbase.platform.http.Paging;

/** Reads decisions. Whether one is stale is worked out on each request, so no change has to announce itself. */
@Singleton
public final class Approvals {
    private final DecisionStore store;
    private final PanelStore panels;
    private final HostStore hosts;
    private final FamilyStore families;

    Approvals(DecisionStore store, PanelStore panels, HostStore hosts, FamilyStore families) {
        this.store = store;
        this.panels = panels;
        this.hosts = hosts;
        this.families = families;
    }

    /** In one query. */
    public Decisions onPanels(Collection<String> originalIds) {
        return new Decisions(store.onSystems(false, originalIds));
    }

    public Decisions on(PanelOrHost system) {
        return new Decisions(store.onSystems(system.isHost(), List.of(system.id())));
    }

    /**
     * Null if the pair has no decision. The judgement may be of old revisions: the decision is then stale unless it
     * covers both those and the current ones.
     */
    public @Nullable Approval of(Judgement shown) {
        StoredDecision stored = store.current(Pair.of(shown)).orElse(null);
        if (stored == null) {
            return null;
        }
        Approval now = judge(List.of(stored)).get(0).approval();
        return now.stale()
                ? now
                : stored.against(
                        shown.assessment(),
                        "It holds for the current revisions, but those that are shown here have other findings.");
    }

    /** With a form for a new decision, which is given what was typed into a refused one. */
    public DecisionView toDecide(Judgement shown, @Nullable DecisionForm typed) {
        Pair pair = Pair.of(shown);
        // Counted first, so that the form never vouches for a decision that the page does not show.
        int total = store.count(pair);
        List<HistoryEntry> history = total == 0 ? List.of() : store.history(pair, Paging.of(null, null));
        return new DecisionView(shown, of(shown), history, total, !pair.onePanel(), typed);
    }

    public DecisionView toRead(Judgement shown) {
        return new DecisionView(shown, of(shown), List.of(), 0, false, null);
    }

    /** Holds each decision against the current revisions of its pair. */
    List<DecidedPair> judge(List<StoredDecision> decisions) {
        if (decisions.isEmpty()) {
            return List.of();
        }
        Set<String> panelIds = new HashSet<>();
        Set<String> hostIds = new HashSet<>();
        for (StoredDecision stored : decisions) {
            (stored.pair().onHost() ? hostIds : panelIds).add(stored.pair().systemId());
            panelIds.add(stored.pair().candidateId());
        }
        Map<String, PanelOrHost> panelsById = new HashMap<>();
        panels.findAll(panelIds).forEach((id, stored) -> panelsById.put(id, PanelOrHost.of(stored)));
        Map<String, PanelOrHost> hostsById = new HashMap<>();
        hosts.findAll(hostIds).forEach(stored -> hostsById.put(stored.id(), PanelOrHost.of(stored)));
        List<ConnectorFamily> added = families.added();
        return decisions.stream()
                .map(stored -> judge(
                        stored,
                        (stored.pair().onHost() ? hostsById : panelsById)
                                .get(stored.pair().systemId()),
                        panelsById.get(stored.pair().candidateId()),
                        added))
                .toList();
    }

    private static DecidedPair judge(
            StoredDecision stored,
            @Nullable PanelOrHost system,
            @Nullable PanelOrHost candidate,
            List<ConnectorFamily> added) {
        if (system == null || candidate == null) {
            String gone = system != null ? "candidate" : stored.pair().onHost() ? "host profile" : "original";
            Approval approval = stored.staleBecause("The " + gone + " has been deleted since.");
            return new DecidedPair(stored.id(), stored.pair(), approval, system, candidate, null);
        }
        Assessment assessment = Replacement.check(system.side(), candidate.side(), added);
        return new DecidedPair(stored.id(), stored.pair(), stored.against(assessment), system, candidate, assessment);
    }
}
