package org.panelbase.app.replacement.approval;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.panelbase.app.replacement.Compatibility.JudgedRecord;
import org.panelbase.compat.Assessment;
import org.panelbase.compat.Verdict;

/**
 * One decision, as it was made.
 *
 * @param id rises with each decision or withdrawal
 * @param hostDeletedSince a profile made under the id of a deleted one may be another product's
 */
record StoredDecision(
        int id,
        Pair pair,
        Decision decision,
        String author,
        Instant decidedAt,
        Grounds grounds,
        boolean hostDeletedSince) {

    /** What is stored as JSON. */
    record Grounds(
            @Nullable String note,
            @Nullable String reason,
            JudgedRecord from,
            JudgedRecord to,
            Verdict verdict,
            List<Approval.DecidedCheck> checks,
            SeenFindings seen) {}

    Approval against(Assessment assessment) {
        return against(assessment, "The findings have changed since.");
    }

    Approval against(Assessment assessment, String ifChanged) {
        if (hostDeletedSince) {
            return staleBecause("The host profile has been deleted since.");
        }
        List<FindingChange> changes = grounds.seen().changesIn(assessment);
        return approval(changes.isEmpty() ? null : ifChanged, changes);
    }

    Approval staleBecause(String why) {
        return approval(why, List.of());
    }

    private Approval approval(@Nullable String staleBecause, List<FindingChange> changes) {
        return new Approval(
                decision,
                staleBecause != null,
                grounds.note(),
                grounds.reason(),
                author,
                decidedAt,
                grounds.from(),
                grounds.to(),
                grounds.verdict(),
                grounds.checks(),
                staleBecause,
                changes);
    }
}
