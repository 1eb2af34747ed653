package org.panelbase.app.replacement.approval;

import org.jspecify.annotations.Nullable;
import org.panelbase.app.replacement.PanelOrHost;
import org.panelbase.compat.Assessment;
import org.panelbase.panel.Lifecycle;

/**
 * A decision, with its pair as that is now.
 *
 * @param system null if it is deleted
 * @param candidate null if it is deleted
 * @param assessment null if either is
 */
public record DecidedPair(
        int id,
        Pair pair,
        Approval approval,
        @Nullable PanelOrHost system,
        @Nullable PanelOrHost candidate,
        @Nullable Assessment assessment) {

    /** Whether the candidate is neither deleted nor discontinued. */
    public boolean available() {
        return candidate != null && candidate.side().panel().lifecycle() != Lifecycle.DISCONTINUED;
    }

    /** Whether the candidate can be bought on the strength of this decision. */
    public boolean usable() {
        return approval.valid() && available();
    }
}
