package org.panelbase.app.replacement;

import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.panelbase.app.catalog.StoredPanel;
import org.panelbase.compat.Side;
import org.panelbase.panel.Edition;
import org.panelbase.panel.Panel;

/** A panel or host profile, at the revision that a verdict rests on. A draft has revision 0. */
public record PanelOrHost(String id, int revision, String name, Side side) {
    public static PanelOrHost of(StoredPanel stored) {
        return new PanelOrHost(stored.id(), stored.revision(), stored.panel().name(), Side.of(stored.panel()));
    }

    public static PanelOrHost of(StoredHost stored) {
        return new PanelOrHost(stored.id(), stored.revision(), stored.host().name(), Side.of(stored.host()));
    }

    /** A panel as it was read from a datasheet, which may not tell its maker or model. */
    public static PanelOrHost ofDraft(Panel read) {
        Panel panel = read.toBuilder()
                .named(read.manufacturer(), read.model().isBlank() ? "Unnamed panel" : read.model())
                .unreviewed(true)
                .build();
        return new PanelOrHost(panel.id(), 0, panel.name().strip(), Side.of(panel));
    }

    public boolean isDraft() {
        return revision == 0;
    }

    public boolean isHost() {
        return side.isHost();
    }

    /** A panel's model without its maker. */
    public String shortName() {
        return isHost() ? name : side.panel().model();
    }

    /** The datasheet that the record follows, in words; empty if it names none. */
    public String edition() {
        Edition sheet = side.panel().datasheet();
        return sheet == null
                ? ""
                : Stream.of(
                                sheet.version() == null ? "" : "version " + sheet.version(),
                                Objects.toString(sheet.date(), ""),
                                sheet.status() == null ? "" : sheet.status().code(),
                                sheet.hardwareCode() == null ? "" : "hardware code " + sheet.hardwareCode())
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining(", "));
    }
}
