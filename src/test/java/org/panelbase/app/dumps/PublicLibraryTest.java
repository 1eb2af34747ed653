package org.panelbase.app.dumps;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.panelbase.edid.SampleEdid;
import org.panelbase.edid.Zips;
import org.panelbase.testing.Api;

@QuarkusTest
class PublicLibraryTest {
    private static final String SETTING = "panelbase.edid-library-url";
    private static final String IMPORTS = "/edid/library/imports/";

    @AfterEach
    void forgetTheAddress() {
        System.clearProperty(SETTING);
    }

    @Test
    void downloadsOnceWithProgressAndCreditsTheSource() throws IOException {
        byte[] zip = Zips.of(
                "EDID-master/Digital/Example/EXP7EE1/",
                List.of(SampleEdid.panel()
                        .set(10, "e17e")
                        .text(3, 0xFE, "QP140PUB-N10")
                        .bytes()));
        var requests = new AtomicInteger();
        var rest = new CountDownLatch(1);
        try (var server = new ZipServer()) {
            System.setProperty(SETTING, server.serve("/master.zip", exchange -> {
                requests.incrementAndGet();
                ZipServer.send(exchange, zip.length, Arrays.copyOf(zip, 100));
                ZipServer.stall(rest);
                exchange.getResponseBody().write(zip, 100, zip.length - 100);
            }));

            String id = click();
            JsonPath halfway = awaitJob(id, job -> job.getInt("download.bytes") == 100);
            assertThat(halfway.getInt("download.size")).isEqualTo(zip.length);
            assertThat(click()).as("a second click").isEqualTo(id);
            rest.countDown();

            assertThat(awaitJob(id, job -> job.getString("state").equals("done"))
                            .getInt("counts.added"))
                    .isOne();
            assertThat(requests).hasValue(1);
        }
        assertThat(Api.anonymous().get("/edid/library?q=qp140pub").jsonPath().getMap("items[0]"))
                .containsEntry("source", "linuxhw/EDID")
                .containsEntry("licence", "CC BY 4.0");
    }

    @Test
    void aFailureSaysHowToUploadByHand() throws IOException {
        try (var server = new ZipServer()) {
            System.setProperty(
                    SETTING,
                    server.serve(
                            "/portal", exchange -> ZipServer.send(exchange, 0, "<h1>Sign in</h1>".getBytes(UTF_8))));

            assertThat(awaitJob(click(), job -> job.getString("state").equals("failed"))
                            .getString("failure"))
                    .contains("not a whole zip", "by hand", "/edid/library/imports");
        }
    }

    private static String click() {
        return Api.admin()
                .post(IMPORTS + "public")
                .then()
                .statusCode(202)
                .extract()
                .path("id");
    }

    private static JsonPath awaitJob(String id, Predicate<JsonPath> condition) {
        return await().atMost(Duration.ofMinutes(1))
                .pollInSameThread()
                .until(() -> Api.anonymous().get(IMPORTS + id).jsonPath(), condition);
    }
}
