package org.panelbase.app.lookalikes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.everyItem;
import static org.hamcrest.Matchers.nullValue;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.panelbase.app.dumps.Libraries;
import org.panelbase.edid.SampleEdid;
import org.panelbase.panel.Panel;
import org.panelbase.panel.PanelBuilder;
import org.panelbase.platform.json.Json;
import org.panelbase.spec.Spec;
import org.panelbase.spec.SpecValue;
import org.panelbase.spec.Unit;
import org.panelbase.testing.Api;

/** Its panels are 9.4 inches, which no other test's are. */
@QuarkusTest
class LookalikesApiTest {
    private static final String ORIGINAL = "/panels/look-qk094org-n10";

    @Test
    void listsEachModelOnceWithAVerdictOnlyBetweenRecords() {
        SampleEdid own = dump("QK094OWN-N10", "a17d");
        SampleEdid fast = dump("QK094FST-N10", "a27d").mode(1920, 1080, 120);
        SampleEdid recorded = dump("QK094HOT-N10", "a47d");
        Libraries.add(
                own,
                dump("QK094OW", "a17d"),
                fast,
                dump("QK094FST-N10", "a37d").mode(1920, 1080, 120),
                recorded,
                dump("QK094DIG-N10", "a57d").set(20, "80"),
                dump("QK140BIG-N10", "a67d").size(309, 174));
        store(record("QK094ORG-N10").edid(own.hex()));
        store(record("QK094HOT-N10")
                .spec(Spec.LOGIC_VOLTAGE, SpecValue.typical(new BigDecimal("1.8"), Spec.LOGIC_VOLTAGE.unit()))
                .spec(
                        Spec.ABSOLUTE_LOGIC_VOLTAGE,
                        SpecValue.of(null, null, BigDecimal.valueOf(2), Spec.LOGIC_VOLTAGE.unit())));

        lookalikes(ORIGINAL, "")
                .body("items.model", contains("QK094FST-N10", "QK094HOT-N10"))
                .body("items.origin", contains("library", "catalogue"))
                .body("items[0].verdict", nullValue())
                .body("items[0].notice", containsString("pins and supplies are not known"))
                .body("items[0].tradeoffs.find { it.label == 'Frame rate' }.better", equalTo(true))
                .body("items[1].verdict", equalTo("damaging"));
        lookalikes(ORIGINAL, "size=1").body("more", equalTo(true));
        lookalikes(ORIGINAL, "size=1&page=2")
                .body("items.model", contains("QK094HOT-N10"))
                .body("more", equalTo(false));
        lookalikes(ORIGINAL, "origin=catalogue&sameResolution=true").body("items.model", contains("QK094HOT-N10"));
        lookalikes(ORIGINAL, "unstatedInterface=true").body("items.model", contains("QK094DIG-N10"));
        lookalikes(ORIGINAL, "origin=shop").statusCode(400);
        lookalikes("/edid/library/" + Libraries.entryId(recorded), "origin=catalogue")
                .body("items.model", contains("QK094ORG-N10"))
                .body("items.verdict", everyItem(nullValue()));

        store(Panel.builder("Look", "NO-SIZE"));
        lookalikes("/panels/look-no-size", "").body("items", empty());
    }

    private static SampleEdid dump(String name, String productCode) {
        return SampleEdid.panel(name, productCode).size(208, 117);
    }

    private static PanelBuilder record(String model) {
        return Api.starter(Api.EDP_30).toBuilder()
                .named("Look", model)
                .spec(Spec.ACTIVE_WIDTH, SpecValue.typical(new BigDecimal("208.3"), Unit.MILLIMETRE))
                .spec(Spec.ACTIVE_HEIGHT, SpecValue.typical(new BigDecimal("117.2"), Unit.MILLIMETRE));
    }

    private static void store(PanelBuilder builder) {
        Panel panel = builder.build();
        Api.admin()
                .body(Json.write(panel).getBytes(UTF_8))
                .put("/panels/" + panel.id())
                .then()
                .statusCode(201);
    }

    private static ValidatableResponse lookalikes(String original, String query) {
        return Api.anonymous()
                .get(original + "/lookalikes" + (query.isEmpty() ? "" : "?" + query))
                .then();
    }
}
