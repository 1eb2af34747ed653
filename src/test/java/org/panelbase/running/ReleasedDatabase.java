package org.panelbase.running;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.panelbase.testing.TestAccount.json;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.panelbase.panel.Panel;
import org.panelbase.platform.database.PostgresServer;
import org.panelbase.platform.database.SqlDump;
import org.panelbase.platform.json.Json;
import org.panelbase.testing.Api;
import org.panelbase.testing.PackagedApp;

/** Stores a database that holds some of everything, as this release writes it, and what the API says of it. */
final class ReleasedDatabase {
    static final String SCRIPT = "database.sql";
    static final String ANSWERS = "answers.json";
    static final String EDITOR = "repair";
    static final String PASSWORD = "a stored password";
    static final String EDITED = "test-edited";
    static final String NOTE = "The maker confirms 3.3 V ± 0.3 V.";

    private final PackagedApp app;

    /** Routes that give stored facts only. A verdict or a finding may improve in a later release. */
    private final List<String> paths = new ArrayList<>(
            List.of("/accounts", "/accounts/" + EDITOR + "/tokens", "/deleted-panels", "/removals", "/changes"));

    private ReleasedDatabase(PackagedApp app) {
        this.app = app;
    }

    static void write(PostgresServer server, Path folder) throws IOException, SQLException {
        String database = server.newDatabase();
        try (var app = new PackagedApp();
                Connection connection = server.connect(database)) {
            var filled = new ReleasedDatabase(app.on(server, database)
                    .set("PANELBASE_REFERENCE_PANELS", false)
                    .start());
            filled.addAccount();
            filled.addPanels();
            filled.addHost();
            filled.addDatasheets();
            filled.addLibrary();
            Files.writeString(folder.resolve(ANSWERS), filled.answers());
            app.stop();
            Files.writeString(folder.resolve(SCRIPT), SqlDump.of(connection));
        }
    }

    private void addAccount() {
        ok(app.admin()
                .body(json("name", EDITOR, "password", PASSWORD, "role", "editor"))
                .post("/accounts"));
        ok(editor().body(json("name", "Nightly export", "role", "viewer")).post("/tokens"));
    }

    private void addPanels() {
        Api.starters().forEach(panel -> ok(editor().body(bytes(panel)).put("/panels/" + panel.id())));
        ok(editor().body(bytes(WriteLoad.panel("Edited", 1))).put("/panels/" + EDITED));
        ok(editor().body(bytes(WriteLoad.panel("Edited", 2)))
                .header("If-Match", "\"1\"")
                .queryParam("reason", "Change notice")
                .put("/panels/" + EDITED));
        ok(editor().body(bytes(Panel.builder("Test", "Deleted").build())).put("/panels/test-deleted"));
        ok(editor().delete("/panels/test-deleted"));
        String finding =
                ok(editor().get("/panels/{id}/findings", Api.EDP_40_INDUSTRIAL)).path("findings[0].id");
        ok(editor().body(json("note", NOTE))
                .put("/panels/{id}/findings/{finding}/acknowledgement", Api.EDP_40_INDUSTRIAL, finding));
        for (String path : List.of(
                EDITED, EDITED + "/revisions", "test-deleted/revisions", "test-deleted/revisions/1", Api.LVDS_40)) {
            paths.add("/panels/" + path);
        }
    }

    private void addHost() {
        ObjectNode host = (ObjectNode)
                Json.parse(ok(editor().get("/panels/{id}/host", Api.EDP_30)).asString());
        host.put("name", "Kiosk").remove("id");
        ok(editor().body(bytes(host)).put("/hosts/kiosk"));
        paths.add("/hosts/kiosk");
        ok(editor().body(json("decision", "rejected", "note", NOTE)).put("/hosts/kiosk/approvals/" + EDITED));
    }

    private void addDatasheets() throws IOException {
        String saved = readDraft(Samples.datasheet());
        String panel = Json.write(
                Json.parse(editor().get("/drafts/" + saved).asString()).at("/reading/panel"));
        paths.add("/panels/"
                + ok(editor().body(panel.getBytes(UTF_8)).post("/drafts/{id}/save", saved))
                        .path("id"));
        paths.add("/documents/" + saved);
        paths.add("/drafts/" + readDraft(Samples.datasheet() + "\n"));
        ok(app.admin().delete("/documents/{id}?reason=Mistake", readDraft(Samples.datasheet() + "\n\n")));
    }

    private String readDraft(String text) {
        String id = ok(editor().body(text.getBytes(UTF_8)).post("/drafts?name=sheet.txt"))
                .path("id");
        Expect.eventually()
                .until(() -> "ready".equals(editor().get("/drafts/" + id).path("state")));
        return id;
    }

    private void addLibrary() throws IOException {
        String id = ok(editor().body(Samples.zipOfDistinctEdids(1))
                        .post("/edid/library/imports?source=Test&licence=CC0"))
                .path("id");
        String progress = "/edid/library/imports/" + id;
        Expect.eventually().until(() -> "done".equals(editor().get(progress).path("state")));
        paths.add(progress);
        paths.add("/edid/library/" + editor().get("/edid/library").path("items[0].id") + "/edid.hex");
    }

    /** By path: JSON as it is, anything else as a string. */
    private String answers() {
        return paths.stream()
                .map(path -> Json.write(path) + ": " + Json.write(answer(app, path)))
                .collect(Collectors.joining(",\n", "{\n", "\n}\n"));
    }

    static Object answer(PackagedApp app, String path) {
        Response response = ok(app.admin().get(path));
        String text = new String(response.asByteArray(), UTF_8);
        return response.contentType().startsWith("application/json") ? Json.parse(text) : text;
    }

    private RequestSpecification editor() {
        return app.anonymous().auth().preemptive().basic(EDITOR, PASSWORD);
    }

    private static byte[] bytes(Object value) {
        return Json.write(value).getBytes(UTF_8);
    }

    private static Response ok(Response response) {
        assertThat(response.statusCode()).as(response.asString()).isBetween(200, 204);
        return response;
    }
}
