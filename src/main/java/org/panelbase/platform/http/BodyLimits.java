package org.panelbase.platform.http;

import io.quarkus.vertx.http.runtime.VertxHttpRecorder;
import io.vertx.core.Context;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.HttpHeaders;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.apache.commons.io.input.BoundedInputStream;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.panelbase.text.BadInput;

/** Refuses a request by its declared length, before its body is read. */
final class BodyLimits {
    static final long MEGABYTE = 1024 * 1024;

    private static final String LIMIT = BodyLimit.class.getName();
    private static final long MULTIPART_FRAMING = 16 * 1024;

    @ServerRequestFilter(priority = 0)
    void limit(RoutingContext routing, ResourceInfo resource, ContainerRequestContext request) {
        if (routing.request().method().equals(HttpMethod.GET)) {
            return;
        }
        BodyLimit stated = resource.getResourceMethod().getAnnotation(BodyLimit.class);
        int megabytes = stated == null ? BodyLimit.USUAL_MEGABYTES : stated.megabytes();
        long most = megabytes * MEGABYTE + MULTIPART_FRAMING;
        routing.put(LIMIT, megabytes);
        // Quarkus counts a chunked body against this, but gives no cause. So it only backs up the counts below.
        routing.put(VertxHttpRecorder.MAX_REQUEST_SIZE_KEY, most + MEGABYTE);
        String length = routing.request().getHeader(HttpHeaders.CONTENT_LENGTH);
        if (length != null && Long.parseLong(length) > most) {
            throw refusal(megabytes);
        }
        if (length == null && isForm(routing) && !Context.isOnEventLoopThread()) {
            request.setEntityStream(bounded(request.getEntityStream(), most, megabytes));
        }
    }

    /** Refuses the request once more than so many bytes have been read. */
    static InputStream bounded(InputStream content, long most, int megabytes) {
        try {
            return BoundedInputStream.builder()
                    .setInputStream(content)
                    .setMaxCount(most + 1)
                    .setOnMaxCount((limit, count) -> {
                        throw refusal(megabytes);
                    })
                    .get();
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    /** Quarkus reads a form before the route runs. Any other body is counted by {@link Upload}. */
    private static boolean isForm(RoutingContext routing) {
        String type = routing.request().getHeader(HttpHeaders.CONTENT_TYPE);
        return type != null && type.matches("(?i)(multipart/|application/x-www-form-urlencoded).*");
    }

    static int megabytesOf(RoutingContext routing) {
        return routing.get(LIMIT, BodyLimit.USUAL_MEGABYTES);
    }

    private static BadInput refusal(int megabytes) {
        return BadInput.tooLarge("This upload can be at most " + megabytes + " MB.");
    }
}
