package org.panelbase.platform.http;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.regex.Pattern;

/** Escapes what a client left unescaped: curl sends {@code filter=optical.luminance>=300} just as it is typed. */
@Singleton
final class LenientAddresses {
    private static final int BEFORE_ALL_OTHERS = 100_000;
    private static final String TYPED = LenientAddresses.class.getName();
    private static final Pattern UNESCAPED = Pattern.compile("[^!$&-;=?-Z_a-z~%]|%(?!\\p{XDigit}{2})");

    /** Before it was escaped, which can make it three times as long. */
    static String asTyped(RoutingContext routing) {
        return routing.get(TYPED, routing.request().uri());
    }

    /** The server reads a request line as one character for each byte. */
    static String escape(String address) {
        return UNESCAPED
                .matcher(address)
                .replaceAll(found -> "%%%02X".formatted((int) found.group().charAt(0)));
    }

    void register(@Observes Filters filters) {
        filters.register(
                routing -> {
                    String address = routing.request().uri();
                    if (address.startsWith("/") && UNESCAPED.matcher(address).find()) {
                        routing.put(TYPED, address);
                        routing.reroute(escape(address));
                    } else {
                        routing.next();
                    }
                },
                BEFORE_ALL_OTHERS);
    }
}
