package org.panelbase.app.partslist;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.panelbase.app.catalog.PanelStore;
import org.panelbase.app.partslist.CheckedRow.Offers;
import org.panelbase.app.partslist.CheckedRow.RowOutcome;
import org.panelbase.app.replacement.Ranking;
import org.panelbase.app.replacement.Substitutes;
import org.panelbase.app.replacement.approval.Approval;
import org.panelbase.app.replacement.approval.Decisions;
import org.panelbase.compat.rules.Replacement;
import org.panelbase.pinout.ConnectorFamily;
import org.panelbase.platform.http.Paging;

/** The verdicts and substitutes of one list. Each is worked out once, however many rows ask for it. */
final class ListVerdicts {
    private static final int SUBSTITUTES_PER_ROW = 3;
    private static final int APPROVED_PER_ROW = 10;

    private record Pair(ListedPart original, ListedPart candidate) {}

    private final PanelStore store;
    private final Substitutes substitutes;
    private final List<ConnectorFamily> families;
    private final Decisions decisions;
    private final Instant searchesEnd;
    private final Map<Pair, ListedVerdict> judged = new ConcurrentHashMap<>();
    private final Map<ListedPart, Offers> offered = new ConcurrentHashMap<>();

    ListVerdicts(
            PanelStore store,
            Substitutes substitutes,
            List<ConnectorFamily> families,
            Decisions decisions,
            Instant searchesEnd) {
        this.store = store;
        this.substitutes = substitutes;
        this.families = families;
        this.decisions = decisions;
        this.searchesEnd = searchesEnd;
    }

    ListedVerdict judge(FoundPanel original, FoundPanel candidate) {
        return judged.computeIfAbsent(
                new Pair(original.part(), candidate.part()),
                pair -> ListedVerdict.of(
                        pair.original(),
                        pair.candidate(),
                        Replacement.check(original.side(), candidate.side(), families),
                        decisions));
    }

    Offers offersFor(FoundPanel original) {
        return offered.computeIfAbsent(
                original.part(),
                unused -> Instant.now().isBefore(searchesEnd)
                        ? search(original)
                        : new Offers(
                                RowOutcome.NOT_SEARCHED,
                                "The time for this list ran out before this row.",
                                List.of(),
                                List.of()));
    }

    /** A record without pins is "unknown" in any system, so only panels that are known to work are substitutes. */
    private Offers search(FoundPanel original) {
        Ranking ranking = substitutes.find(original.side(), new Paging(1, SUBSTITUTES_PER_ROW), false);
        List<ListedVerdict> found = ranking.items().stream()
                .filter(one -> one.verdict().works())
                .map(one -> ListedVerdict.of(original.part(), ListedPart.of(one.stored()), one.assessment(), decisions))
                .toList();
        if (found.isEmpty()) {
            String why = (ranking.cutShort() ? "None of the closest panels" : "No panel in the catalogue")
                    + " is known to replace it, discontinued ones aside."
                    + (ranking.items().isEmpty() ? "" : " Some cannot be judged, because facts are missing.");
            return new Offers(RowOutcome.NO_SUBSTITUTE, why, found, approvedFor(original));
        }
        ListedVerdict best = found.get(0);
        Approval decision = best.approval();
        String message = "The row names no candidate. The best substitute is "
                + best.panel().name() + ". " + best.summary() + (decision == null ? "" : " " + decision.sentence());
        return new Offers(RowOutcome.SUBSTITUTES, message, found, approvedFor(original));
    }

    /** The search may not find them: one may be approved with an adapter, or rank lower than others. */
    private List<ListedVerdict> approvedFor(FoundPanel original) {
        List<String> ids = decisions.approvedFor(original.part().id());
        return ids.isEmpty()
                ? List.of()
                : store.findAll(ids).values().stream()
                        .limit(APPROVED_PER_ROW)
                        .map(stored -> judge(original, FoundPanel.of(stored)))
                        .toList();
    }
}
