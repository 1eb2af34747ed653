package org.panelbase.app.backup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.notNullValue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.restassured.response.ValidatableResponse;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.apache.commons.codec.digest.DigestUtils;
import org.panelbase.app.replacement.GenericHosts;
import org.panelbase.datasheet.SampleDatasheet;
import org.panelbase.edid.SampleEdid;
import org.panelbase.panel.Lifecycle;
import org.panelbase.panel.Panel;
import org.panelbase.panel.PanelBuilder;
import org.panelbase.panel.Procurement;
import org.panelbase.pinout.Connector;
import org.panelbase.pinout.ConnectorFamily;
import org.panelbase.platform.json.Json;
import org.panelbase.testing.Api;
import org.panelbase.testing.Drafts;
import org.panelbase.testing.PackagedApp;

/**
 * An installation with something in every table. The stored backups of earlier releases hold the same, so add to it,
 * but never change what {@link #assertHeldBy} expects.
 */
public final class SampleInstallation {
    static final String EDITOR = "purchasing";
    static final String PASSWORD = "a long sample password";

    private static final String EDITED = "example-kept1";
    private static final String DELETED = "example-gone1";
    private static final String ALIAS = "PN-4711";
    /** Everything that COPY's text format has to escape. */
    private static final String NOTE = "Tab\there,\n\\.\nback\\slash \\N \"Größe\" 液晶 🙂";

    private SampleInstallation() {}

    /** Returns the secret of the editor's token. */
    public static String fill(PackagedApp app) throws IOException {
        json(app.admin(), Map.of("name", EDITOR, "password", PASSWORD, "role", "editor"))
                .post("/accounts")
                .then()
                .statusCode(201);
        addPanels(app);
        json(editor(app), GenericHosts.read("generic-30-pin-edp"))
                .put("/hosts/carrier-board")
                .then()
                .statusCode(201);
        json(
                        editor(app),
                        new ConnectorFamily(
                                "UJU IS050",
                                Connector.Form.PLUG,
                                null,
                                null,
                                List.of("IS050-L#B"),
                                List.of("20453"),
                                "A drawing"))
                .put("/connector-families/uju-is050")
                .then()
                .statusCode(201);
        addDecisions(app);
        addDatasheets(app);
        String mistake = Drafts.upload(editor(app), "wrong.txt", "Not for the catalogue".getBytes(UTF_8));
        app.admin()
                .queryParam("reason", "A mistake")
                .delete("/documents/" + mistake)
                .then()
                .statusCode(204);
        byte[] dumps = Archives.zip(Map.of("panel.hex", SampleEdid.panel().hex()));
        String progress = editor(app)
                .body(dumps)
                .post("/edid/library/imports?source=Sample&licence=CC0")
                .path("id");
        awaitState(app, "/edid/library/imports/" + progress, "done");
        return json(editor(app), Map.of("name", "Nightly export"))
                .post("/tokens")
                .then()
                .statusCode(201)
                .extract()
                .path("secret");
    }

    /** The backup comes first, while the latest changes have no place in the feed yet: a search gives them one. */
    public static void saveFiles(PackagedApp app, Path folder) throws IOException {
        save(app, "/backup", folder.resolve("backup.zip"));
        save(app, "/export", folder.resolve("export.jsonl"));
        save(app, "/export.csv", folder.resolve("export.csv"));
    }

    static void assertHeldBy(PackagedApp app) {
        read(app, "/panels?q=" + ALIAS).body("items.id", contains(EDITED));
        read(app, "/panels/" + EDITED).body("revision", equalTo(2)).body("notes", contains(NOTE));
        read(app, "/panels/" + EDITED + "/revisions/1").body("model", equalTo("KEPT1"));
        read(app, "/panels/" + EDITED + "/revisions").body("items.author", contains(EDITOR, EDITOR));
        read(app, "/panels/" + EDITED + "/findings").body("findings.acknowledgement.note", hasItem(NOTE));
        read(app, "/panels/" + Api.EDP_40_INDUSTRIAL + "/substitutes").body("items.id", hasItem(EDITED));
        read(app, "/deleted-panels").body("items.id", contains(DELETED));
        read(app, "/hosts").body("items.id", hasItem("carrier-board"));
        read(app, "/tokens").body("items.name", contains("Nightly export"));
        read(app, "/edid/library").body("items", hasSize(1));
        String draft = read(app, "/drafts")
                .body("items.state", contains("ready"))
                .extract()
                .path("items[0].id");
        await().untilAsserted(() -> read(app, "/drafts/" + draft).body("thingsToCheck", notNullValue()));
        read(app, "/drafts/" + draft).body("reading.panel.model", equalTo("EX133FHD-N20"));
        assertThat(DigestUtils.sha256Hex(
                        read(app, "/documents/" + draft).extract().asByteArray()))
                .isEqualTo(draft);
    }

