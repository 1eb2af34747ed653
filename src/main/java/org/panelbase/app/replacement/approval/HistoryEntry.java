package org.panelbase.app.replacement.approval;

import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.panelbase.app.replacement.Compatibility.JudgedRecord;
import org.panelbase.compat.Verdict;

/**
 * A decision or a withdrawal, as it was made. A withdrawal has only its author and time.
 *
 * @param findings each in words
 */
@Schema(name = "ApprovalHistoryEntry")
public record HistoryEntry(
        boolean withdrawal,
        @Nullable Decision decision,
        String author,
        Instant decidedAt,
        @Nullable String note,
        @Nullable String reason,
        @Nullable JudgedRecord from,
        @Nullable JudgedRecord to,
        @Nullable Verdict verdict,
        List<Approval.DecidedCheck> checks,
        List<String> findings) {

    static HistoryEntry of(StoredDecision stored) {
        StoredDecision.Grounds grounds = stored.grounds();
        return new HistoryEntry(
                false,
                stored.decision(),
                stored.author(),
                stored.decidedAt(),
                grounds.note(),
                grounds.reason(),
                grounds.from(),
                grounds.to(),
                grounds.verdict(),
                grounds.checks(),
                grounds.seen().findings().stream().map(SeenFinding::text).toList());
    }

    static HistoryEntry ofWithdrawal(String author, Instant at) {
        return new HistoryEntry(true, null, author, at, null, null, null, null, null, List.of(), List.of());
    }
}
