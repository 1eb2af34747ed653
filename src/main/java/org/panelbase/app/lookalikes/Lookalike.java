package org.panelbase.app.lookalikes;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.panelbase.app.replacement.approval.Approval;
import org.panelbase.compat.Assessment;
import org.panelbase.compat.Tradeoff;
import org.panelbase.panel.Panel;
import org.panelbase.panel.PictureFigures;

/**
 * A panel or library model that looks like the original.
 *
 * @param record absent for a library model
 * @param assessment present only if both it and the original have a record
 */
public record Lookalike(
        Origin origin,
        String id,
        String manufacturer,
        String model,
        PictureFigures figures,
        List<Tradeoff> tradeoffs,
        @Nullable Panel record,
        @Nullable Assessment assessment,
        @Nullable Approval approval) {

    public String link() {
        return origin.link(id);
    }

    /** Why there is no verdict; null if there is one. */
    public @Nullable String notice() {
        if (origin == Origin.LIBRARY) {
            return "Known only by its EDID. Its pins and supplies are not known, so it gets no verdict.";
        }
        return assessment == null ? "The original's pins and supplies are not known, so there is no verdict." : null;
    }
}
