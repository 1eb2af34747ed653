package org.panelbase.app.dumps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.ProxySelector;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class ZipDownloadTest {
    private static final int LIMIT = 1 << 20;
    private static final Duration PATIENT = Duration.ofMinutes(1);
    private static final byte[] BODY = new byte[1000];

    private final ZipServer server = new ZipServer();

    ZipDownloadTest() throws IOException {}

    @AfterEach
    void stopServer() {
        server.close();
    }

    @Test
    void followsRedirectsToABodyOfUnknownLength() throws ZipDownload.Failure {
        server.serve("/zip", exchange -> ZipServer.send(exchange, 0, BODY));
        var download = new ZipDownload(
                server.serve("/archive", exchange -> ZipServer.redirect(exchange, "zip")), PATIENT, LIMIT);
        var out = new ByteArrayOutputStream();

        download.writeTo(out);

        assertThat(out.toByteArray()).isEqualTo(BODY);
        assertThat(download.received()).isEqualTo(BODY.length);
        assertThat(download.size()).isNull();
    }

    @Test
    void goesThroughTheJvmsProxy() throws IOException, ZipDownload.Failure {
        String address = server.serve("/zip", exchange -> exchange.sendResponseHeaders(403, -1));
        ProxySelector usual = ProxySelector.getDefault();
        try (var proxy = new ZipServer()) {
            proxy.serve("/zip", exchange -> ZipServer.send(exchange, BODY.length, BODY));
            ProxySelector.setDefault(ProxySelector.of(proxy.address()));
            var download = new ZipDownload(address, PATIENT, LIMIT);

            download.writeTo(OutputStream.nullOutputStream());

            assertThat(download.size()).isEqualTo(BODY.length);
        } finally {
            ProxySelector.setDefault(usual);
        }
    }

    @Test
    void namesTheCauseOfEachFailure() {
        assertFails("not an address", "PANELBASE_EDID_LIBRARY_URL is not");
        assertFails(server.serve("/gone", exchange -> exchange.sendResponseHeaders(404, -1)), "status 404");
        assertFails(server.serve("/loop", exchange -> ZipServer.redirect(exchange, "/loop")), "more than 5 times");
        assertFails(server.serve("/odd", exchange -> ZipServer.redirect(exchange, "urn:zip")), "no http or https");
        assertFails(server.serve("/cut", exchange -> ZipServer.send(exchange, 2000, BODY)), "cut off after 1,000");
        assertFails(server.serve("/big", exchange -> ZipServer.send(exchange, LIMIT + 1, BODY)), "limit of 1 MB");
        assertFails(
                server.serve("/endless", exchange -> ZipServer.send(exchange, 0, new byte[LIMIT + 1])),
                "limit of 1 MB");
    }

    @Test
    void givesUpOnABodyThatStalls() {
        String address = server.serve("/slow", exchange -> {
            ZipServer.send(exchange, 0, BODY);
            ZipServer.stall(new CountDownLatch(1));
        });

        assertThatThrownBy(() -> new ZipDownload(address, Duration.ofMillis(200), LIMIT)
                        .writeTo(OutputStream.nullOutputStream()))
                .hasMessageContaining("sent nothing");
    }

    private static void assertFails(String address, String cause) {
        assertThatThrownBy(() -> new ZipDownload(address, PATIENT, LIMIT).writeTo(OutputStream.nullOutputStream()))
                .isInstanceOf(ZipDownload.Failure.class)
                .hasMessageContaining(cause);
    }
}
