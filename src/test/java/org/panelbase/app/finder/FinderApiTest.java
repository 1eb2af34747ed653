package org.panelbase.app.finder;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.not;
import static org.panelbase.testing.Api.admin;
import static org.panelbase.testing.Api.anonymous;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panelbase.app.catalog.NameLookup;
import org.panelbase.panel.Panel;
import org.panelbase.testing.Api;

@QuarkusTest
class FinderApiTest {
    @Inject
    NameLookup names;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            auo b156han07.0                       | exact          | true
            AU Optronics B156HAN07.0              | exact          | true
            New 15.6 FHD screen B156HAN07.0 144Hz | model          | true
            B156HAN07.0 or NV999FHM-N99           | model          | false
            B156HAN07.0 H/W:0A F/W:1              | without-suffix | false
            """)
    void saysHowTheTextNamesAPanel(String text, String match, boolean sure) {
        search(text)
                .body("items[0].id", equalTo(Api.EDP_40))
                .body("items[0].match", equalTo(match))
                .body("sure", equalTo(sure));
        anonymous().queryParam("q", text).get("/panels").then().body("items.id", contains(Api.EDP_40));
    }

    @Test
    void findsAPanelByTheProductIdOfItsEdid() {
        String edid = Api.starter(Api.EDP_40).edid();
        String id = Api.store(Api.copyOf(Api.EDP_40)
                .edid(edid.substring(0, 20) + "c7fe" + edid.substring(24))
                .build());
        for (String text : List.of("MONITOR\\AUOFEC7\\{4d36e96e}\\0001", "AU Optronics 0xfec7")) {
            search(text)
                    .body("items.id", contains(id))
                    .body("items.match", contains("product-id"))
                    .body("sure", equalTo(false));
            anonymous()
                    .queryParam("q", text)
                    .get("/panels")
                    .then()
                    .body("items.id", contains(id))
                    .body("note", containsString("AUOFEC7"));
        }
        assertThat(names.exactly(List.of("AUOFEC7", "#auofec7")).values()).containsOnly(List.of());
    }

    @Test
    void aStoredRevisionComesBeforeTheBareModel() {
        String model = Api.uniqueModel() + "7";
        String bare = Api.store(Panel.builder("Test", model).build());
        String revised = Api.store(Panel.builder("Test", model + " V8.1").build());
        search("label " + model + " V8.1").body("items.id", contains(revised, bare));
        search(model + " V8.0").body("items.id", contains(bare, revised)).body("items[0].dropped", equalTo("V8.0"));
    }

    @Test
    void aPartsListsLookupNeverDropsASuffixButSuggestsThePanel() {
        String label = "B156HAN07.0 HW0A";
        assertThat(names.exactly(List.of(label)).get(label)).isEmpty();
        assertThat(names.near(label)).containsExactly(Api.EDP_40);
    }

    @Test
    void findsAHostByItsAliasWhereHostsAreAskedFor() {
        String alias = Api.uniqueModel();
        String id = "finder-" + alias.toLowerCase(Locale.ROOT).substring(0, 5);
        admin().body("{\"name\": \"" + id + "\", \"aliases\": [\"" + alias + "\"]}")
                .put("/hosts/{id}", id)
                .then()
                .statusCode(201);
        search(alias).body("items.kind", contains("host")).body("sure", equalTo(true));
        given().queryParam("q", alias).get("/").then().body(containsString("/hosts/" + id));
        given().queryParams("q", alias, "kind", "panel")
                .get("/search/suggestions")
                .then()
                .body(not(containsString(id)));
    }

    @Test
    void aNearNameIsListedAndNeverOpened() {
        search("B133HAN04.7").body("items.id", hasItem(Api.EDP_30));
        given().redirects()
                .follow(false)
                .queryParams("q", "B133HAN04.7", "kind", "panel")
                .get("/search")
                .then()
                .statusCode(200)
                .body(containsString("similar name"));
    }

    @Test
    void replaceSaysWhatItDroppedAlsoOnTheWayToSubstitutes() {
        for (String candidate : List.of("G156HAN01.0", "")) {
            given().queryParams("from", "B156HAN07.0 HW0A", "to", candidate)
                    .get("/compatibility")
                    .then()
                    .statusCode(200)
                    .body(containsString("without &quot;HW0A&quot;"));
        }
        anonymous()
                .queryParams("from", "B156HAN07.0 HW0A", "to", Api.EDP_30)
                .get("/compatibility")
                .then()
                .statusCode(404)
                .body("detail", containsString(Api.EDP_40));
    }

    @Test
    void refusesWhatItCannotRead() {
        search("%_ --").body("items", empty());
        anonymous().queryParam("q", "x".repeat(201)).get("/search").then().statusCode(400);
        anonymous().queryParam("kind", "board").get("/search").then().statusCode(400);
    }

    private static ValidatableResponse search(String text) {
        return anonymous().queryParam("q", text).get("/search").then().statusCode(200);
    }
}
