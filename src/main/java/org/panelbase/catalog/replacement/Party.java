package org.panelbase.catalog.replacement;

import org.jspecify.annotations.Nullable;
import org.panelbase.catalog.StoredPanel;
import org.panelbase.catalog.hosts.StoredHost;
import org.panelbase.compat.Side;
import org.panelbase.panel.Edition;

/** A stored panel or host profile, at the revision that a verdict rests on. */
public record Party(String id, int revision, String name, Side side) {
    public static Party of(StoredPanel stored) {
        return new Party(stored.id(), stored.revision(), stored.panel().name(), Side.of(stored.panel()));
    }

    public static Party of(StoredHost stored) {
        return new Party(stored.id(), stored.revision(), stored.host().name(), Side.of(stored.host()));
    }

    public boolean isHost() {
        return side.isHost();
    }

    /** A panel's model without its maker. */
    public String shortName() {
        return isHost() ? name : side.panel().model();
    }

    public @Nullable Edition datasheet() {
        return side.panel().datasheet();
    }
}
