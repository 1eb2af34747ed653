package org.panelbase.app.lookalikes;

import org.jspecify.annotations.Nullable;
import org.panelbase.app.catalog.StoredPanel;
import org.panelbase.app.dumps.LibraryEntry;
import org.panelbase.edid.EdidIdentity;
import org.panelbase.panel.Panel;
import org.panelbase.panel.PictureFigures;

/**
 * The panel or library entry whose look-alikes are asked for.
 *
 * @param identity what its EDID calls it; absent for a panel without one
 * @param stored absent for a library entry
 */
public record Original(
        String id,
        Panel panel,
        PictureFigures figures,
        @Nullable EdidIdentity identity,
        @Nullable StoredPanel stored) {

    static Original of(StoredPanel stored) {
        Panel panel = stored.panel();
        return new Original(stored.id(), panel, PictureFigures.of(panel), LookIndex.identityOf(panel), stored);
    }

    static Original of(LibraryEntry entry) {
        Panel panel = entry.toPanel();
        return new Original(
                entry.id(), panel, PictureFigures.of(panel), entry.edid().identity(), null);
    }

    public Origin origin() {
        return stored == null ? Origin.LIBRARY : Origin.CATALOGUE;
    }

    public String link() {
        return origin().link(id);
    }
}
