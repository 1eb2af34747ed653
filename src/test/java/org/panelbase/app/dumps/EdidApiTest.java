package org.panelbase.app.dumps;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.nullValue;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panelbase.edid.SampleEdid;
import org.panelbase.panel.Panel;
import org.panelbase.platform.json.Json;
import org.panelbase.testing.Api;

@QuarkusTest
class EdidApiTest {
    private static final byte[] STARTER = Api.starter(Api.LVDS_40).edidBytes().orElseThrow();

    @Test
    void validatesARawBodyAndAnUploadAlike() {
        ValidatableResponse raw = post("/edid/validate", STARTER)
                .statusCode(200)
                .body("edids[0].hex", equalTo(HexFormat.of().formatHex(STARTER)))
                .body("edids[0].decoded.productId", equalTo("AUO33ED"))
                .body("edids[0].decoded.detailedTimings[0].hActive", equalTo(1920))
                .body("edids[0].matches.find { it.id == '" + Api.LVDS_40 + "' }.by", equalTo("bytes"))
                .body("edids[0].mendedHex", nullValue());

        assertThat(Api.anonymous()
                        .multiPart("file", "edid.bin", STARTER)
                        .post("/edid/validate")
                        .asString())
                .isEqualTo(raw.extract().asString());
    }

    @Test
    void reportsABadChecksumAndMendsOnlyOnRequest() {
        byte[] damaged = STARTER.clone();
        damaged[127]++;

        post("/edid/validate?fields=true", damaged)
                .body("edids[0].status", equalTo("broken"))
                .body("edids[0].hex", equalTo(HexFormat.of().formatHex(damaged)))
                .body("edids[0].findings[0].code", equalTo("bad-checksum"))
                .body("edids[0].findings[0].severity", equalTo("error"))
                .body("edids[0].findings[0].offset", equalTo(127))
                .body("edids[0].fields.label", hasItem("Checksum"));
        assertThat(post("/edid/edid.bin", damaged).extract().asByteArray()).isEqualTo(damaged);
        assertThat(post("/edid/mended.bin", damaged)
                        .header("Content-Disposition", containsString("-mended.bin"))
                        .extract()
                        .asByteArray())
                .isEqualTo(STARTER);
        post("/edid/mended.bin", STARTER).statusCode(422);
    }

    @Test
    void withholdsTheMendedCopyOfADoubtfulPaste() {
        String hex = SampleEdid.panel().hex();
        byte[] rowDoubled = (hex.substring(0, 64) + hex.substring(32))
                .replaceAll(".{32}", "$0\n")
                .getBytes(UTF_8);

        post("/edid/validate", rowDoubled)
                .body("edids[0].findings.code", hasItem("doubtful-paste"))
                .body("edids[0].mendedHex", nullValue());
        post("/edid/mended.bin", rowDoubled).statusCode(422).body("detail", containsString("Lines 1 to 9"));
    }

    @Test
    void ranksPanelsByBytesThenNameThenId() {
        String sameId = store(unit("ZZ156AA-N20"));
        String sameName = store(unit("ZZ156AA-N10").set(16, "01"));
        String sameBytes = store(unit("ZZ156AA-N10"));

        post("/edid/validate", unit("ZZ156AA-N10").bytes())
                .body("edids[0].matches.id", contains(sameBytes, sameName, sameId))
                .body("edids[0].matches.by", contains("bytes", "id-and-name", "id"));

        Api.admin().delete("/panels/{id}", sameBytes).then().statusCode(204);
        post("/edid/validate", unit("ZZ156AA-N10").bytes()).body("edids[0].matches.id", contains(sameName, sameId));
    }

    @Test
    void answersEachLineOfABulkRequestInOrder() {
        String sound = "{\"hex\": \"" + SampleEdid.panel().hex() + "\"}\n";
        String body = sound.repeat(2500) + "\n{\"source\": \"prose\", \"hex\": \"none\"}\nnot JSON\r\n"
                + Json.write(new BulkLine("base64", Base64.getEncoder().encodeToString(STARTER)));

        List<JsonNode> answers = post("/edid/validate/bulk", body.getBytes(UTF_8))
                .statusCode(200)
                .contentType("application/x-ndjson")
                .extract()
                .asString()
                .lines()
                .map(Json::parse)
                .toList();

        assertThat(answers)
                .hasSize(2503)
                .extracting(answer -> answer.get("line").asInt())
                .isSorted()
                .endsWith(2500, 2502, 2503, 2504);
        assertThat(answers.subList(0, 2500))
                .allMatch(answer -> answer.at("/edids/0/status").asText().equals("valid"));
        assertThat(answers.get(2500).toString()).contains("prose", "No EDID was found");
        assertThat(answers.get(2501).get("error").asText()).contains("not one JSON object");
        assertThat(answers.get(2502).at("/edids/0/matches").findValuesAsText("id"))
                .contains(Api.LVDS_40);
    }

