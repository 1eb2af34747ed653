package org.panelbase.app.replacement.approval;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.panelbase.app.replacement.Judgement;
import org.panelbase.app.replacement.PanelsAndHosts;
import org.panelbase.text.BadInput;

/** Records decisions and withdrawals. */
@ApplicationScoped
@Transactional
class DecisionWriter {
    private final DecisionStore store;
    private final PanelsAndHosts parties;

    DecisionWriter(DecisionStore store, PanelsAndHosts parties) {
        this.store = store;
        this.parties = parties;
    }

    /** A revision that is saved at the same moment needs no lock: it makes the decision stale like any later one. */
    Approval decide(Pair named, DecisionRequest request, String author) {
        Judgement current = judge(named, null, null);
        Pair pair = Pair.of(current);
        if (pair.onePanel()) {
            throw BadInput.invalid("A panel needs no decision to stand in for itself.");
        }
        Judgement seen = judge(pair, request.fromRevision(), request.toRevision());
        String digest = SeenFindings.digestOf(current.assessment());
        if (!digest.equals(SeenFindings.digestOf(seen.assessment()))
                || !digest.equals(Objects.requireNonNullElse(request.findingsDigest(), digest))) {
            throw new BadInput(
                    BadInput.Reason.STALE,
                    "The findings have changed since you read them, so nothing was saved. Read them again, then decide.");
        }
        StoredDecision.Grounds grounds = request.groundsIn(seen);
        store.lock(pair);
        if (request.historyTotal() != null && request.historyTotal() != store.count(pair)) {
            throw new BadInput(
                    BadInput.Reason.STALE,
                    "The pair's decision has changed meanwhile, so nothing was saved. Read it, then decide.");
        }
        store.append(pair, request.decision(), grounds, author);
        return store.current(pair).orElseThrow().against(current.assessment());
    }

    void withdraw(Pair named, String author) {
        Pair pair = resolve(named);
        store.lock(pair);
        if (store.current(pair).isEmpty()) {
            throw BadInput.notFound(
                    "There is no decision on " + pair.candidateId() + " for " + pair.systemId() + ".", List.of());
        }
        store.appendWithdrawal(pair, author);
    }

    /** By ids, a pair with a history is also found after a side has been deleted. */
    Pair resolve(Pair named) {
        return store.count(named) > 0 ? named : Pair.of(judge(named, null, null));
    }

    private Judgement judge(Pair pair, @Nullable Integer fromRevision, @Nullable Integer toRevision) {
        return parties.judge(
                pair.onHost()
                        ? parties.host(pair.systemId(), fromRevision)
                        : parties.panel(pair.systemId(), fromRevision),
                parties.panel(pair.candidateId(), toRevision));
    }
}
