package org.panelbase.app.dumps;

import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.panelbase.edid.SampleEdid;
import org.panelbase.testing.Api;

@QuarkusTest
class LibraryModelsApiTest {
    private static final String WITHOUT_INTERFACE = "80";

    @Test
    void listsEachModelOnceWithFacetsAndRanges() {
        SampleEdid first = SampleEdid.panel("QF156FAC-N10", "f17e").size(344, 193);
        SampleEdid fast =
                SampleEdid.panel("QF156FAC-N20", "f37e").size(344, 193).mode(1920, 1080, 120);
        SampleEdid old = SampleEdid.panel("QF140FAC-L01", "f47e")
                .size(309, 173)
                .set(17, "14")
                .set(20, WITHOUT_INTERFACE);
        String earlier = Libraries.add(first);
        Libraries.add(SampleEdid.panel("QF156FAC-N10", "f27e").size(344, 194).set(17, "1f"), fast, old);

        models().body("items.model.model", contains("QF140FAC-L01", "QF156FAC-N10", "QF156FAC-N20"))
                .body("items[1].entries.productId", contains("EXP7EF1", "EXP7EF2"))
                .body("facets.find { it.key == 'interface.type' }.values.count", contains(2));
        models("size=15.6")
                .body("total", equalTo(2))
                .body("facets.find { it.key == 'size' }.values.value", contains("15.6", "14"));
        models("size=15.6", "size=14", "resolution=1920×1080", "manufacturer=exp")
                .body("total", equalTo(3));
        models("timing.frame-rate>=100").body("items.model.model", contains("QF156FAC-N20"));
        models("year<2015").body("items.model.model", contains("QF140FAC-L01"));
        models("interface.type=LVDS").body("total", equalTo(0));
        models("optical.luminance>300").statusCode(400).body("detail", containsString("does not know"));
        Api.anonymous().get("/edid/library?q=qf fac&filter=size>15").then().body("total", equalTo(3));

        Api.anonymous()
                .get("/edid/library/comparison?entries={a},{b}", Libraries.entryId(first), Libraries.entryId(fast))
                .then()
                .body("panels.id", contains(Libraries.entryId(first), Libraries.entryId(fast)))
                .body("rows.find { it.key == 'timing.frame-rate' }.values.typ", contains(60, 120));
        Api.anonymous()
                .get("/edid/library/comparison?entries=" + Libraries.entryId(first))
                .then()
                .statusCode(400);

        Api.admin().delete("/edid/library/imports/" + earlier).then().statusCode(204);
        models().body("items[1].entries.productId", contains("EXP7EF2")).body("items[1].model.dumps", equalTo(1));
    }

    private static ValidatableResponse models(String... filters) {
        return Api.anonymous()
                .queryParam("q", "qf fac")
                .queryParam("filter", List.of(filters))
                .get("/edid/library/models")
                .then();
    }
}
