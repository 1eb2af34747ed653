package org.panelbase.running;

import static io.restassured.RestAssured.given;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;

import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.panelbase.datasheet.SampleDatasheet;
import org.panelbase.datasheet.Scans;
import org.panelbase.panel.Panel;
import org.panelbase.platform.database.PostgresServer;
import org.panelbase.platform.json.Json;
import org.panelbase.testing.Api;
import org.panelbase.testing.Drafts;
import org.panelbase.testing.PackagedApp;
import org.panelbase.testing.Prerequisite;
import org.panelbase.testing.Releases;
import org.panelbase.testing.Visitor;

/**
 * Behind the manual's nginx on an unusual port, with its settings in {@code .env}, and without Tesseract. The database
 * is behind PgBouncer and keeps pg_trgm in a schema off the search path.
 */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "It needs nginx and PgBouncer")
class CompanyServerIT {
    @AutoClose
    private static PostgresServer server;

    @AutoClose
    private static Daemon pooler;

    @AutoClose
    private static PackagedApp app;

    @AutoClose
    private static Daemon proxy;

    private static String database;

    @BeforeAll
    static void startAndRestoreABackup(@TempDir Path folder) throws IOException {
        Stream.of("nginx", "openssl", "pgbouncer").forEach(Prerequisite::requireProgram);
        server = new PostgresServer();
        database = server.newDatabase();
        server.administer(
                database,
                "create schema \"Add-ons\"; create extension pg_trgm schema \"Add-ons\";"
                        + " grant usage on schema \"Add-ons\" to " + PostgresServer.USER);
        pooler = Daemon.pgBouncer(folder, server);

        app = new PackagedApp();
        app.unset("PANELBASE_ADMIN_PASSWORD")
                .dotEnv("""
                        \uFEFFQUARKUS_DATASOURCE_JDBC_URL="%s"
                        export QUARKUS_DATASOURCE_USERNAME=%s
                        QUARKUS_DATASOURCE_PASSWORD='%s'
                        PANELBASE_ADMIN_PASSWORD="%s"  # for the first start
                        PANELBASE_TESSERACT=off # not installed here
                        %s""".formatted(
                                pooledUrl(),
                                PostgresServer.USER,
                                PostgresServer.PASSWORD,
                                Api.ADMIN_PASSWORD,
                                inTheManual("QUARKUS_HTTP_PROXY_"))
                        .replace("\n", "\r\n"))
                .start();
        proxy = Daemon.nginx(folder, inTheManual("server {"), app.url());

        admin().body(Files.readAllBytes(Releases.FOLDER.resolve("1.0.0/backup.zip")))
                .post("/restore")
                .then()
                .statusCode(200);
    }

    @AfterEach
    void nothingIsLoggedAsAFault() throws IOException {
        assertThat(app.output()).doesNotContain("ERROR", "WARN");
    }

    /** Without Sec-Fetch-Site, which browsers leave out over plain HTTP, the origin is compared with the host. */
    @Test
    void aBrowserSignsInFromThisPortOnly() {
        Map<String, String> login = Map.of("name", "admin", "password", Api.ADMIN_PASSWORD);
        Response answer = new Visitor(() -> site().header("Origin", origin())).post("/login", login);
        assertThat(answer.statusCode()).isEqualTo(303);
        assertThat(answer.detailedCookie("panelbase-login").isSecured()).isTrue();
        new Visitor(() -> site().header("Origin", "https://127.0.0.1"))
                .post("/login", login)
                .then()
                .statusCode(403);
    }

    @Test
    void linksToReportsKeepThePortWhateverTheClientClaims() {
        String list = "Original,Candidate\n" + Api.EDP_30 + "," + Api.EDP_40;
        site().header("X-Forwarded-Host", "other.invalid")
                .header("X-Forwarded-Port", "1")
                .body(list.getBytes(UTF_8))
                .post("/api/v1/checks.csv")
                .then()
                .body(containsString(origin() + "/compatibility"));
    }

    @Test
    void theLongestAddressPassesInBothDirections() {
        String filters = IntStream.range(0, 30)
                .mapToObj(number -> "filter=manufacturer!%3D" + "%E6%B6%B2".repeat(55) + number)
                .collect(Collectors.joining("&"));
        String address = "/?" + filters;
        assertThat(address.length()).isBetween(15_000, 16_000);
        site().urlEncodingEnabled(false)
                .header("Referer", origin() + address)
                .header("HX-Current-URL", origin() + address)
                .get(address)
                .then()
                .statusCode(200);

        Response redirect = site().urlEncodingEnabled(false).get(address + "&remember=true");
        assertThat(redirect.statusCode()).isEqualTo(303);
        assertThat(redirect.header("Location")).hasSizeGreaterThan(15_000);
    }