    @Test
    void servesAPanelsBytesAsStoredEvenIfTheyAreWrong() {
        byte[] damaged = SampleEdid.panel().set(10, "0bad").bytes();
        damaged[127]++;
        String id = Api.store(
                Api.copyOf(Api.EDP_30).edid(HexFormat.of().formatHex(damaged)).build());

        assertThat(Api.anonymous().get("/panels/{id}/edid.bin", id).asByteArray())
                .isEqualTo(damaged);
        assertThat(Api.anonymous().get("/panels/{id}/edid.hex", id).asString().replaceAll("\\s", ""))
                .isEqualTo(HexFormat.of().formatHex(damaged));
        Api.anonymous().get("/panels/{id}/edid", id).then().body("status", equalTo("broken"));
        Api.anonymous()
                .get("/panels/{id}/timing.dts", id)
                .then()
                .statusCode(404)
                .body("detail", containsString("no timing"));
    }

    @Test
    void exportsTimingsOfPanelsAndOfDumps() {
        Api.anonymous().get("/panels/{id}/timing.c", Api.EDP_40).then().body(containsString(".clock = 368140,"));
        post("/edid/timing.modeline", SampleEdid.panel().bytes())
                .body(containsString("Modeline \"1920x1080_60.05\" 141 "));
    }

    @Test
    void anEdpRecordWithoutAModeStillHasADeviceTree() {
        String id = Api.store(Api.copyOf(Api.EDP_30).edid(null).build());

        Api.anonymous().get("/panels/{id}/timing.dts", id).then().body(containsString("aux-bus {"));
        Api.anonymous().get("/panels/{id}/timing.modeline", id).then().statusCode(404);
    }

    @Test
    void inspectsADumpAgainstAPanel() {
        post("/panels/" + Api.LVDS_40 + "/inspection", STARTER).body("result", equalTo("match"));
        post("/panels/" + Api.EDP_40 + "/inspection", STARTER)
                .body("result", equalTo("mismatch"))
                .body("checks.find { it.aspect == 'product-id' }.found", equalTo("AUO33ED"));
    }

    @Test
    void diffsTheTwoEdidsOfABody() {
        post(
                        "/edid/diff",
                        (SampleEdid.panel().hex() + "\n"
                                        + SampleEdid.panel().set(16, "01").hex())
                                .getBytes(UTF_8))
                .body("sameModel", equalTo(true))
                .body("rows.findAll { it.differs }.label", contains("Date", "Checksum"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            /edid/validate;               my screen stays black; 422; No EDID was found
            /edid/validate;               '';                    422; Nothing was sent
            /edid/validate?fields=maybe;  x;                     400; true or false
            /edid/validate/bulk;          00ffffffffffff00;      422; JSON Lines
            /edid/diff;                   00ffffffffffff00;      422; two EDIDs
            /edid/edid.exe;               00ffffffffffff00;      404; .ihex
            /panels/none/inspection;      00ffffffffffff00;      404; none
            """)
    void refusesBadInputWithItsCause(String route, String body, int status, String cause) {
        post(route, body.getBytes(UTF_8))
                .statusCode(status)
                .contentType("application/problem+json")
                .body("detail", containsString(cause));
    }

    @Test
    void refusesMoreThanFiveMegabytes() {
        post("/edid/validate", new byte[(5 << 20) + 1]).statusCode(413).body("detail", containsString("5 MB"));
    }

    private static SampleEdid unit(String name) {
        return SampleEdid.panel().set(10, "a17e").text(3, 0xFE, name);
    }

    private static String store(SampleEdid edid) {
        return Api.store(
                Panel.builder("Test", Api.uniqueModel()).edid(edid.hex()).build());
    }

    private static ValidatableResponse post(String route, byte[] body) {
        return Api.anonymous().body(body).post(route).then();
    }
}
