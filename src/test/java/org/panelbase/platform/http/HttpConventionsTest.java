package org.panelbase.platform.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.panelbase.platform.json.Json;
import org.panelbase.testing.Api;
import org.panelbase.testing.Route;
import org.panelbase.testing.TestAccount;
import org.panelbase.testing.Visitor;

/** What RFC 9110 and the manual promise of every route. */
@QuarkusTest
class HttpConventionsTest {
    private static final List<Route> ROUTES = Route.all();
    private static final String MULTIPART = "multipart/form-data; boundary=x";
    private static final String FILE_PART =
            "--x\r\nContent-Disposition: form-data; name=\"file\"; filename=\"a\"\r\n\r\n";

    private final SoftAssertions softly = new SoftAssertions();

    @Test
    void everyRouteIsNamedInAllow() {
        Visitor admin = TestAccount.withRole("admin").browser();
        for (Route route : ROUTES) {
            Response answer = (route.isApi() ? site(Api.admin()) : admin.request()).request("LINK", route.samplePath());

            softly.assertThat(answer.statusCode()).as("%s", route).isEqualTo(405);
            softly.assertThat(answer.header("Allow")).as("%s", route).contains(route.method());
        }
        softly.assertAll();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            PATCH   | /specs         | GET, HEAD, OPTIONS
            POST    | /panels/a-b    | DELETE, GET, HEAD, OPTIONS, PUT
            OPTIONS | /panels/a-b    | DELETE, GET, HEAD, OPTIONS, PUT
            GET     | /edid/validate | OPTIONS, POST
            """)
    void allowNamesNoOtherMethod(String method, String path, String allowed) {
        Api.anonymous().request(method, path).then().header("Allow", allowed);
    }

    @Test
    void headAnswersAsGetDoes() {
        List<String> paths = ROUTES.stream()
                .filter(Route::isRead)
                .map(route -> route.samplePath().replace("/panels/0", "/panels/" + Api.EDP_30))
                .filter(path -> !path.contains("export"))
                .map(path -> path.replace(ApiRequests.ROOT, ApiRequests.DOWNLOADS))
                .toList();
        for (String path : paths) {
            softly.assertThat(site(Api.anonymous()).head(path).statusCode())
                    .as(path)
                    .isEqualTo(site(Api.anonymous()).get(path).statusCode());
        }
        softly.assertAll();
        site(Api.anonymous())
                .head("/download/panels/{id}/edid.bin", Api.EDP_30)
                .then()
                .statusCode(200)
                .header("Content-Disposition", containsString(".bin"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"No boundary", FILE_PART + "cut off", "--x\r\nNo header\r\n\r\na\r\n--x--\r\n"})
    void aBadMultipartBodyIsTheSendersFault(String body) {
        byte[] bytes = body.getBytes(UTF_8);

        for (String path : List.of("/checks", "/edid/validate", "/import", "/drafts")) {
            Api.admin()
                    .contentType(MULTIPART)
                    .body(bytes)
                    .post(path)
                    .then()
                    .statusCode(400)
                    .body("detail", containsString("multipart body"));
        }
        new Visitor()
                .request()
                .contentType(MULTIPART)
                .body(bytes)
                .post("/edid")
                .then()
                .statusCode(400);
    }

    @ParameterizedTest
    @CsvSource({
        "/api/v1/edid/validate, 5, " + MULTIPART,
        "/api/v1/edid/validate, 5, text/plain",
        "/edid, 11, " + MULTIPART
    })
    void aChunkedUploadPastItsLimitIsToldTheLimit(String path, int megabytes, String type) throws IOException {
        byte[] body = (FILE_PART + "a".repeat(megabytes * 1024 * 1024 + 20_000)).getBytes(UTF_8);
        try (var socket = new Socket(InetAddress.getLoopbackAddress(), RestAssured.port)) {
            socket.setSoTimeout(60_000);
            OutputStream out = socket.getOutputStream();
            out.write(("POST " + path + " HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\nContent-Type: " + type
                            + "\r\nTransfer-Encoding: chunked\r\n\r\n" + Integer.toHexString(body.length) + "\r\n")
                    .getBytes(UTF_8));
            out.write(body);
            out.write("\r\n0\r\n\r\n".getBytes(UTF_8));

            assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
                    .startsWith("HTTP/1.1 413")
                    .contains("at most " + megabytes + " MB");
        }
    }

    @Test
    void anOverlongAddressIsToldTheLimit() {
        String query = "?q=" + "a".repeat(20_000);

        Api.anonymous()
                .get("/panels" + query)
                .then()
                .statusCode(414)
                .contentType(Problem.MEDIA_TYPE)
                .body("detail", containsString("16,384 characters"));
        site(Api.anonymous()).get("/" + query).then().statusCode(414).body(containsString("16,384 characters"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /panels/test-%s             | {"manufacturer": "Test", "model": "%s"}
            /hosts/%s                   | {"name": "%s"}
            /connector-families/%s      | {"name": "%s", "form": "plug", "parts": ["%<s#"], "source": "A test"}
            """)
    void ifNoneMatchCreatesOnceAndSparesARead(String address, String record) {
        String name = Api.uniqueModel().toLowerCase(Locale.ROOT);
        String path = address.formatted(name);
        String body = record.formatted(name);

        Api.admin().header("If-None-Match", "*").body(body).put(path).then().statusCode(201);
        Api.admin().header("If-None-Match", "*").body(body).put(path).then().statusCode(412);
        Api.admin().header("If-None-Match", "\"7\"").body(body).put(path).then().statusCode(428);
        Api.anonymous().header("If-None-Match", "\"1\"").get(path).then().statusCode(304);
        Api.admin().delete(path).then().statusCode(204);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aPreviewRefusesAPanelThatIsTooLargeToStore(boolean preview) {
        String large = Json.write(
                Map.of("manufacturer", "Test", "model", "LARGE", "notes", Collections.nCopies(600, "x".repeat(1900))));

        Api.admin()
                .queryParam("preview", preview)
                .body(large)
                .post("/import")
                .then()
                .statusCode(413)
                .body("detail", containsString("test-large takes more than 1 MB"));
    }

    @Test
    void anIdWithACommaCanBeListedWithOthers() {
        String id = Api.store(Api.copyOf(Api.EDP_30)
                .named("Acme Co., Ltd.", Api.uniqueModel())
                .build());

        Api.anonymous()
                .queryParam("panels", Api.EDP_40 + "," + id + ", " + Api.EDP_30)
                .get("/comparison")
                .then()
                .body("panels.id", contains(Api.EDP_40, id, Api.EDP_30));
        site(Api.anonymous()).queryParam("panels", id).get("/compare").then().statusCode(200);
    }

    private static RequestSpecification site(RequestSpecification api) {
        return api.basePath("").redirects().follow(false);
    }
}
