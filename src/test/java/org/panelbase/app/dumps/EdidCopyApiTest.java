package org.panelbase.app.dumps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.hasItems;
import static org.hamcrest.Matchers.nullValue;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.specification.RequestSpecification;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panelbase.edid.SampleEdid;
import org.panelbase.edid.paste.EdidReader;
import org.panelbase.panel.driver.Tables;
import org.panelbase.testing.Api;

@QuarkusTest
class EdidCopyApiTest {
    private static final String EDITED = "/panels/" + Api.EDP_30 + "/edid/edited";

    @Test
    void aBuiltEdidIsLabelledAndNeverServedAsTheMakers() {
        String id = store(Tables.WVGA + "PIXEL_CLOCK=33.3 H_TOTAL=1056 V_TOTAL=525");

        String hex = Api.anonymous()
                .get("/panels/{id}/edid/built", id)
                .then()
                .body("origin", equalTo("built"))
                .body("status", equalTo("valid"))
                .body("notes", hasItem(containsString("is split into")))
                .body("warnings", empty())
                .body("kernelParameter", equalTo("drm.edid_firmware=HDMI-A-1:edid/" + id + "-built.bin"))
                .extract()
                .path("hex");
        for (String extension : new String[] {"bin", "hex", "c", "ihex", "inf"}) {
            byte[] file = Api.anonymous()
                    .get("/panels/{id}/edid/built.{extension}", id, extension)
                    .then()
                    .header("Content-Disposition", containsString("-built." + extension))
                    .extract()
                    .asByteArray();
            assertThat(EdidReader.readOne(file).hex()).isEqualTo(hex);
        }
        Api.anonymous().get("/panels/{id}/edid.bin", id).then().statusCode(404);
        Api.anonymous().get("/panels/{id}/edid/edited.bin", id).then().statusCode(404);
        Api.anonymous().get("/panels/{id}", id).then().body("edid", nullValue());
        withBody(hex).post("/edid/validate").then().body("edids[0].findings.code", contains("built"));
        withBody(hex).post("/edid/edited").then().body("origin", equalTo("built"));
    }

    @Test
    void aRecordWithoutATableIsRefusedUntilATimingIsTyped() {
        String route = "/panels/" + store(Tables.WVGA) + "/edid/built";

        Api.anonymous().get(route).then().statusCode(422).body("errors[0].field", equalTo("timing"));
        Api.anonymous()
                .queryParam("timing", "1024x600@60")
                .get(route)
                .then()
                .body("decoded.detailedTimings[0].hActive", equalTo(1024))
                .body("warnings.code", contains("resolution"));
    }

    @Test
    void editsAPanelsEdidInOrderAndWarnsOfItsLimits() {
        Api.anonymous()
                .queryParam("edit", "add 1920x1080@120", "prefer 2")
                .get(EDITED)
                .then()
                .body("origin", equalTo("edited"))
                .body("decoded.detailedTimings.pixelClockKhz", contains(285_500, 141_000))
                .body("warnings.code", contains("clock", "frame-rate", "link"))
                .body("changes.label", hasItems("Pixel clock", "Checksum"))
                .body("changedBytes", hasItems(54, 72, 127))
                .body("kernelParameter", containsString("=eDP-1:edid/auo442d-edited.bin"));
        Api.anonymous()
                .get(EDITED + ".inf?edit=retime:1:@48")
                .then()
                .body(containsString("MONITOR\\AUO442D"), containsString("; Warning: "));
        Api.anonymous().get(EDITED + ".zip").then().contentType("application/zip");
    }

    @Test
    void holdsADumpToThePanelThatIsNamedOrHasItsBytes() {
        String unknown = SampleEdid.panel("EX999", "99ed").hex();

        withBody(Api.starter(Api.LVDS_40).edid())
                .post("/edid/edited?edit=add:@120")
                .then()
                .body("panel", equalTo(Api.LVDS_40))
                .body("warnings.code", hasItem("link"));
        withBody(unknown)
                .post("/edid/edited?edit=add:@120")
                .then()
                .body("panel", nullValue())
                .body("warnings.code", contains("clock", "frame-rate"));
        withBody(unknown)
                .post("/edid/edited?edit=add:@120&panel=B156HAN07.0")
                .then()
                .body("panel", equalTo(Api.EDP_40))
                .body("warnings", empty());
    }

    @ParameterizedTest
    @CsvSource({
        "?edit=drop:7, 422, no mode 7",
        ".bin?edit=add:fast, 422, a size and a rate",
        ".zip?connector=left, 400, eDP-1",
        ".exe, 404, .zip or .inf"
    })
    void namesTheCauseOfARefusal(String rest, int status, String cause) {
        Api.anonymous().get(EDITED + rest).then().statusCode(status).body("detail", containsString(cause));
    }

    private static String store(String table) {
        return Api.store(Tables.panel(table).toBuilder()
                .named("Example", Api.uniqueModel())
                .build());
    }

    private static RequestSpecification withBody(String dump) {
        return Api.anonymous().contentType("text/plain").body(dump);
    }
}
