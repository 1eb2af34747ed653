package org.panelbase.app.removal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.not;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.panelbase.app.catalog.Change;
import org.panelbase.app.catalog.PanelStore;
import org.panelbase.app.catalog.PanelWriter;
import org.panelbase.app.catalog.documents.DocumentStore;
import org.panelbase.panel.Panel;
import org.panelbase.platform.database.Sql;
import org.panelbase.platform.http.Precondition;
import org.panelbase.platform.json.Json;
import org.panelbase.testing.Api;
import org.panelbase.testing.TestAccount;
import org.panelbase.testing.Visitor;

@QuarkusTest
class OriginalRemovalApiTest {
    private SecretSheet sheet;
    private String panel;

    @Inject
    Sql sql;

    @Inject
    PanelStore store;

    @Inject
    PanelWriter writer;

    @BeforeEach
    void saveASheet() {
        sheet = new SecretSheet().saved();
        panel = "/panels/" + sheet.panelId;
    }

    @Test
    void itsWordsAreLeftInNoTableAndNoBackupAndItsFiguresStay() throws IOException {
        String before = read(panel);
        String twin = Api.store(twin());
        Api.admin().delete("/panels/" + twin).then().statusCode(204);
        String host = "/hosts/" + Api.uniqueModel().toLowerCase(Locale.ROOT);
        JsonNode profile = ((ObjectNode) Json.parse(read(panel + "/host"))).put("name", Api.uniqueModel());
        put(host, Json.write(profile), "").then().statusCode(201);
        sheet.upload();
        TestAccount.withRole("editor")
                .browser()
                .multipartForm()
                .multiPart(
                        "file",
                        "export.jsonl",
                        before.replace(sheet.model, Api.uniqueModel()).getBytes(UTF_8))
                .post("/import")
                .then()
                .statusCode(200);
        assertThat(sheet.places(sql))
                .contains(
                        "document_part",
                        "draft",
                        "saved_draft",
                        "panel_revision",
                        "host_revision",
                        "pending_import",
                        "tables/panel_revision.tsv");
        Api.admin()
                .get("/documents/{id}/uses", sheet.id)
                .then()
                .body("draft", equalTo(true), "panels.id", contains(sheet.panelId, twin), "hosts.size()", equalTo(1));

        Api.admin()
                .queryParam("reason", "The NDA has ended")
                .delete("/documents/{id}", sheet.id)
                .then()
                .statusCode(204);

        assertThat(sheet.places(sql)).isEmpty();
        assertThat(figures(read(panel))).isEqualTo(figures(before));
        assertThat(read(panel)).doesNotContain(sheet.id).contains("\"evidence\":{\"page\":2}");
        Api.anonymous().get(host).then().body("revision", equalTo(2));
        Api.anonymous()
                .header("If-None-Match", "\"1\"")
                .get(host + "/revisions/1")
                .then()
                .statusCode(200)
                .body("revision", equalTo(1));
        Api.anonymous().get("/panels/" + twin).then().statusCode(404);
        Api.admin()
                .get("/documents/{id}", sheet.id)
                .then()
                .statusCode(404)
                .body("detail", containsString("has removed"));
        Api.admin().get("/drafts/{id}", sheet.id).then().statusCode(404);
        remove().then().statusCode(404);
        Api.admin()
                .get("/removals")
                .then()
                .rootPath("items[0]")
                .body("kind", equalTo("original"), "id", equalTo(sheet.id), "name", equalTo(sheet.model + ".pdf"))
                .body("author", equalTo("admin"), "reason", equalTo("The NDA has ended"), "revisions", equalTo(4));

        put(host, Json.write(profile), "*").then().statusCode(200).body(not(containsString(sheet.phrase)));
        Api.admin().delete(host).then().statusCode(204);
    }

    @Test
    void noETagVouchesForACopyThatHasTheQuotes() {
        String before = read(panel);
        remove().then().statusCode(204);

        for (String path : List.of(panel, panel + "/revisions/1")) {
            Api.anonymous()
                    .header("If-None-Match", "\"1\"")
                    .get(path)
                    .then()
                    .statusCode(200)
                    .body(not(containsString(sheet.phrase)));
        }
        put(panel, before, "\"1\"").then().statusCode(412);
        Api.anonymous()
                .get(panel + "/revisions")
                .then()
                .body("items[1].reason", equalTo("Removed the original " + sheet.model + ".pdf"));
        assertThat(new Feed().itemsOf(sheet.panelId)).containsExactly("1", "2");
    }

    @Test
    void noWriteBringsTheQuotesBackUntilTheFileIsSavedAgain() throws IOException {
        String before = read(panel);
        Panel twin = twin();
        remove().then().statusCode(204);

        Api.admin().body(before.getBytes(UTF_8)).post("/import").then().statusCode(200);
        Api.anonymous().get(panel).then().body("revision", equalTo(2));
        put(panel, before, "*").then().statusCode(200);
        Api.store(twin);
        assertThat(sheet.places(sql)).isEmpty();

        sheet.upload();
        sheet.saved();
        assertThat(read(panel)).contains(sheet.phrase, sheet.id);
    }

