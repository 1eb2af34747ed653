package org.panelbase.app.review;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.nullValue;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.restassured.response.Response;
import io.restassured.response.ValidatableResponse;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.panelbase.compat.Host;
import org.panelbase.panel.Panel;
import org.panelbase.platform.json.Json;
import org.panelbase.sheet.SheetReader;
import org.panelbase.testing.Api;
import org.panelbase.testing.TestAccount;
import org.panelbase.testing.Visitor;

@QuarkusTest
class UnreviewedApiTest {
    private final Panel panel = Api.copyOf(Api.EDP_30).unreviewed(true).build();
    private final String id = panel.id();

    @BeforeEach
    void store() {
        Api.store(panel);
    }

    /** Other tests expect no more substitutes of a starter panel than they have made. */
    @AfterEach
    void delete() {
        Api.admin().delete("/panels/{id}", id);
    }

    @Test
    void everyVerdictThatRestsOnThePanelSaysSo() {
        Api.anonymous()
                .get("/compatibility?from={a}&to={b}", Api.EDP_30, id)
                .then()
                .body(
                        "unreviewed",
                        contains("candidate"),
                        "summary",
                        containsString("The candidate's record is not reviewed."));
        Api.anonymous()
                .get("/compatibility?from={a}&to={b}", Api.EDP_30, Api.EDP_40)
                .then()
                .body("unreviewed", hasSize(0));
        Api.anonymous().get("/panels/{id}/substitutes", id).then().body("items[0].unreviewed", hasItem("system"));
        Api.anonymous().get("/panels/{id}/diff", id).then().body("unreviewed", contains("system", "candidate"));
        Api.anonymous()
                .get("/compatibility/adapter.csv?from={a}&to={b}", Api.EDP_40, id)
                .then()
                .body(containsString("is not reviewed"));
        String pair = "from=" + Api.EDP_30 + "&to=" + id;
        for (String page : List.of(
                "/panels/" + id,
                "/panels/" + id + "/substitutes",
                "/compatibility?" + pair,
                "/compatibility/report?" + pair,
                "/compare?panels=" + Api.EDP_30 + "," + id,
                "/?q=" + panel.model())) {
            assertThat(RestAssured.get(page).asString()).as(page).containsIgnoringCase("not reviewed");
        }
    }

    @Test
    void soDoesAPartsListInEachFormat() throws IOException {
        byte[] list = ("Original,Candidate\n" + Api.EDP_30 + "," + id + "\n" + id + ",\n").getBytes(UTF_8);

        Api.anonymous()
                .body(list)
                .post("/checks")
                .then()
                .body(
                        "rows[0].result.unreviewed",
                        contains("candidate"),
                        "rows[1].substitutes[0].unreviewed",
                        hasItem("system"));
        for (String format : List.of("csv", "xlsx")) {
            byte[] sheet = Api.anonymous().body(list).post("/checks." + format).asByteArray();
            var rows = new ArrayList<String>();
            SheetReader.read(
                    () -> new ByteArrayInputStream(sheet), row -> true, row -> rows.add(String.join(" ", row.cells())));
            assertThat(rows.subList(1, 3)).as(format).allMatch(row -> row.contains("not reviewed"));
        }
    }

    @Test
    void onlyAConfirmationTakesTheMarkOff() {
        Panel unmarked = panel.toBuilder()
                .unreviewed(false)
                .notes(List.of("From an older client"))
                .build();
        Api.admin()
                .header("If-Match", "*")
                .body(Json.write(unmarked).getBytes(UTF_8))
                .put("/panels/{id}", id);
        importing(Json.write(unmarked)).then().body("unchanged", equalTo(1));
        importing("id,lifecycle\n" + id + ",active").then().body("updated", equalTo(1));
        importing("id,unreviewed\n" + id + ",no")
                .then()
                .statusCode(422)
                .body("detail", containsString("Confirm the panel"));
        TestAccount.withRole("editor")
                .browser()
                .post("/panels/" + id + "/edit?base=3", Map.of("notes", "Edited", "do", "save"))
                .then()
                .statusCode(303);
        stored().body("revision", equalTo(4), "unreviewed", equalTo(true));
        Api.anonymous().get("/unreviewed-panels?size=200").then().body("items.id", hasItem(id));

        Api.admin()
                .header("If-Match", "\"3\"")
                .post("/panels/{id}/confirm", id)
                .then()
                .statusCode(412);
        Api.admin().post("/panels/{id}/confirm", id).then().body("revision", equalTo(5));
        Api.admin().post("/panels/{id}/confirm", id).then().body("outcome", equalTo("unchanged"));

        stored().body("unreviewed", nullValue());
        Api.anonymous().get("/panels/{id}/diff", id).then().body("differences.key", contains("unreviewed"));
        Api.anonymous().get("/unreviewed-panels?size=200").then().body("items.id", not(hasItem(id)));
    }

    @Test
    void theMarkFollowsThePanelThroughBothExports() {
        String line = Api.anonymous()
                .get("/export")
                .asString()
                .lines()
                .filter(json -> json.contains(id))
                .findFirst()
                .orElseThrow();
        String sheet = Api.anonymous().get("/export.csv?q={q}", panel.model()).asString();
        importing(sheet).then().body("unchanged", equalTo(1));

        for (String export : List.of(line, sheet.replace(id + ",1,", id + ",,"))) {
            Api.admin().delete("/panels/{id}", id);
            importing(export).then().body("created", equalTo(1));
            stored().body("unreviewed", equalTo(true));
        }
        Api.anonymous().get("/schemas/panel.json").then().body("properties.unreviewed.type", equalTo("boolean"));
    }

    @Test
    void aComparisonsSheetCarriesTheMark() {
        Api.anonymous()
                .get("/comparison.csv?panels={panels}", Api.EDP_40 + "," + id)
                .then()
                .body(containsString("Record,Review,unreviewed,yes,,Not reviewed"));
    }

    @Test
    void aHostThatIsMadeFromItHasAMarkOfItsOwn() {
        Visitor editor = TestAccount.withRole("editor").browser();
        String host = Host.idFor(panel.model());
        editor.post("/hosts/new?panel=" + id, Map.of("name", panel.model(), "do", "save"))
                .then()
                .statusCode(303);
        Api.admin().post("/panels/{id}/confirm", id);
        var json =
                (ObjectNode) Json.parse(Api.anonymous().get("/hosts/{id}", host).asString());
        Api.admin()
                .header("If-Match", "*")
                .body(Json.write(json.without("unreviewed")).getBytes(UTF_8))
                .put("/hosts/{id}", host)
                .then()
                .body("unreviewed", equalTo(true));

        onHost(host)
                .body(
                        "unreviewed",
                        contains("system"),
                        "summary",
                        containsString("The host's record is not reviewed."));
        editor.get("/hosts/" + host).then().body(containsString("Not reviewed."));
        editor.post("/hosts/" + host + "/confirm", Map.of("seen", "1")).then().statusCode(412);
        Api.admin().post("/hosts/{id}/confirm", host).then().body("revision", equalTo(3));
        onHost(host).body("unreviewed", hasSize(0));
        Api.admin().delete("/hosts/{id}", host);
    }

    private static ValidatableResponse onHost(String host) {
        return Api.anonymous()
                .get("/compatibility?host={host}&to={b}", host, Api.EDP_30)
                .then();
    }

    private ValidatableResponse stored() {
        return Api.anonymous().get("/panels/{id}", id).then();
    }

    private static Response importing(String file) {
        return Api.admin().body(file.getBytes(UTF_8)).post("/import");
    }
}
