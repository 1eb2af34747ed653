package org.panelbase.api;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.MultiMap;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.util.regex.Pattern;

/** Frees requests to the API from what only applies to a browser's forms. */
@Singleton
public final class ApiRequests {
    public static final String ROOT = "/api/v1";

    /** Above the security filters. */
    private static final int PRIORITY = 1000;

    private static final String CSRF_COOKIE = "csrf-token";
    private static final String NO_TOKEN_NEEDED = "A".repeat(22);
    private static final Pattern MULTIPART = Pattern.compile("(?i)multipart/form-data\\s*;.*boundary=.+");

    public static boolean isForApi(RoutingContext routing) {
        return routing.normalizedPath().startsWith("/api/");
    }

    void register(@Observes Filters filters) {
        filters.register(
                routing -> {
                    if (isForApi(routing)) {
                        prepare(routing.request().headers());
                        // The CSRF filter echoes its cookie, which must not replace the secret one in a browser.
                        routing.addHeadersEndHandler(
                                ending -> routing.response().removeCookies(CSRF_COOKIE, false));
                    }
                    routing.next();
                },
                PRIORITY);
    }

    private static void prepare(MultiMap headers) {
        // The API never sees the login cookie, so there is no session to forge a request in. The CSRF filter cannot be
        // switched off by path, and is given a matching pair instead.
        headers.set(HttpHeaders.COOKIE, CSRF_COOKIE + "=" + NO_TOKEN_NEEDED);
        headers.set("X-CSRF-TOKEN", NO_TOKEN_NEEDED);
        // curl --data-binary labels any file a form, which Quarkus would then try to parse.
        String type = headers.get(HttpHeaders.CONTENT_TYPE);
        if (type != null && !MULTIPART.matcher(type).matches()) {
            headers.set(HttpHeaders.CONTENT_TYPE, MediaType.APPLICATION_OCTET_STREAM);
        }
    }
}
