package org.panelbase.running;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.io.FileUtils;
import org.panelbase.testing.Api;
import org.panelbase.testing.PackagedApp;

/** An upload whose sender has paused, so that its beginning lies in the application's temporary folder. */
final class UnfinishedUpload implements AutoCloseable {
    private static final int SENT_BYTES = 200_000;

    private final Socket socket;
    private final Path file;

    UnfinishedUpload(PackagedApp app, String path, boolean asForm) throws IOException {
        Set<Path> before = uploadsOf(app);
        String login = Base64.getEncoder().encodeToString(("admin:" + Api.ADMIN_PASSWORD).getBytes(UTF_8));
        String request = """
                POST %s HTTP/1.1
                Host: 127.0.0.1
                Authorization: Basic %s
                Content-Length: %d
                Content-Type: %s

                --part
                Content-Disposition: form-data; name="file"; filename="sheet.txt"

                """.formatted(
                        path,
                        login,
                        2 * SENT_BYTES,
                        asForm ? "multipart/form-data; boundary=part" : "application/octet-stream");
        socket = new Socket(
                InetAddress.getLoopbackAddress(), URI.create(app.url()).getPort());
        socket.getOutputStream().write((request.replace("\n", "\r\n") + "x".repeat(SENT_BYTES)).getBytes(UTF_8));
        file = Expect.eventually()
                .until(
                        () -> uploadsOf(app).stream()
                                .filter(upload -> !before.contains(upload))
                                .findFirst(),
                        Optional::isPresent)
                .orElseThrow();
    }

    Path file() {
        return file;
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }

    private static Set<Path> uploadsOf(PackagedApp app) {
        return FileUtils.listFiles(app.temporaryFolder().toFile(), null, true).stream()
                .filter(file -> file.getName().contains("upload") && file.length() > 0)
                .map(File::toPath)
                .collect(Collectors.toSet());
    }
}
