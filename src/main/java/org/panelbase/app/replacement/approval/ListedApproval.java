package org.panelbase.app.replacement.approval;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.panelbase.compat.Answers;
import org.panelbase.compat.Assessment;
import org.panelbase.compat.Verdict;

/**
 * A decision in a list. From and to are ids, and verdict and answers are the present ones, absent if a side is deleted.
 *
 * @param from absent if the system is a host
 * @param available whether the candidate is neither deleted nor discontinued
 */
public record ListedApproval(
        @Nullable String from,
        @Nullable String host,
        String to,
        boolean available,
        @Nullable Verdict verdict,
        @Nullable Answers answers,
        Approval approval) {

    public static List<ListedApproval> of(List<DecidedPair> items) {
        return items.stream().map(ListedApproval::of).toList();
    }

    private static ListedApproval of(DecidedPair item) {
        Pair pair = item.pair();
        Assessment current = item.assessment();
        return new ListedApproval(
                pair.onHost() ? null : pair.systemId(),
                pair.onHost() ? pair.systemId() : null,
                pair.candidateId(),
                item.available(),
                current == null ? null : current.verdict(),
                current == null ? null : current.answers(),
                item.approval());
    }
}
