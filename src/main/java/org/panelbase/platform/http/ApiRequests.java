package org.panelbase.platform.http;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.util.Set;
import java.util.regex.Pattern;

/** Frees requests to the API from what only applies to a browser's forms. */
@Singleton
public final class ApiRequests {
    public static final String ROOT = "/api/v1";

    /** Pages link to the API's reads under this root, where the browser's login counts. It takes no writes. */
    public static final String DOWNLOADS = "/download";

    public static final String CSRF_COOKIE = "csrf-token";
    public static final String CSRF_HEADER = "X-CSRF-TOKEN";

    /** Above the security filters. */
    private static final int PRIORITY = 1000;

    private static final Set<HttpMethod> READS = Set.of(HttpMethod.GET, HttpMethod.HEAD);
    private static final String DOWNLOAD_ADDRESS = "download address";
    private static final String NO_TOKEN_NEEDED = "A".repeat(22);
    private static final Pattern MULTIPART = Pattern.compile("(?i)multipart/form-data\\s*;.*boundary=.+");

    public static boolean isForApi(RoutingContext routing) {
        return routing.normalizedPath().startsWith("/api/");
    }

    public static boolean isDownload(RoutingContext routing) {
        return routing.get(DOWNLOAD_ADDRESS) != null;
    }

    /** The path and query that the client asked for. */
    public static String addressAsSent(RoutingContext routing) {
        return routing.get(DOWNLOAD_ADDRESS, routing.request().uri());
    }

    void register(@Observes Filters filters) {
        filters.register(ApiRequests::filter, PRIORITY);
    }

    private static void filter(RoutingContext routing) {
        String address = routing.request().uri();
        if (address.startsWith(DOWNLOADS + "/")
                && READS.contains(routing.request().method())) {
            routing.put(DOWNLOAD_ADDRESS, address);
            routing.reroute(ROOT + address.substring(DOWNLOADS.length()));
            return;
        }
        if (isForApi(routing)) {
            if (!isDownload(routing)) {
                dropCookies(routing);
            }
            relabelBody(routing.request().headers());
        }
        routing.next();
    }

    /**
     * The API never sees the login cookie, so there is no session to forge a request in. The CSRF filter cannot be
     * switched off by path, and is given a matching pair instead.
     */
    private static void dropCookies(RoutingContext routing) {
        routing.request()
                .headers()
                .set(HttpHeaders.COOKIE, CSRF_COOKIE + "=" + NO_TOKEN_NEEDED)
                .set(CSRF_HEADER, NO_TOKEN_NEEDED);
        // That filter echoes its cookie, which must not replace the secret one in a browser.
        routing.addHeadersEndHandler(ending -> routing.response().removeCookies(CSRF_COOKIE, false));
    }

    /** curl --data-binary labels any file a form, which Quarkus would then try to parse. */
    private static void relabelBody(MultiMap headers) {
        String type = headers.get(HttpHeaders.CONTENT_TYPE);
        if (type != null && !MULTIPART.matcher(type).matches()) {
            headers.set(HttpHeaders.CONTENT_TYPE, MediaType.APPLICATION_OCTET_STREAM);
        }
    }
}
