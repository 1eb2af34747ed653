package org.panelbase.app.dumps;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.panelbase.app.catalog.ListedIds;
import org.panelbase.app.catalog.PanelStore;
import org.panelbase.app.catalog.StoredPanel;
import org.panelbase.panel.Panel;
import org.panelbase.panel.PanelNames;
import org.panelbase.panel.comparison.Comparison;
import org.panelbase.platform.http.Links;
import org.panelbase.text.BadInput;

/** Library entries side by side, after any panels of the catalogue that they are held against. */
public record LibraryComparison(List<Panel> panels, List<LibraryEntry> entries) {

    static LibraryComparison read(
            List<String> panelNames, List<String> entryNames, PanelStore store, EdidLibrary library) {
        List<String> panelIds = ListedIds.read(panelNames, store);
        List<String> entryIds = Links.panelNames(entryNames).stream()
                .map(PanelNames::searchKey)
                .distinct()
                .toList();
        int count = panelIds.size() + entryIds.size();
        if (entryIds.isEmpty() || count < Comparison.FEWEST_PANELS || count > Comparison.MOST_PANELS) {
            throw BadInput.parameter(
                    "entries",
                    "Choose " + Comparison.FEWEST_PANELS + " to " + Comparison.MOST_PANELS
                            + " different library entries, not " + entryIds.size()
                            + ". Panels of the catalogue may take the place of all but one.");
        }
        return new LibraryComparison(
                store.getAll(panelIds).stream().map(StoredPanel::panel).toList(),
                entryIds.stream().map(library::get).toList());
    }

    public List<Panel> all() {
        return Stream.concat(panels.stream(), entries.stream().map(LibraryEntry::toPanel))
                .toList();
    }

    /** Only the rows that an entry states. An entry's column has the entry's id. */
    Comparison comparison() {
        Comparison whole = Comparison.of(all());
        var columns = new ArrayList<>(whole.panels());
        for (int index = panels.size(); index < columns.size(); index++) {
            Comparison.Column column = columns.get(index);
            columns.set(
                    index,
                    new Comparison.Column(
                            entries.get(index - panels.size()).id(), column.manufacturer(), column.model()));
        }
        return new Comparison(
                columns,
                whole.rows().stream()
                        .filter(row -> row.values().stream()
                                .skip(panels.size())
                                .anyMatch(value -> !value.describe().isEmpty()))
                        .toList());
    }
}
