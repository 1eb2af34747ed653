package org.panelbase.running;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.panelbase.platform.database.PostgresServer;
import org.panelbase.platform.json.Json;
import org.panelbase.testing.Api;
import org.panelbase.testing.PackagedApp;
import org.panelbase.testing.Releases;
import org.panelbase.testing.Visitor;

/** The database of every earlier release opens whole. */
class ReleasedDatabaseIT {
    private static PostgresServer server;

    @BeforeAll
    static void start() throws IOException, SQLException {
        server = new PostgresServer();
    }

    @AfterAll
    static void close() throws IOException {
        server.close();
    }

    @ParameterizedTest
    @MethodSource(Releases.EACH)
    void opensWholeAndTakesNewWrites(Path release) throws IOException, SQLException {
        String database = server.newDatabase();
        try (Connection connection = server.connect(database);
                var app = new PackagedApp()) {
            connection.createStatement().execute(Files.readString(release.resolve(ReleasedDatabase.SCRIPT)));
            app.on(server, database).unset("PANELBASE_ADMIN_PASSWORD").start();

            JsonNode answers = Json.parse(Files.readString(release.resolve(ReleasedDatabase.ANSWERS)));
            assertThat(answers.size()).isGreaterThan(10);
            answers.properties()
                    .forEach(stored -> assertHolds(
                            Json.parse(Json.write(ReleasedDatabase.answer(app, stored.getKey()))),
                            stored.getValue(),
                            stored.getKey()));
            assertPagesOpen(app);
            app.anonymous()
                    .get("/panels?filter=optical.luminance=1002")
                    .then()
                    .body("items[0].id", equalTo(ReleasedDatabase.EDITED));
            app.anonymous()
                    .get("/panels/{id}/substitutes", Api.EDP_30)
                    .then()
                    .body(containsString(ReleasedDatabase.EDITED));

            app.admin().post("/panels/test-deleted/restore").then().statusCode(200);
            app.admin()
                    .header("If-Match", "\"2\"")
                    .body(app.anonymous()
                            .get("/panels/{id}/revisions/1", ReleasedDatabase.EDITED)
                            .asByteArray())
                    .put("/panels/" + ReleasedDatabase.EDITED)
                    .then()
                    .header("ETag", "\"3\"");
            app.anonymous()
                    .get("/changes")
                    .then()
                    .body("items.findAll { it.id == 'test-deleted' }.deleted", contains(false, true, false));
            assertGetsReferencePanelsOnRequest(app);
            assertThat(app.output()).doesNotContain("ERROR", "password");
        }
    }

    private static void assertGetsReferencePanelsOnRequest(PackagedApp app) {
        String shipped = "/panels/innolux-n156hge-lg1";
        String own = app.anonymous().get("/panels/" + Api.EDP_30).asString();
        app.anonymous().get(shipped).then().statusCode(404);

        Visitor admin = new Visitor(app::site).signedIn("admin", Api.ADMIN_PASSWORD);
        admin.post("/admin/reference", Map.of()).then().statusCode(303);

        admin.get("/admin/reference").then().body(containsString("None is missing"));
        app.anonymous().get(shipped).then().body("aiRead", equalTo(true));
        assertThat(app.anonymous().get("/panels/" + Api.EDP_30).asString()).isEqualTo(own);
    }

    /** Unlike the API, a page has to parse each stored document. */
    private static void assertPagesOpen(PackagedApp app) {
        Visitor editor = new Visitor(app::site).signedIn(ReleasedDatabase.EDITOR, ReleasedDatabase.PASSWORD);
        List<String> ids = app.anonymous().get("/panels").path("items.id");
        assertThat(ids).hasSizeGreaterThanOrEqualTo(6);
        for (String id : ids) {
            editor.get("/panels/" + id).then().statusCode(200);
            editor.get("/panels/" + id + "/history").then().statusCode(200);
        }
        editor.get("/hosts/kiosk").then().statusCode(200);
        editor.get("/panels/" + Api.EDP_40_INDUSTRIAL).then().body(containsString(ReleasedDatabase.NOTE));
    }

    /** A later release may add fields, but may not drop or change one. */
    private static void assertHolds(JsonNode actual, JsonNode stored, String place) {
        if (stored.isObject()) {
            stored.properties()
                    .forEach(field ->
                            assertHolds(actual.path(field.getKey()), field.getValue(), place + "." + field.getKey()));
        } else if (stored.isArray()) {
            assertThat(actual.size()).as(place).isEqualTo(stored.size());
            for (int index = 0; index < stored.size(); index++) {
                assertHolds(actual.path(index), stored.get(index), place + "[" + index + "]");
            }
        } else {
            assertThat(actual.toString()).as(place).isEqualTo(stored.toString());
        }
    }
}
