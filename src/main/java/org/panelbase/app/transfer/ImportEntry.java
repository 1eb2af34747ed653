package org.panelbase.app.transfer;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.panelbase.app.catalog.StoredPanel;
import org.panelbase.panel.Panel;

/**
 * One record of an imported file.
 *
 * @param ids under which its panel may be stored, the likeliest first. The last stands for a panel that is new
 * @param size its length in the file, which bounds how many are held at once
 * @param result makes the panel to store, in its stored form, from the one that is stored now
 * @param merges whether the result keeps parts of the stored panel, which must then not change meanwhile
 */
record ImportEntry(
        Place place, List<String> ids, int size, Function<Optional<StoredPanel>, Panel> result, boolean merges) {
    String idAmong(Set<String> stored) {
        return ids.stream().filter(stored::contains).findFirst().orElse(ids.get(ids.size() - 1));
    }
}
