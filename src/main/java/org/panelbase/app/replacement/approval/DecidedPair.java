package org.panelbase.app.replacement.approval;

import org.jspecify.annotations.Nullable;
import org.panelbase.app.replacement.Judgement;
import org.panelbase.panel.Lifecycle;

/**
 * A decision, with its pair as that is now.
 *
 * @param current null if either side is deleted
 */
public record DecidedPair(
        long id, Pair pair, Approval approval, @Nullable Judgement current) {
    public String systemName() {
        return current == null ? approval.from().name() : current.system().name();
    }

    public String candidateName() {
        return current == null ? approval.to().name() : current.candidate().name();
    }

    /** Whether the candidate can be bought on the strength of it. */
    public boolean usable() {
        return approval.valid()
                && current != null
                && current.candidate().side().panel().lifecycle() != Lifecycle.DISCONTINUED;
    }
}
