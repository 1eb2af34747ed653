package org.panelbase.app.partslist;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.panelbase.app.dumps.LibraryModel;

/**
 * What a name in a parts list stands for.
 *
 * @param id null unless exactly one panel has this name
 * @param problem why there is no id
 * @param suggestions ids of similar names, which are never used in its place
 * @param library the models of the EDID library that have this name, if no panel has it
 */
record PartMatch(@Nullable String id, String problem, List<String> suggestions, List<LibraryModel> library) {
    static PartMatch found(String id) {
        return new PartMatch(id, "", List.of(), List.of());
    }

    static PartMatch missing(String problem, List<String> suggestions) {
        return new PartMatch(null, problem, suggestions, List.of());
    }
}
