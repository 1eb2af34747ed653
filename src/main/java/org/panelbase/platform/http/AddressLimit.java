package org.panelbase.platform.http;

import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Refuses an overlong address with its cause. The server's own limit is far higher, since that answers with nothing. */
final class AddressLimit {
    static final int MAX_CHARACTERS = 16_384;

    @ServerRequestFilter(preMatching = true)
    void limit(RoutingContext routing) {
        if (LenientAddresses.asTyped(routing).length() > MAX_CHARACTERS) {
            throw new WebApplicationException(Response.Status.REQUEST_URI_TOO_LONG);
        }
    }
}
