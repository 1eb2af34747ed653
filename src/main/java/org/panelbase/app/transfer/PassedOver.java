package org.panelbase.app.transfer;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** What an import leaves out of a sheet, so that its report can say so. */
final class PassedOver {
    private static final int MAX_LISTED = 100;

    private final Set<String> columns = new LinkedHashSet<>();
    private final List<String> skipped = new ArrayList<>();
    private int unlisted;

    void column(String name) {
        if (columns.size() < MAX_LISTED) {
            columns.add(name);
        }
    }

    void skip(String what, String why) {
        if (skipped.size() < MAX_LISTED) {
            skipped.add("Skipped " + what + ", which " + why + ".");
        } else {
            unlisted++;
        }
    }

    List<String> columns() {
        return List.copyOf(columns);
    }

    /** Worksheets and lines, a sentence for each. */
    List<String> skipped() {
        return unlisted == 0
                ? List.copyOf(skipped)
                : Stream.concat(skipped.stream(), Stream.of("Skipped " + unlisted + " more."))
                        .toList();
    }
}
