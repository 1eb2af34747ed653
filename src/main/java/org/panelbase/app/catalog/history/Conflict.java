package org.panelbase.app.catalog.history;

import java.util.List;
import org.panelbase.app.catalog.Revision;
import org.panelbase.app.catalog.StoredPanel;
import org.panelbase.panel.Panel;

/**
 * What others saved while a form was open.
 *
 * @param revision the newest one, which the editor has then seen
 * @param theirs what they changed
 * @param yours what saving the form would change in their revision
 */
public record Conflict(int revision, List<Revision> saves, PanelDiff theirs, PanelDiff yours) {
    static Conflict of(PanelEdits.Base base, Panel mine, StoredPanel current, List<Revision> history) {
        return new Conflict(
                current.revision(),
                history.stream()
                        .filter(save -> save.revision() > base.revision() && save.revision() <= current.revision())
                        .toList(),
                PanelDiff.between(base.panel(), current.panel()),
                PanelDiff.between(current.panel(), PanelMerge.of(base.panel(), mine, current.panel())));
    }

    /** Those of their changes that saving the form would replace. */
    public PanelDiff undone() {
        return yours.alsoIn(theirs);
    }
}