    /** The driver would prepare a statement on the server at its fifth use. */
    @Test
    void writesAndSearchesHoldWhenRepeated() {
        for (int round = 0; round < 12; round++) {
            Panel panel = WriteLoad.panel(Api.uniqueModel(), 1);
            admin().body(Json.write(panel).getBytes(UTF_8))
                    .put("/panels/" + panel.id())
                    .then()
                    .statusCode(201);
            admin().get("/panels?q=" + panel.model()).then().body("total", equalTo(1));
            assertThat(admin().get("/export").asString()).contains(panel.id());
            site().get("/?q=B133HAM04.4").then().statusCode(200).body(containsString(Api.EDP_30));
        }
    }

    /** The blank lines take it past the megabyte that nginx allows by default. */
    @Test
    void aLargeImportReachesTheBackup() throws IOException {
        List<Panel> panels = Stream.generate(() -> WriteLoad.panel(Api.uniqueModel(), 1))
                .limit(20)
                .toList();
        String lines = panels.stream().map(Json::write).collect(Collectors.joining("\n".repeat(100_000)));
        admin().body(lines.getBytes(UTF_8)).post("/import").then().statusCode(200);

        var backup = new StringBuilder();
        try (var zip = new ZipInputStream(admin().get("/backup").asInputStream())) {
            while (zip.getNextEntry() != null) {
                backup.append(new String(zip.readAllBytes(), UTF_8));
            }
        }
        assertThat(panels).allMatch(panel -> backup.indexOf(panel.id()) >= 0);
    }

    @Test
    void noSessionKeepsALockAStatementOrTheRestoresSchema() throws SQLException {
        String query = "select current_setting('search_path') like '%restore%'"
                + " or exists (select from pg_prepared_statements)"
                + " or exists (select from pg_locks where locktype = 'advisory' and pid = pg_backend_pid())";
        try (Connection connection = DriverManager.getConnection(
                        pooledUrl() + "?prepareThreshold=0", PostgresServer.USER, PostgresServer.PASSWORD);
                Statement statement = connection.createStatement()) {
            for (int session = 0; session < 20; session++) {
                try (ResultSet kept = statement.executeQuery(query)) {
                    assertThat(kept.next() && !kept.getBoolean(1)).isTrue();
                }
            }
        }
    }

    @Test
    void thePagesSayWhatInstallingTesseractWouldAdd() throws IOException {
        String scan = Drafts.upload(app.admin(), "scan.pdf", Scans.of(SampleDatasheet.pdf()));
        String text = Drafts.upload(app.admin(), "text.pdf", SampleDatasheet.pdf());
        assertThat(Drafts.awaitReading(app::admin, scan).getString("state")).isEqualTo("manual");
        Drafts.awaitReading(app::admin, text);
        Visitor editor = new Visitor(app::site).signedIn("admin", Api.ADMIN_PASSWORD);

        String offer = "With <b>Tesseract</b> installed";
        assertThat(editor.get("/datasheets").asString()).contains(offer);
        assertThat(editor.get("/datasheets/" + scan).asString()).contains(offer);
        assertThat(editor.get("/datasheets/" + text).asString()).doesNotContain(offer);
    }

    /** The indented block that begins so. */
    private static String inTheManual(String beginning) throws IOException {
        Matcher block = Pattern.compile("\n\n( {4}" + Pattern.quote(beginning) + ".*\n(?: {4}.*\n|\n)*)")
                .matcher(Files.readString(Path.of("docs/operations.md")));
        assertThat(block.find()).as("a block that begins with %s", beginning).isTrue();
        return block.group(1);
    }

    private static String pooledUrl() {
        return "jdbc:postgresql://127.0.0.1:" + pooler.port() + "/" + database;
    }

    private static String origin() {
        return "https://127.0.0.1:" + proxy.port();
    }

    private static RequestSpecification site() {
        return given().relaxedHTTPSValidation()
                .baseUri(origin())
                .port(proxy.port())
                .redirects()
                .follow(false);
    }

    private static RequestSpecification admin() {
        return site().basePath("/api/v1").auth().preemptive().basic("admin", Api.ADMIN_PASSWORD);
    }
}
