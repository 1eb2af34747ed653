package org.panelbase.app.catalog.history;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.panelbase.app.catalog.PanelStore;
import org.panelbase.app.catalog.Revision;
import org.panelbase.app.catalog.StoredPanel;
import org.panelbase.compat.Assessment;
import org.panelbase.compat.Side;
import org.panelbase.compat.rules.Replacement;
import org.panelbase.pinout.ConnectorFamily;
import org.panelbase.platform.http.TypedParameters;

/** Two revisions of one panel, in the order in which they are compared. */
public record RevisionPair(StoredPanel from, StoredPanel to) {
    /** Without numbers, it is the newest revision and the one before it. */
    public static RevisionPair of(PanelStore store, String id, @Nullable Integer from, @Nullable Integer to) {
        List<Revision> history = store.history(id);
        int oldest = history.get(0).revision();
        int newest = history.get(history.size() - 1).revision();
        int second = to == null ? newest : TypedParameters.inRange("to", to, oldest, newest);
        int first = from == null ? Math.max(oldest, second - 1) : TypedParameters.inRange("from", from, oldest, newest);
        return new RevisionPair(store.get(id, first), store.get(id, second));
    }

    public PanelDiff diff() {
        return PanelDiff.between(from.panel(), to.panel());
    }

    /** A panel built to the second revision, in a system that was built for the first. */
    Assessment assess(List<ConnectorFamily> added) {
        return Replacement.check(Side.of(from.panel()), Side.of(to.panel()), added);
    }
}
