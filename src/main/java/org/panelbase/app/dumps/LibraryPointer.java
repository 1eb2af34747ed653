package org.panelbase.app.dumps;

import jakarta.inject.Named;
import jakarta.inject.Singleton;
import java.util.List;
import org.panelbase.app.catalog.NameLookup;
import org.panelbase.panel.PanelNames;

/** Lets other features' pages point to the library: {@code inject:libraryPointer}. */
@Named
@Singleton
public final class LibraryPointer {
    private static final int MAX_MODELS = 3;

    private final EdidLibrary library;
    private final LibraryModels models;
    private final NameLookup panels;

    LibraryPointer(EdidLibrary library, LibraryModels models, NameLookup panels) {
        this.library = library;
        this.models = models;
        this.panels = panels;
    }

    /** The library's best models for a name that no panel of the catalogue has. */
    public List<LibraryModel> insteadOfAPanel(String name) {
        return panels.exactly(List.of(name)).getOrDefault(name, List.of()).isEmpty()
                ? models.best(name, MAX_MODELS)
                : List.of();
    }

    public Long count(String query) {
        return PanelNames.searchKey(query).isEmpty() ? 0 : library.count(query);
    }
}
