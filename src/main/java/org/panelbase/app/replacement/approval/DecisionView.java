package org.panelbase.app.replacement.approval;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.panelbase.app.replacement.Compatibility;
import org.panelbase.app.replacement.Judgement;
import org.panelbase.app.replacement.PanelOrHost;
import org.panelbase.compat.Finding;

/**
 * What the verdict's page and the report show of a pair's decision.
 *
 * @param history the latest entries, newest first
 * @param open whether an editor can decide on this page
 * @param typed a form that was refused
 */
public record DecisionView(
        Judgement judgement,
        @Nullable Approval approval,
        List<HistoryEntry> history,
        int historyTotal,
        boolean open,
        @Nullable DecisionForm typed) {

    /** For a draft, on which nobody can decide yet. */
    public static DecisionView none(Judgement judgement) {
        return new DecisionView(judgement, null, List.of(), 0, false, null);
    }

    public Pair pair() {
        return Pair.of(judgement);
    }

    public String findingsDigest() {
        return SeenFindings.digestOf(judgement.assessment());
    }

    /** Whether the decision was made on other records or revisions than those that are shown. */
    public boolean onOtherRevisions() {
        return approval != null
                && !(isOf(approval.from(), judgement.system()) && isOf(approval.to(), judgement.candidate()));
    }

    public String idOf(Finding check) {
        return PairCheck.of(check).id();
    }

    /** As the refused form had it, else as the decision has it. */
    public boolean ticked(Finding check) {
        return typed == null ? decided(check) : typed.ticked().contains(idOf(check));
    }

    /** Whether a decision that is not stale has ticked it. */
    public boolean decided(Finding finding) {
        if (approval == null || approval.stale()) {
            return false;
        }
        PairCheck check = PairCheck.of(finding);
        List<Boolean> ticks = approval.checks().stream()
                .filter(old -> old.code().equals(check.code()) && old.text().equals(check.text()))
                .map(Approval.DecidedCheck::ticked)
                .toList();
        return ticks.contains(true) && !ticks.contains(false);
    }

    private static boolean isOf(Compatibility.JudgedRecord decided, PanelOrHost shown) {
        return decided.id().equals(shown.id()) && decided.revision() == shown.revision();
    }
}
