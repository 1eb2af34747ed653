package org.panelbase.app.partslist;

import org.panelbase.app.catalog.StoredPanel;
import org.panelbase.compat.Side;

/** A panel that a list names: as the answer shows it, and as it is judged. */
record FoundPanel(ListedPart part, Side side) {
    static FoundPanel of(StoredPanel stored) {
        return new FoundPanel(ListedPart.of(stored), Side.of(stored.panel()));
    }
}