    /** Also what release 1.0.0 could not store. */
    static void assertWhollyHeldBy(PackagedApp app) {
        assertHeldBy(app);
        app.admin()
                .get("/removals")
                .then()
                .body(
                        "items.name",
                        contains("wrong.txt"),
                        "items.author",
                        contains("admin"),
                        "items.reason",
                        contains("A mistake"));
        read(app, "/connector-families").body("added.family.name", contains("UJU IS050"));
        read(app, "/unreviewed-panels").body("items.id", contains("example-display-ex133fhd-n10"));
        read(app, "/hosts/21AB/approvals/" + EDITED)
                .body("approval.stale", equalTo(false), "approval.note", equalTo(NOTE))
                .body("items.decision", contains("approved", "rejected"), "items.author", contains(EDITOR, EDITOR));
    }

    private static void addDecisions(PackagedApp app) {
        json(editor(app), Map.of("name", "Field terminal", "aliases", List.of("21AB")))
                .put("/hosts/field-terminal")
                .then()
                .statusCode(201);
        for (String decision : List.of("rejected", "approved")) {
            json(editor(app), Map.of("decision", decision, "note", NOTE))
                    .put("/hosts/field-terminal/approvals/" + EDITED)
                    .then()
                    .statusCode(200);
        }
    }

    private static void addPanels(PackagedApp app) {
        PanelBuilder kept = Api.starter(Api.EDP_40_INDUSTRIAL).toBuilder().named("Example", "KEPT1");
        json(editor(app), kept.build()).put("/panels/" + EDITED).then().statusCode(201);
        kept.notes(List.of(NOTE))
                .procurement(new Procurement(Lifecycle.LAST_TIME_BUY, LocalDate.of(2030, 3, 31), List.of(ALIAS)));
        json(editor(app), kept.build())
                .header("If-Match", "\"1\"")
                .put("/panels/" + EDITED)
                .then()
                .statusCode(200);
        String finding = editor(app)
                .get("/panels/" + EDITED + "/findings")
                .path("findings.find { it.code == 'pallet-count' }.id");
        json(editor(app), Map.of("note", NOTE))
                .put("/panels/{id}/findings/{finding}/acknowledgement", EDITED, finding)
                .then()
                .statusCode(200);
        json(editor(app), Panel.builder("Example", "GONE1").build())
                .put("/panels/" + DELETED)
                .then()
                .statusCode(201);
        app.admin().delete("/panels/" + DELETED).then().statusCode(204);
    }

    /** One that has become a panel that is not reviewed, and one that waits for its review. */
    private static void addDatasheets(PackagedApp app) {
        String reviewed = "/drafts/" + addDraft(app, SampleDatasheet.MODEL);
        JsonNode panel = Json.parse(editor(app).get(reviewed).asString()).at("/reading/panel");
        json(editor(app), ((ObjectNode) panel).put("unreviewed", true))
                .post(reviewed + "/save")
                .then()
                .body("revision", equalTo(1));
        addDraft(app, "EX133FHD-N20");
    }

    private static String addDraft(PackagedApp app, String model) {
        String id = editor(app)
                .body(SampleDatasheet.pdf(model))
                .post("/drafts?name=" + model + ".pdf")
                .path("id");
        awaitState(app, "/drafts/" + id, "ready");
        return id;
    }

    private static void save(PackagedApp app, String path, Path file) throws IOException {
        Files.write(file, app.admin().get(path).then().statusCode(200).extract().asByteArray());
    }

    private static void awaitState(PackagedApp app, String path, String state) {
        await().atMost(Duration.ofMinutes(2))
                .untilAsserted(() -> read(app, path).body("state", equalTo(state)));
    }

    private static ValidatableResponse read(PackagedApp app, String path) {
        return editor(app).get(path).then().statusCode(200);
    }

    private static RequestSpecification editor(PackagedApp app) {
        return app.anonymous().auth().preemptive().basic(EDITOR, PASSWORD);
    }

    private static RequestSpecification json(RequestSpecification request, Object body) {
        return request.body(Json.write(body).getBytes(UTF_8));
    }
}
