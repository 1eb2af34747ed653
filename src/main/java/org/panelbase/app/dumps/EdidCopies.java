package org.panelbase.app.dumps;

import jakarta.inject.Singleton;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.panelbase.app.catalog.NameLookup;
import org.panelbase.app.catalog.PanelStore;
import org.panelbase.edid.Edid;
import org.panelbase.panel.Panel;

/** Makes an edited copy of a dump, held to the limits of its panel's record. */
@Singleton
final class EdidCopies {
    private final PanelStore store;
    private final NameLookup names;
    private final PanelFinder finder;

    EdidCopies(PanelStore store, NameLookup names, PanelFinder finder) {
        this.store = store;
        this.names = names;
        this.finder = finder;
    }

    /** Without a name, the panel is the first that has the same bytes, if there is one. */
    EdidCopy of(Edid dump, @Nullable String panelName, List<String> edits) {
        Panel panel = panelName == null || panelName.isBlank() ? withBytesOf(dump) : named(panelName);
        return EdidCopy.edited(dump, panel, edits);
    }

    Panel named(String name) {
        return store.get(names.resolve(name.strip())).panel();
    }

    private @Nullable Panel withBytesOf(Edid dump) {
        return finder.find(List.of(dump)).get(0).stream()
                .filter(match -> match.by() == MatchedBy.BYTES)
                .findFirst()
                .map(match -> store.get(match.id()).panel())
                .orElse(null);
    }
}
