package org.panelbase.app.dumps;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.ConnectException;
import java.net.HttpURLConnection;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javax.net.ssl.SSLException;
import org.jspecify.annotations.Nullable;

/**
 * One download over HTTP. It uses HttpURLConnection, which follows the JVM's proxy settings and, unlike HttpClient,
 * also gives up on a body that stalls. Another thread may watch and cancel it.
 */
final class ZipDownload {
    private static final int MAX_REDIRECTS = 5;
    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);

    /** Its message names the cause in a user's words, and of an address only the host, since the rest may be secret. */
    static final class Failure extends Exception {
        Failure(String cause) {
            super(cause);
        }
    }

    private final String address;
    private final Duration patience;
    private final long maxBytes;
    private volatile long received;
    private volatile @Nullable Long size;
    private volatile boolean cancelled;

    ZipDownload(String address, Duration patience, long maxBytes) {
        this.address = address;
        this.patience = patience;
        this.maxBytes = maxBytes;
    }

    long received() {
        return received;
    }

    /** Null if the server has not announced one. */
    @Nullable
    Long size() {
        return size;
    }

    void cancel() {
        cancelled = true;
    }

    void writeTo(OutputStream out) throws Failure {
        URI location = webAddress(address, null)
                .orElseThrow(() -> new Failure("PANELBASE_EDID_LIBRARY_URL is not an http or https address."));
        for (int redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
            URI next = fetch(location, out);
            if (next == null) {
                return;
            }
            location = next;
        }
        throw new Failure("The server redirected more than " + MAX_REDIRECTS + " times.");
    }

    /** Where to go next, or null once the body is written. */
    private @Nullable URI fetch(URI location, OutputStream out) throws Failure {
        String host = location.getHost();
        HttpURLConnection connection = null;
        try {
            connection = (HttpURLConnection) location.toURL().openConnection();
            connection.setConnectTimeout((int) patience.toMillis());
            connection.setReadTimeout((int) patience.toMillis());
            // On its own it would not go from http to https.
            connection.setInstanceFollowRedirects(false);
            connection.setRequestProperty("Accept", "application/zip, */*");
            connection.setRequestProperty("User-Agent", "Panelbase");
            int status = connection.getResponseCode();
            if (REDIRECTS.contains(status)) {
                return redirect(location, connection.getHeaderField("Location"));
            }
            if (status != HttpURLConnection.HTTP_OK) {
                throw new Failure(host + " answered with HTTP status " + status + ".");
            }
            copy(connection, out);
            return null;
        } catch (IOException failure) {
            throw new Failure(causeOf(failure, host));
        } finally {
            if (connection != null) {
                connection.disconnect();
            }
        }
    }

    private void copy(HttpURLConnection connection, OutputStream out) throws IOException, Failure {
        long announced = connection.getContentLengthLong();
        checkSize(announced);
        size = announced < 0 ? null : announced;
        InputStream body = connection.getInputStream();
        byte[] buffer = new byte[1 << 16];
        long total = 0;
        for (int count = body.read(buffer); count >= 0; count = body.read(buffer)) {
            if (cancelled) {
                throw new Failure("It was stopped.");
            }
            total += count;
            checkSize(total);
            write(buffer, count, out);
            received = total;
        }
        if (total < announced) {
            throw new Failure(cutOff());
        }
    }

    private static void write(byte[] buffer, int count, OutputStream out) throws Failure {
        try {
            out.write(buffer, 0, count);
        } catch (IOException failure) {
            throw new Failure("It could not be written to the temporary folder: " + failure.getMessage() + ".");
        }
    }

    private void checkSize(long bytes) throws Failure {
        if (bytes > maxBytes) {
            throw new Failure("The zip is larger than the limit of " + (maxBytes >> 20) + " MB.");
        }
    }

    private String causeOf(IOException failure, String host) {
        if (failure instanceof SocketTimeoutException) {
            return host + " sent nothing for " + patience.toSeconds() + " s.";
        }
        if (received > 0) {
            return cutOff();
        }
        if (failure instanceof UnknownHostException) {
            return "The name of " + host + ", or of the proxy, is not known here.";
        }
        if (failure instanceof ConnectException) {
            return "No connection to " + host + ", or to the proxy, could be made.";
        }
        return failure instanceof SSLException
                ? "No secure connection to " + host + " could be made: " + failure.getMessage()
                : "The connection to " + host + " failed: " + failure.getMessage();
    }

    private String cutOff() {
        return String.format(Locale.ROOT, "It was cut off after %,d bytes.", received);
    }

    private static URI redirect(URI from, @Nullable String target) throws Failure {
        URI next = Optional.ofNullable(target)
                .flatMap(written -> webAddress(written, from))
                .orElseThrow(() -> new Failure(from.getHost() + " redirected to no http or https address."));
        if (from.getScheme().equalsIgnoreCase("https") && !next.getScheme().equalsIgnoreCase("https")) {
            throw new Failure(from.getHost() + " redirected from https to http.");
        }
        return next;
    }

    private static Optional<URI> webAddress(String written, @Nullable URI base) {
        try {
            var parsed = new URI(written.strip());
            return Optional.of(base == null ? parsed : base.resolve(parsed))
                    .filter(uri -> uri.getHost() != null && uri.getPort() <= 0xFFFF)
                    .filter(uri -> Objects.toString(uri.getScheme(), "").matches("(?i)https?"));
        } catch (URISyntaxException malformed) {
            return Optional.empty();
        }
    }
}
