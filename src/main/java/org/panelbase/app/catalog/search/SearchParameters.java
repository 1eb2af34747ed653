package org.panelbase.app.catalog.search;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.panelbase.platform.http.Paging;

/** The query parameters of a catalogue search. */
public record SearchParameters(
        @Parameter(
                description = "Part of a model number, maker or alias; or label text, or an EDID product ID",
                example = "b156 han")
        @RestQuery
        @Nullable
        String q,

        @Parameter(
                description =
                        "Repeats: key, operator and value, as in optical.luminance>=300, mechanical.weight.max<0.3kg or interface.type=LVDS")
        @RestQuery
        List<String> filter,

        @Parameter(
                description = "id, manufacturer, model or a spec's key; a leading - descends",
                example = "-optical.luminance")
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

    public SearchQuery query() {
        return SearchQuery.parse(q, filter, sort);
    }

    public Paging paging() {
        return Paging.of(page, size);
    }
}
