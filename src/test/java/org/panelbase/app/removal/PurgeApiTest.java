package org.panelbase.app.removal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.equalTo;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.panelbase.app.catalog.PanelStore;
import org.panelbase.panel.Panel;
import org.panelbase.platform.database.Sql;
import org.panelbase.platform.json.Json;
import org.panelbase.testing.Api;
import org.panelbase.testing.TestAccount;
import org.panelbase.testing.Visitor;

@QuarkusTest
class PurgeApiTest {
    private final Panel panel = Api.copyOf(Api.EDP_40_INDUSTRIAL).build();
    private final String id = panel.id();
    private final String path = "/panels/" + id;

    @Inject
    Sql sql;

    @Inject
    PanelStore store;

    @Test
    void onlyADeletedPanelIsPurged() {
        purge(id).then().statusCode(404);
        Api.store(panel);
        purge(id).then().statusCode(409).body("detail", containsString("is not deleted"));
        Api.anonymous().get(path).then().statusCode(200);
    }

    @Test
    void allThatHungOnItGoesAndNoneOfItFitsANewPanelOfItsId() {
        Api.store(panel);
        String other = Api.store(Api.copyOf(Api.EDP_40_INDUSTRIAL).build());
        String finding = Api.anonymous().get(path + "/findings").path("findings[0].id");
        Api.admin()
                .body(TestAccount.json("note", "Seen"))
                .put(path + "/findings/{finding}/acknowledgement", finding)
                .then()
                .statusCode(200);
        List<String> pairs = List.of(path + "/approvals/" + other, "/panels/" + other + "/approvals/" + id);
        pairs.forEach(pair -> Api.admin()
                .body(TestAccount.json("decision", "rejected", "note", "Too dim"))
                .put(pair)
                .then()
                .statusCode(200));
        delete(id);
        Api.admin()
                .get("/deleted-panels/{id}", id)
                .then()
                .body("revisions", equalTo(2), "acknowledgements", equalTo(1), "decisions", equalTo(2));

        purge(id).then().statusCode(204);

        Api.anonymous().get(path + "/revisions").then().statusCode(404);
        Api.admin().post(path + "/restore").then().statusCode(404);
        Api.admin().get("/deleted-panels?q=" + id).then().body("items", empty());
        Api.admin()
                .get("/removals")
                .then()
                .rootPath("items[0]")
                .body("kind", equalTo("panel"), "name", equalTo(panel.name()), "author", equalTo("admin"));

        Api.store(panel);
        Api.anonymous()
                .header("If-None-Match", "\"1\"")
                .get(path)
                .then()
                .statusCode(200)
                .body("revision", equalTo(3));
        Api.admin()
                .header("If-Match", "\"1\"")
                .body(Json.write(panel).getBytes(UTF_8))
                .put(path)
                .then()
                .statusCode(412);
        Api.anonymous()
                .get(path + "/revisions/1")
                .then()
                .statusCode(404)
                .body("detail", containsString("revisions 3 to 3"));
        Api.anonymous().get(path + "/findings").then().body("findings.findAll { it.acknowledgement }", empty());
        pairs.forEach(pair -> Api.admin().get(pair).then().body("items", empty()));
    }

    @Test
    void aHistoryThatDoesNotStartAtOneIsShownComparedAndMerged() {
        Api.store(panel);
        delete(id);
        purge(id).then().statusCode(204);
        Api.store(panel);
        Visitor editor = TestAccount.withRole("editor").browser();

        editor.get(path + "/history").then().statusCode(200).body(containsString("has not been changed"));
        editor.post(path + "/edit?base=3", Map.of("notes", "First", "reason", "Got there first", "do", "save"))
                .then()
                .statusCode(303);
        editor.post(path + "/edit?base=3", Map.of("notes", "Second", "do", "save"))
                .then()
                .body(containsString("Got there first"));
        Api.anonymous().get(path + "/diff").then().body("from", equalTo(3), "to", equalTo(4));
    }

    @Test
    void everyClientOfTheFeedGoesOnAndNoneIsSentToAPurgedRevision() {
        var behind = new Feed();
        var halfway = new Feed();
        var upToDate = new Feed();
        behind.itemsOf(id);
        Api.store(panel);
        assertThat(halfway.itemsOf(id)).containsExactly("1");
        delete(id);
        assertThat(upToDate.itemsOf(id)).containsExactly("1", "2 deleted");
        Api.admin().post(path + "/restore").then().statusCode(200);
        delete(id);

        purge(id).then().statusCode(204);
        Api.store(panel);

        assertThat(behind.itemsOf(id)).containsExactly("1 deleted", "2 deleted", "3 deleted", "4 deleted", "5");
        assertThat(halfway.itemsOf(id)).containsExactly("2 deleted", "3 deleted", "4 deleted", "5");
        assertThat(upToDate.itemsOf(id)).containsExactly("3 deleted", "4 deleted", "5");
    }

    @Test
    void anOriginalGoesWithTheLastPanelThatUsesIt() throws IOException {
        SecretSheet sheet = new SecretSheet().saved();
        String twin = Api.store(store.get(sheet.panelId).panel().toBuilder()
                .named("Test", Api.uniqueModel())
                .build());
        delete(sheet.panelId);
        delete(twin);
        Api.admin()
                .get("/deleted-panels/{id}", sheet.panelId)
                .then()
                .body(
                        "originalsKept.id",
                        contains(sheet.id),
                        "originalsKept[0].panels.id",
                        contains(twin),
                        "originalsRemoved",
                        empty());
        Visitor admin = TestAccount.withRole("admin").browser();
        admin.get("/admin/removals/confirm/panel/" + sheet.panelId)
                .then()
                .body(containsString("also used by"), containsString(twin));
        purge(sheet.panelId).then().statusCode(204);
        Api.admin().get("/documents/{id}", sheet.id).then().statusCode(200);

        String confirm = "/admin/removals/confirm/panel/" + twin;
        admin.get("/panels/" + twin + "/history").then().body(containsString(confirm));
        Response asked = admin.get(confirm);
        asked.then().body(containsString(sheet.model + ".pdf</a>, which only this panel uses"));
        admin.post(confirm, Map.of("seen", OriginalRemovalApiTest.seenIn(asked)))
                .then()
                .statusCode(303);

        assertThat(sheet.places(sql)).isEmpty();
        Api.admin().get("/removals?size=3").then().body("items.id", contains(sheet.id, twin, sheet.panelId));
    }

    private static void delete(String id) {
        Api.admin().delete("/panels/{id}", id).then().statusCode(204);
    }

    private static Response purge(String id) {
        return Api.admin().delete("/deleted-panels/{id}", id);
    }
}
