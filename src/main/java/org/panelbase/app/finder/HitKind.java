package org.panelbase.app.finder;

import org.panelbase.text.Coded;

/** Where a hit is kept. */
public enum HitKind implements Coded {
    PANEL("Panel", "Panels", "/?q="),
    HOST("Host", "Host profiles", "/hosts?q="),
    LIBRARY("Library only", "Only in the EDID library, without a datasheet", "/edid/library?q=");

    private final String label;
    private final String heading;
    private final String ownSearch;

    HitKind(String label, String heading, String ownSearch) {
        this.label = label;
        this.heading = heading;
        this.ownSearch = ownSearch;
    }

    public String label() {
        return label;
    }

    public String heading() {
        return heading;
    }

    /** The address that lists every hit of this kind, up to its text. */
    public String ownSearch() {
        return ownSearch;
    }
}
