package org.panelbase.app.lookalikes;

import org.panelbase.platform.http.Links;
import org.panelbase.text.Coded;

/** Where a panel is known from: a datasheet, or only its EDID. */
public enum Origin implements Coded {
    CATALOGUE,
    LIBRARY;

    String link(String id) {
        return this == CATALOGUE ? Links.panel(id) : "/edid/library/" + id;
    }
}
