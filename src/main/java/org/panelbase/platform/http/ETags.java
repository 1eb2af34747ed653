package org.panelbase.platform.http;

import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.Arrays;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A record's ETag is its revision number. */
public final class ETags {
    private static final Pattern TAG = Pattern.compile("(?:W/)?\"?(\\d{1,9})\"?");

    private ETags() {}

    public static String of(int revision) {
        return "\"" + revision + "\"";
    }

    /** For a revision that was rewritten: its number is the ETag of the copies from before, so it gets none. */
    public static Response without(Response.ResponseBuilder response) {
        return response.header(HttpHeaders.CACHE_CONTROL, "no-store").build();
    }

    /** A record at a revision, or 304 if the caller holds that one. */
    public static Response read(int revision, @Nullable String ifNoneMatch, Supplier<Response> whole) {
        return matches(ifNoneMatch, revision)
                ? Response.notModified().header(HttpHeaders.ETAG, of(revision)).build()
                : whole.get();
    }

    static Precondition precondition(@Nullable String ifMatch, Precondition withoutOne) {
        if (ifMatch == null || ifMatch.isBlank()) {
            return withoutOne;
        }
        return ifMatch.strip().equals("*") ? Precondition.ANY : new Precondition.AtOneOf(revisions(ifMatch));
    }

    static boolean matches(@Nullable String ifNoneMatch, int revision) {
        return ifNoneMatch != null
                && (ifNoneMatch.strip().equals("*") || revisions(ifNoneMatch).contains(revision));
    }

    private static Set<Integer> revisions(String header) {
        return Arrays.stream(header.split(","))
                .map(tag -> TAG.matcher(tag.strip()))
                .filter(Matcher::matches)
                .map(tag -> Integer.valueOf(tag.group(1)))
                .collect(Collectors.toSet());
    }
}
