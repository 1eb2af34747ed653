package org.panelbase.platform.openapi;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsStringIgnoringCase;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.panelbase.app.review.Sheets;
import org.panelbase.edid.SampleEdid;
import org.panelbase.edid.Zips;
import org.panelbase.platform.json.Json;
import org.panelbase.testing.Api;
import org.panelbase.testing.PackagedApp;
import org.panelbase.testing.Prerequisite;

/** Runs the manual's curl examples in a shell against the packaged application, a page at a time. */
class ManualIT {
    private static final String OTHER_SITE = "https://plm.example.com";
    private static final Pattern CODE = Pattern.compile("```sh\\n((?:.*\\n)*?)```|\\n\\n((?: {4}.*\\n)+)");

    /** Any answer but a success ends the script. */
    private static final String PREAMBLE = """
            set -eo pipefail
            curl() { command curl --fail --silent --show-error --noproxy '*' "$@"; }
            """;

    private static PackagedApp app;
    private static HttpServer mirror;
    private static String token;

    @TempDir
    Path folder;

    @BeforeAll
    static void start() throws IOException {
        byte[] library = Zips.of(List.of(SampleEdid.panel().bytes()));
        mirror = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        mirror.createContext("/", exchange -> {
            exchange.sendResponseHeaders(200, library.length);
            exchange.getResponseBody().write(library);
            exchange.close();
        });
        mirror.start();
        app = new PackagedApp()
                .set(
                        "PANELBASE_EDID_LIBRARY_URL",
                        "http://127.0.0.1:" + mirror.getAddress().getPort() + "/")
                .set("QUARKUS_HTTP_CORS_ENABLED", true)
                .set("QUARKUS_HTTP_CORS_ORIGINS", OTHER_SITE);
        app.start();
        token = app.admin()
                .body("{\"name\": \"Manual\", \"role\": \"admin\"}")
                .post("/tokens")
                .path("secret");
    }

    @AfterAll
    static void stop() throws IOException {
        mirror.stop(0);
        app.close();
    }

    static List<Path> pagesWithExamples() throws IOException {
        try (Stream<Path> docs = Files.list(Path.of("docs"))) {
            return Stream.concat(docs.sorted(), Stream.of(Path.of("README.md")))
                    .filter(page -> page.toString().endsWith(".md"))
                    .filter(page -> !examplesOf(page).isEmpty())
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("pagesWithExamples")
    void everyExampleSucceeds(Path page) throws IOException, InterruptedException {
        Stream.of("bash", "curl", "jq").forEach(Prerequisite::requireProgram);
        String script = examplesOf(page)
                .replaceAll("(?:http://)?(?:localhost|127\\.0\\.0\\.1):8080", app.url())
                .replace("-u admin", "-u admin:" + Api.ADMIN_PASSWORD)
                .replace("pb_…", token)
                .replace("/sys/class/drm/card0-eDP-1/edid", "edid.bin");
        assertThat(script.replace(app.url(), "")).as("names no other host").doesNotContain("://");
        writeFilesThatExamplesSend();

        var shell = new ProcessBuilder("bash", "-c", PREAMBLE + script)
                .directory(folder.toFile())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD);
        shell.environment().put("TOKEN", token);
        Process run = shell.start();
        String errors = new String(run.getErrorStream().readAllBytes(), UTF_8);

        assertThat(run.waitFor()).as("%s%n%s", errors, script).isZero();
    }

    @Test
    void thePanelOfTheManualFitsBothSchemas() {
        String examples = examplesOf(Path.of("docs", "api.md"));
        JsonNode panel = Json.parse(examples.substring(examples.indexOf("'{") + 1, examples.indexOf("}'") + 1));
        var openApi = OpenApiDocument.servedBy(app);
        JsonNode inOpenApi =
                openApi.operations().get("PUT /panels/{id}").at("/requestBody/content/application~1json/schema");
        JsonNode jsonSchema =
                Json.parse(app.anonymous().get("/schemas/panel.json").asString());

        assertThat(panel.has("connectors")).isTrue();
        assertThat(openApi.faultsOf(panel, inOpenApi)).isEmpty();
        assertThat(openApi.faultsOf(panel, jsonSchema)).isEmpty();
    }

    @Test
    void aListedSiteCanCallTheApiWithATokenAndNoOtherCan() {
        app.anonymous()
                .headers("Origin", OTHER_SITE, "Access-Control-Request-Method", "PUT")
                .header("Access-Control-Request-Headers", "authorization,if-match")
                .options("/panels/a-b")
                .then()
                .statusCode(200)
                .header("Access-Control-Allow-Origin", OTHER_SITE)
                .header("Access-Control-Allow-Headers", containsStringIgnoringCase("if-match"));
        app.anonymous()
                .header("Origin", OTHER_SITE)
                .get("/panels/" + Api.EDP_30)
                .then()
                .header("Access-Control-Expose-Headers", containsStringIgnoringCase("ETag"))
                .header("Access-Control-Allow-Credentials", "false");
        app.anonymous()
                .header("Origin", "https://other.example.com")
                .get("/specs")
                .then()
                .statusCode(403);
    }

    private static String examplesOf(Path page) {
        try {
            return CODE.matcher(Files.readString(page))
                    .results()
                    .map(ManualIT::codeOf)
                    .filter(code -> code.contains("curl "))
                    .collect(Collectors.joining());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static String codeOf(MatchResult block) {
        return block.group(1) == null ? block.group(2) : block.group(1);
    }

    private void writeFilesThatExamplesSend() throws IOException {
        byte[] edid = SampleEdid.panel().bytes();
        byte[] sheet = Sheets.cleanPdf(Sheets.newModel());
        String parts = "Item,Part,Offer\n1,B156HAN07.0,G156HAN01.0\n";
        Map<String, byte[]> files = Map.of(
                "edid.bin", edid,
                "dumps.jsonl", ("{\"hex\": \"" + SampleEdid.panel().hex() + "\"}\n").getBytes(UTF_8),
                "EDID-master.zip", Zips.of(List.of(edid)),
                "datasheet.pdf", sheet,
                "sheet.pdf", sheet,
                "offer.pdf", sheet,
                "sheets.zip", Zips.of(Map.of("other.pdf", Sheets.cleanPdf(Sheets.newModel())), UTF_8),
                "panels.jsonl", "{\"manufacturer\": \"Example\", \"model\": \"EX-9\"}\n".getBytes(UTF_8),
                "parts.csv", parts.getBytes(UTF_8),
                "bom.xlsx", app.anonymous().body(parts).post("/checks.xlsx").asByteArray());
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            Files.write(folder.resolve(file.getKey()), file.getValue());
        }
    }
}
