package org.panelbase.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.util.Base64;
import java.util.Objects;
import org.panelbase.testing.Api;

/** Requests over a kept connection. A failure ends the benchmark, so that none is timed as a success. */
record Client(String url) {
    private static final int BUFFER = 1 << 16;

    interface Body {
        void writeTo(OutputStream out) throws IOException;
    }

    InputStream open(String path) throws IOException {
        return answer(connect(path));
    }

    void get(String path) throws IOException {
        try (InputStream in = open(path)) {
            in.transferTo(OutputStream.nullOutputStream());
        }
    }

    String post(String path, byte[] body) throws IOException {
        return post(path, out -> out.write(body));
    }

    String post(String path, Body body) throws IOException {
        HttpURLConnection connection = connect(path);
        connection.setRequestProperty(
                "Authorization",
                "Basic " + Base64.getEncoder().encodeToString(("admin:" + Api.ADMIN_PASSWORD).getBytes(UTF_8)));
        connection.setDoOutput(true);
        connection.setChunkedStreamingMode(BUFFER);
        try (OutputStream out = connection.getOutputStream()) {
            body.writeTo(out);
        }
        try (InputStream in = answer(connection)) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }

    private HttpURLConnection connect(String path) throws IOException {
        var connection = (HttpURLConnection) URI.create(url + path).toURL().openConnection();
        connection.setRequestProperty("Accept", "*/*");
        return connection;
    }

    private static InputStream answer(HttpURLConnection connection) throws IOException {
        if (connection.getResponseCode() >= HttpURLConnection.HTTP_MULT_CHOICE) {
            InputStream problem =
                    Objects.requireNonNullElse(connection.getErrorStream(), InputStream.nullInputStream());
            throw new IOException(connection.getURL() + " answered " + connection.getResponseCode() + " "
                    + new String(problem.readAllBytes(), UTF_8));
        }
        return connection.getInputStream();
    }
}
