package org.panelbase.app.finder;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;

/**
 * What the one search found, the closest match first.
 *
 * @param sure whether the first is beyond doubt what the text means
 */
public record SearchHits(List<SearchHit> items, boolean sure) {
    SearchHits limited(int ofEachKind) {
        var counts = new EnumMap<HitKind, Integer>(HitKind.class);
        var kept = new ArrayList<SearchHit>();
        for (SearchHit hit : items) {
            if (counts.merge(hit.kind(), 1, Integer::sum) <= ofEachKind) {
                kept.add(hit);
            }
        }
        return new SearchHits(kept, sure);
    }
}