    @Test
    void aWriteThatIsUnderWayIsWaitedForAndLosesItsQuotesToo() throws IOException {
        Panel twin = twin();
        CompletableFuture<Response> removal = QuarkusTransaction.requiringNew().call(() -> {
            writer.save(twin, Precondition.NEW, new Change("admin", null));
            CompletableFuture<Response> started = CompletableFuture.supplyAsync(this::remove);
            await().pollInSameThread()
                    .until(() -> sql.count("pg_locks where locktype = 'advisory' and not granted") > 0);
            return started;
        });

        removal.join().then().statusCode(204);
        assertThat(sheet.places(sql)).isEmpty();
    }

    @Test
    void formsThatWereOpenKeepWhatWasTypedButNotTheQuotes() throws IOException {
        Visitor editor = TestAccount.withRole("editor").browser();
        String field = "datasheet.changes[0].description";
        editor.get(panel + "/edit").then().body(containsString("name=\"" + field + "\""));
        sheet.upload();
        remove().then().statusCode(204);

        editor.post("/datasheets/" + sheet.id, Map.of("notes", "Typed in the review", "do", "save"))
                .then()
                .body(containsString("This draft is gone"), containsString("Typed in the review"));
        editor.post(panel + "/edit?base=1", Map.of("notes", "Typed", field, sheet.phrase, "do", "save"))
                .then()
                .body(containsString("Removed the original"));
        editor.post(panel + "/edit?base=1", Map.of("notes", "Typed", field, sheet.phrase, "seen", "2", "do", "save"))
                .then()
                .statusCode(303);
        Api.anonymous().get(panel).then().body("notes", contains("Typed"));
        assertThat(sheet.places(sql)).isEmpty();
    }

    @Test
    void thePageRemovesOnlyWhatItHasShown() {
        Visitor admin = TestAccount.withRole("admin").browser();
        String path = "/admin/removals/confirm/original/" + sheet.id;
        admin.get(panel).then().body(containsString(path));
        admin.get("/admin/removals?q=" + sheet.model.toLowerCase(Locale.ROOT))
                .then()
                .body(containsString(path));
        String seen = seenIn(admin.get(path));
        String twin = Api.store(twin());

        Response refused = admin.post(path, Map.of("seen", seen, "reason", "<b>Wrong</b> file"));
        refused.then().statusCode(409).body(containsString(twin));
        Api.admin().get("/documents/{id}", sheet.id).then().statusCode(200);

        admin.post(path, Map.of("seen", seenIn(refused), "reason", "<b>Wrong</b> file"))
                .then()
                .statusCode(303);
        admin.get("/admin/removals").then().body(containsString("&lt;b&gt;Wrong&lt;/b&gt; file"));
        admin.get(panel).then().statusCode(200).body(not(containsString(sheet.id)));
    }

    @Test
    void quotesThatCameWithoutTheirFileAreRemovedToo() {
        String absent = DocumentStore.idOf(sheet.phrase.getBytes(UTF_8));
        Panel imported = Json.readStored(Json.write(twin()).replace(sheet.id, absent), Panel.class);
        Api.store(imported);

        Api.admin().delete("/documents/{id}", absent).then().statusCode(204);

        assertThat(read("/panels/" + imported.id())).doesNotContain(sheet.phrase);
        assertThat(read(panel)).contains(sheet.phrase);
        Api.admin().delete("/documents/eDP").then().statusCode(404);
    }

    @Test
    void aRemovalOpensOnlyItsOwnRevisionsAndOnlyToItsOwnTransaction() {
        String record =
                "insert into removal (kind, subject, name, author, revisions) values ('ORIGINAL', ?, '', '', 0)";
        String own = " where panel_id = '" + sheet.panelId + "'";
        for (String statement : List.of(
                "update panel_revision set document = document where panel_id = '" + Api.EDP_30 + "'",
                "update panel_revision set author = 'other'" + own,
                "delete from panel_revision" + own,
                "update host_revision set document = document",
                "delete from removal")) {
            assertThatThrownBy(() -> QuarkusTransaction.requiringNew().run(() -> {
                        sql.update(record, sheet.id);
                        sql.update(statement);
                    }))
                    .as(statement)
                    .hasMessageContaining("immutable");
        }
        sql.update(record, sheet.id);
        assertThatThrownBy(() -> sql.update("update panel_revision set document = document" + own))
                .hasMessageContaining("immutable");
    }

    static String seenIn(Response page) {
        return page.asString().replaceFirst("(?s).*name=\"seen\" value=\"(\\w+)\".*", "$1");
    }

    private Panel twin() {
        return store.get(sheet.panelId).panel().toBuilder()
                .named("Test", Api.uniqueModel())
                .build();
    }

    private Response remove() {
        return Api.admin().delete("/documents/{id}", sheet.id);
    }

    private static String read(String path) {
        return Api.anonymous().get(path).then().statusCode(200).extract().asString();
    }

    private static Response put(String path, String json, String ifMatch) {
        return Api.admin()
                .header("If-Match", ifMatch)
                .body(json.getBytes(UTF_8))
                .put(path);
    }

    private static String figures(String json) {
        var panel = (ObjectNode) Json.parse(json);
        panel.findParents("evidence").forEach(value -> ((ObjectNode) value).remove("evidence"));
        panel.at("/datasheet/changes").forEach(change -> ((ObjectNode) change).remove("description"));
        return Json.write(panel.remove(List.of("revision", "documents")));
    }
}
