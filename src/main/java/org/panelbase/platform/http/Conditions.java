package org.panelbase.platform.http;

import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.core.HttpHeaders;
import org.jspecify.annotations.Nullable;

/** The headers that make a write conditional (RFC 9110, section 13.1). */
public record Conditions(
        @HeaderParam(HttpHeaders.IF_MATCH) @Nullable String ifMatch,
        @HeaderParam(HttpHeaders.IF_NONE_MATCH) @Nullable String ifNoneMatch) {
    /**
     * Both headers as one.
     *
     * @param withoutIfMatch what a write that names no revision is taken to believe
     */
    public Precondition precondition(Precondition withoutIfMatch) {
        Precondition matching = ETags.precondition(ifMatch, withoutIfMatch);
        return ifNoneMatch == null ? matching : new Precondition.AtNoneOf(ifNoneMatch, matching);
    }
}
