package org.panelbase.app.catalog.comparison;

import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.panelbase.testing.Api.anonymous;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.specification.RequestSpecification;
import org.junit.jupiter.api.Test;
import org.panelbase.testing.Api;

@QuarkusTest
class BaselineApiTest {
    @Test
    void givesTheDifferencesAsJsonAndInAFile() {
        against(Api.EDP_30)
                .get("/comparison")
                .then()
                .body("baseline", equalTo(Api.EDP_30))
                .rootPath("rows.find { it.label == 'Frame rate' }.differences[0]")
                .body("rating", equalTo("better"))
                .body("figures[0].amount", equalTo(84))
                .body("figures[0].percent", equalTo(140));
        against(Api.EDP_30)
                .get("/comparison.csv")
                .then()
                .body(containsString("AUO B156HAN07.0, difference from " + Api.EDP_30))
                .body(containsString("typ +84 Hz (+140 %),better"));
    }

    @Test
    void refusesABaselineThatIsNotCompared() {
        against(Api.LVDS_40).get("/comparison.csv").then().statusCode(400).body("detail", containsString("baseline"));
    }

    private static RequestSpecification against(String baseline) {
        return anonymous().queryParams("panels", Api.EDP_40 + "," + Api.EDP_30, "baseline", baseline);
    }
}
