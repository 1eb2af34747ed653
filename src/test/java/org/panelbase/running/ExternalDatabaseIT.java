package org.panelbase.running;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.notNullValue;

import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.panelbase.panel.Panel;
import org.panelbase.platform.database.PostgresServer;
import org.panelbase.platform.json.Json;
import org.panelbase.testing.Api;
import org.panelbase.testing.PackagedApp;
import org.panelbase.testing.Visitor;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "It needs POSIX signals")
class ExternalDatabaseIT {
    private static PostgresServer server;
    private static String database;
    private static PackagedApp app;

    @BeforeAll
    static void start() throws IOException {
        server = new PostgresServer();
        database = server.newDatabase();
        app = new PackagedApp();
        app.on(server, database).start();
    }

    @AfterAll
    static void close() throws IOException {
        app.close();
        server.close();
    }

    @Test
    void takesThePlaceOfTheEmbeddedOne() {
        app.anonymous().get("/panels/" + Api.EDP_30).then().statusCode(200);
        assertThat(app.dataDirectory()).doesNotExist();
    }

    @Test
    void killedDuringWritesItLosesNothingAcknowledged() throws IOException {
        WriteLoad load = WriteLoad.interruptedBy(app, server::kill);
        server.start();
        assertThat(load.failures()).as(app.output()).containsOnly(503);
        Expect.recovery(app);
        load.assertNothingLostOrHalfWritten();
    }

    /** A kill seldom meets this moment, so a trigger does. */
    @Test
    void aConnectionLostInTheCommitIsNotAcknowledged() throws IOException, SQLException {
        Panel panel = WriteLoad.panel(Api.uniqueModel(), 1);
        try (Connection connection = server.connect(database)) {
            connection.createStatement().execute("""
                    create function hang_up() returns trigger language plpgsql as
                    'begin perform pg_terminate_backend(pg_backend_pid()), pg_sleep(10); return null; end';
                    create constraint trigger at_commit after insert on panel_revision initially deferred
                    for each row when (new.reason = 'hang up') execute function hang_up()""");
        }
        int status = app.admin()
                .body(Json.write(panel).getBytes(UTF_8))
                .queryParam("reason", "hang up")
                .put("/panels/" + panel.id())
                .statusCode();
        assertThat(status).as(app.output()).isEqualTo(503);
        app.anonymous().get("/panels/" + panel.id()).then().statusCode(404);
        Expect.recovery(app);
    }

    @Test
    void whileItIsAwayTheAppSaysSoAndThenRecoversWithoutARestart() throws IOException {
        Visitor browser = new Visitor(app::site).signedIn("admin", Api.ADMIN_PASSWORD);
        server.stop();
        try {
            for (String path :
                    List.of("/panels", "/panels/" + Api.EDP_30, "/panels/" + Api.EDP_30 + "/revisions", "/export")) {
                app.anonymous()
                        .get(path)
                        .then()
                        .statusCode(503)
                        .contentType("application/problem+json")
                        .header("Retry-After", notNullValue());
            }
            app.admin().delete("/panels/" + Api.EDP_30).then().statusCode(503);
            app.site().get("/").then().statusCode(503).body(containsString("The database is not available"));
            browser.get("/account").then().statusCode(503).contentType("text/html");
            browser.post("/panels/new", Map.of("notes", "Typed for an hour"))
                    .then()
                    .statusCode(503)
                    .body(containsString("Typed for an hour"), containsString("Send the form again"));
            app.site().get("/q/health/ready").then().statusCode(503).body("status", equalTo("DOWN"));
            app.site().get("/q/health/live").then().statusCode(200);
        } finally {
            server.start();
        }
        Expect.recovery(app);
        browser.get("/account").then().statusCode(200);
        assertThat(app.output()).doesNotContain("\tat ");
    }

    @Test
    void oneThatCannotBeReachedGivesOneLineWithoutItsPassword() throws IOException {
        try (var other = new PackagedApp()) {
            String url = "jdbc:postgresql://127.0.0.1:" + PostgresServer.freePort() + "/panels";
            other.on(server, "panels").set("QUARKUS_DATASOURCE_JDBC_URL", url + "?password=secret");
            Expect.oneLine(other, url, "cannot be reached");
            assertThat(other.output()).doesNotContain("secret");
        }
    }

    @Test
    void oneThatANewerReleaseHasChangedIsRefused() throws IOException, SQLException {
        try (Connection connection = server.connect(database);
                var older = new PackagedApp()) {
            connection
                    .createStatement()
                    .execute("insert into flyway_schema_history values"
                            + " (999, '999', 'future', 'SQL', 'V999__future.sql', 1, 'test', now(), 0, true)");
            try {
                Expect.oneLine(older.on(server, database), "newer release");
            } finally {
                connection.createStatement().execute("delete from flyway_schema_history where version = '999'");
            }
        }
    }
}
