package org.panelbase.app.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.panelbase.platform.http.Links;

/** Reads the ids of a {@code panels} parameter, where a comma may part two ids or belong to one, as in "Co., Ltd.". */
public final class ListedIds {
    private static final int MAX_COMMAS_IN_AN_ID = 4;

    /** A longer list is refused for its length anyway. */
    private static final int MAX_PARTS = 50;

    private ListedIds() {}

    /** Parts that together are the id of a stored panel stay together. */
    public static List<String> read(List<String> parameters, PanelStore store) {
        List<String> parts = parameters.size() == 1 ? List.of(parameters.get(0).split(",", -1)) : List.of();
        if (parts.size() < 2 || parts.size() > MAX_PARTS) {
            return Links.panelNames(parameters);
        }
        Set<String> stored = store.everStored(IntStream.range(0, parts.size())
                .boxed()
                .flatMap(start -> joinings(parts, start).stream())
                .map(PanelStore::asStored)
                .toList());
        List<String> ids = new ArrayList<>();
        int start = 0;
        while (start < parts.size()) {
            List<String> joinings = joinings(parts, start);
            int commas = joinings.size() - 1;
            while (commas > 0 && !stored.contains(PanelStore.asStored(joinings.get(commas)))) {
                commas--;
            }
            ids.add(joinings.get(commas));
            start += commas + 1;
        }
        return ids.stream().filter(id -> !id.isEmpty()).distinct().toList();
    }

    /** The part alone, then with one more of those after it each time. */
    private static List<String> joinings(List<String> parts, int start) {
        return IntStream.rangeClosed(start + 1, Math.min(parts.size(), start + 1 + MAX_COMMAS_IN_AN_ID))
                .mapToObj(end -> String.join(",", parts.subList(start, end)).strip())
                .toList();
    }
}
