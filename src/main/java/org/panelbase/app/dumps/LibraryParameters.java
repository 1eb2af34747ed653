package org.panelbase.app.dumps;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.panelbase.platform.http.Paging;

/** The query parameters of a search of the library. */
public record LibraryParameters(
        @Parameter(description = "Maker, model, product ID or resolution, or the text of a label", example = "b133")
        @RestQuery
        @Nullable
        String q,

        @Parameter(description = "Repeats, as in the catalogue: size=15.6, timing.frame-rate>=120 or year>=2020")
        @RestQuery
        List<String> filter,

        @Parameter(description = "model, manufacturer or the key of a figure; a leading - descends")
        @RestQuery
        @Nullable
        String sort,

        @Parameter(description = "Counted from 1") @RestQuery("page") @Min(1) @Max(Paging.MAX_PAGE) @Nullable
        Integer page,

        @Parameter(description = "From 1 to 200; 25 if absent")
        @RestQuery("size")
        @Min(1)
        @Max(Paging.MAX_SIZE)
        @Nullable
        Integer size) {

    LibraryQuery query() {
        return LibraryQuery.parse(q, filter, sort);
    }

    Paging paging() {
        return Paging.of(page, size);
    }
}
