package org.panelbase.platform.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.jboss.resteasy.reactive.server.core.CurrentRequestManager;
import org.jboss.resteasy.reactive.server.core.ResteasyReactiveRequestContext;
import org.jboss.resteasy.reactive.server.core.multipart.FormData;
import org.jboss.resteasy.reactive.server.multipart.FormValue;
import org.panelbase.text.BadInput;
import org.panelbase.text.TextDecoder;

/**
 * The file that the current API request carries, as its raw body or as a multipart upload, up to the route's
 * {@link BodyLimit}. The resource method takes no body parameter and must run on a worker thread.
 */
@Singleton
public final class Upload {
    private final RoutingContext routing;

    Upload(RoutingContext routing) {
        this.routing = routing;
    }

    @FunctionalInterface
    public interface Reader<T> {
        T read(InputStream content) throws IOException;
    }

    public byte[] bytes() {
        return read(InputStream::readAllBytes);
    }

    /** For a file that is too large to hold in memory. */
    public <T> T read(Reader<T> reader) {
        try (InputStream in = stream()) {
            return reader.read(in);
        } catch (IOException failure) {
            throw new BadInput(
                    BadInput.Reason.MALFORMED,
                    "The upload was cut off, or is larger than its limit of " + BodyLimits.megabytesOf(routing)
                            + " MB.");
        }
    }

    public String text() {
        return TextDecoder.decodeOrRefuse(bytes());
    }

    public InputStream stream() throws IOException {
        ResteasyReactiveRequestContext request = CurrentRequestManager.get();
        FormData form = request.getFormData();
        InputStream content = form == null ? request.serverRequest().createInputStream() : onlyPart(form);
        int megabytes = BodyLimits.megabytesOf(routing);
        return BodyLimits.bounded(content, megabytes * BodyLimits.MEGABYTE, megabytes);
    }

    private static InputStream onlyPart(FormData form) throws IOException {
        var parts = new ArrayList<FormValue>();
        form.forEach(name -> parts.addAll(form.get(name)));
        List<FormValue> files = parts.stream().filter(FormValue::isFileItem).toList();
        if (files.size() == 1) {
            return files.get(0).getFileItem().getInputStream();
        }
        if (files.isEmpty() && parts.size() == 1) {
            return new ByteArrayInputStream(parts.get(0).getValue().getBytes(UTF_8));
        }
        throw new BadInput(BadInput.Reason.MALFORMED, "The upload must hold one file, but holds " + files.size() + ".");
    }
}
