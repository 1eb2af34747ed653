package org.panelbase.app.lookalikes;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.panelbase.platform.http.Paging;
import org.panelbase.text.BadInput;
import org.panelbase.text.Coded;

/** The query parameters of a list of look-alikes. */
public record LookalikeParameters(
        @Parameter(description = "catalogue or library; both if absent") @RestQuery("origin") @Nullable
        String origin,

        @Parameter(description = "true keeps only those with as many pixels") @RestQuery("sameResolution")
        boolean sameResolution,

        @Parameter(
                description = "true lists those of the same size whose interface is not stated, in place of the others")
        @RestQuery("unstatedInterface")
        boolean unstatedInterface,

        @Parameter(description = "Counted from 1") @RestQuery("page") @Min(1) @Max(Paging.MAX_PAGE) @Nullable
        Integer page,

        @Parameter(description = "From 1 to 200; 25 if absent")
        @RestQuery("size")
        @Min(1)
        @Max(Paging.MAX_SIZE)
        @Nullable
        Integer size) {

    public Paging paging() {
        return Paging.of(page, size);
    }

    boolean includes(Origin wanted) {
        return origin == null
                || origin.isBlank()
                || wanted
                        == Coded.find(Origin.class, origin)
                                .orElseThrow(() -> BadInput.parameter("origin", "Must be catalogue or library."));
    }
}
