package org.panelbase.app.catalog.search;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.panelbase.spec.Bound;

/** A range without typ, such as a temperature range, is judged by the end that the question points to. */
enum RangeEnd {
    LOW,
    HIGH;

    /** The first of these that is printed counts. Where a search names a bound, only that one does. */
    List<Bound> bounds(@Nullable Bound named) {
        if (named != null) {
            return List.of(named);
        }
        return this == LOW ? List.of(Bound.TYP, Bound.MIN, Bound.MAX) : List.of(Bound.TYP, Bound.MAX, Bound.MIN);
    }
}
