package org.panelbase.running;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.equalTo;
import static org.panelbase.testing.TestAccount.json;

import io.restassured.path.json.JsonPath;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.panelbase.app.catalog.PanelJson;
import org.panelbase.app.catalog.ReferenceRecords;
import org.panelbase.panel.Panel;
import org.panelbase.panel.StoredForm;
import org.panelbase.platform.database.PostgresServer;
import org.panelbase.platform.json.Json;
import org.panelbase.testing.Api;
import org.panelbase.testing.PackagedApp;
import org.panelbase.testing.Visitor;

class TwoInstancesIT {
    private static PostgresServer server;
    private static String database;
    private static PackagedApp one;
    private static PackagedApp two;

    @BeforeAll
    static void startTogetherOnAnEmptyDatabase() throws IOException {
        server = new PostgresServer();
        database = server.newDatabase();
        one = new PackagedApp().on(server, database);
        two = new PackagedApp().on(server, database);
        one.launch();
        two.launch();
        one.awaitReady();
        two.awaitReady();
    }

    @AfterAll
    static void close() throws IOException {
        one.close();
        two.close();
        server.close();
    }

    @Test
    void theFirstDataIsLoadedOnce() throws IOException {
        two.anonymous().get("/panels/{id}/revisions", Api.EDP_30).then().body("items.size()", equalTo(1));
        List<String> shipped = ReferenceRecords.all().stream().map(Panel::id).toList();
        assertThat(one.anonymous().get("/changes").<List<String>>path("items.id"))
                .filteredOn(shipped::contains)
                .containsExactlyInAnyOrderElementsOf(shipped);
        two.anonymous().get("/panels/" + Api.EDP_30).then().body("aiRead", equalTo(true));
        assertThat(one.output() + two.output()).doesNotContain("ERROR", "WARN");
    }

    @Test
    void aLoginAndItsFormsHoldOnBoth() {
        Visitor atOne = new Visitor(one::site).signedIn("admin", Api.ADMIN_PASSWORD);
        Visitor atTwo = atOne.at(two::site);
        atTwo.get("/admin/accounts").then().statusCode(200);
        atTwo.post("/logout", Map.of()).then().statusCode(303);
        atOne.get("/admin/accounts").then().statusCode(303);
    }

    @Test
    void aPasswordOrATokenThatOneEndsIsRefusedByTheOther() {
        one.admin()
                .body(json("name", "shop", "password", "a first password", "role", "viewer"))
                .post("/accounts");
        Supplier<RequestSpecification> shop =
                () -> two.anonymous().auth().preemptive().basic("shop", "a first password");
        JsonPath token = shop.get()
                .body(json("name", "Till"))
                .post("/tokens")
                .then()
                .statusCode(201)
                .extract()
                .jsonPath();
        String bearer = "Bearer " + token.getString("secret");
        two.anonymous().header("Authorization", bearer).get("/tokens").then().statusCode(200);

        one.admin().body(json("password", "a second password")).patch("/accounts/shop");
        one.admin().delete("/tokens/" + token.getString("id"));
        shop.get().get("/tokens").then().statusCode(401);
        two.anonymous().header("Authorization", bearer).get("/tokens").then().statusCode(401);
    }

    @Test
    void eachShowsTheOthersWritesAtOnce() {
        String model = Api.uniqueModel();
        String id = WriteLoad.panel(model, 1).id();
        String verdict = "/compatibility?from=" + Api.EDP_30 + "&to=" + id;
        assertThat(save(one, WriteLoad.panel(model, 1), 0)).isEqualTo(201);
        two.anonymous().get("/panels/" + id).then().header("ETag", "\"1\"");
        two.anonymous().get("/panels?q=" + model).then().body("total", equalTo(1));
        assertThat(two.anonymous().get(verdict).<String>path("verdict"))
                .isNotNull()
                .isNotEqualTo("incompatible");

        assertThat(save(one, Api.copyOf(Api.LVDS_40).named("Test", model).build(), 1))
                .isEqualTo(200);
        two.anonymous().get("/panels/" + id).then().header("ETag", "\"2\"");
        two.anonymous().get(verdict).then().body("verdict", equalTo("incompatible"));

        two.admin().delete("/panels/" + id).then().statusCode(204);
        one.anonymous().get("/panels/" + id).then().statusCode(404);
        one.anonymous().get("/panels?q=" + model).then().body("total", equalTo(0));
    }

    @Test
    void ofTwoConcurrentEditsExactlyOneWins() {
        String model = Api.uniqueModel();
        for (int round = 0; round < 10; round++) {
            int base = round;
            Panel first = WriteLoad.panel(model, 2 * round);
            Panel second = WriteLoad.panel(model, 2 * round + 1);
            var atOne = CompletableFuture.supplyAsync(() -> save(one, first, base));
            int atTwo = save(two, second, base);

            assertThat(List.of(atOne.join(), atTwo))
                    .containsExactlyInAnyOrderElementsOf(base == 0 ? List.of(201, 428) : List.of(200, 412));
            String stored = one.anonymous()
                    .get("/panels/" + first.id())
                    .then()
                    .header("ETag", "\"" + (base + 1) + "\"")
                    .extract()
                    .asString();
            assertThat(PanelJson.read(Json.parse(stored))).isEqualTo(StoredForm.of(atTwo < 400 ? second : first));
        }
    }

    @Test
    void aLibraryImportRunsOnce() throws IOException {
        int files = 2500;
        String progress = one.admin()
                .body(Samples.zipOfDistinctEdids(files))
                .post("/edid/library/imports?source=Test&licence=CC0&allDisplays=true")
                .then()
                .statusCode(202)
                .extract()
                .header("Location");
        Expect.eventually()
                .until(() -> two.site().get(progress).<String>path("state").matches("done|failed"));
        two.site()
                .get(progress)
                .then()
                .body("state", equalTo("done"))
                .body("counts.files", equalTo(files))
                .body("counts.added", equalTo(files))
                .body("counts.duplicates", equalTo(0));
        one.anonymous().get("/edid/library").then().body("total", equalTo(files));
    }

    @Test
    void eachDatasheetIsReadOnce() throws IOException, SQLException {
        String sheet = Samples.datasheet();
        int sheets = 6;
        for (int copy = 0; copy < sheets; copy++) {
            PackagedApp receiver = copy % 2 == 0 ? one : two;
            receiver.admin()
                    .body((sheet + "\n".repeat(copy)).getBytes(UTF_8))
                    .post("/drafts")
                    .then()
                    .statusCode(202);
        }
        Expect.eventually()
                .until(() -> two.admin().get("/drafts").jsonPath().getList("items.state", String.class).stream()
                        .noneMatch(state -> state.matches("waiting|reading")));
        try (Connection connection = server.connect(database);
                ResultSet once = connection
                        .createStatement()
                        .executeQuery("select count(*) from draft where state = 'READY' and attempts = 1")) {
            once.next();
            assertThat(once.getInt(1)).isEqualTo(sheets);
        }
    }

    /** A base of zero creates the panel. */
    private static int save(PackagedApp app, Panel panel, int base) {
        return app.admin()
                .headers(base == 0 ? Map.of() : Map.of("If-Match", "\"" + base + "\""))
                .body(Json.write(panel).getBytes(UTF_8))
                .put("/panels/" + panel.id())
                .statusCode();
    }
}
