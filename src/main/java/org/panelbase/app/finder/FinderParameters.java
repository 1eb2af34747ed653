package org.panelbase.app.finder;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.panelbase.app.catalog.search.SearchQuery;

/** The query parameters of the one search. */
public record FinderParameters(
        @Parameter(
                description = "A name or a part of one, label text, or an EDID product ID as a system shows it",
                example = "B156HAN07.0 HW0A")
        @RestQuery
        @Nullable
        String q,

        @Parameter(description = "Repeats: where to search; everywhere if absent") @RestQuery("kind")
        List<HitKind> kind) {

    String text() {
        return SearchQuery.checkedText(q);
    }

    Set<HitKind> kinds() {
        return kind.isEmpty() ? EnumSet.allOf(HitKind.class) : EnumSet.copyOf(kind);
    }
}
