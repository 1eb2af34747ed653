package org.panelbase.app.partslist;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.nullValue;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.restassured.response.ValidatableResponse;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.panelbase.app.dumps.Libraries;
import org.panelbase.app.partslist.CheckedRow.RowOutcome;
import org.panelbase.app.partslist.reading.ColumnChoices;
import org.panelbase.app.partslist.reading.PartsList;
import org.panelbase.edid.SampleEdid;
import org.panelbase.panel.Lifecycle;
import org.panelbase.panel.Procurement;
import org.panelbase.sheet.SheetFormat;
import org.panelbase.sheet.SheetReader;
import org.panelbase.sheet.SheetRow;
import org.panelbase.sheet.SheetSource;
import org.panelbase.spec.Spec;
import org.panelbase.spec.SpecValue;
import org.panelbase.spec.Unit;
import org.panelbase.testing.Api;
import org.panelbase.testing.Visitor;

@QuarkusTest
class ChecksApiTest {
    @Inject
    ListCheck check;

    @Test
    void eachRowKeepsItsPlaceAndGetsItsVerdict() {
        String list = """
                Second sources;
                Qty;Original;Candidate
                5;B156HAN07.0;AU Optronics b156htn03.3

                2;b133han04.4 ;G156HAN01.0
                1;B133HAN04.4;NOSUCH1
                1;;B133HAN04.4
                """;

        Api.anonymous()
                .body(list.getBytes(StandardCharsets.UTF_16))
                .post("/checks")
                .then()
                .statusCode(200)
                .body("rows.line", contains(3, 5, 6, 7))
                .body("rows.verdict", contains("damaging", "incompatible", "unknown", "unknown"))
                .body("rows.outcome", contains("judged", "judged", "not-found", "not-found"))
                .body("rows[0].candidate", equalTo("AU Optronics b156htn03.3"))
                .body("rows[0].result.panel.id", equalTo(Api.LVDS_40))
                .body("rows[0].result.reasons.verdict", hasItem("damaging"))
                .body("rows[3].message", equalTo("The row names no original."))
                .body("notes[0]", containsString("Not used: Qty"));
    }

    @Test
    void aNearMissIsSuggestedAndNeverUsed() {
        checked("Original,Candidate\nB156HAN07.1,B156HAN07.0\nBOE B156HAN07.0,\n")
                .body("rows.outcome", contains("not-found", "not-found"))
                .body("rows[0].originalPanel", nullValue())
                .body("rows[0].suggestions", hasItem(Api.EDP_40))
                .body("rows[1].message", containsString("under that maker"));
    }

    @Test
    void anAliasResolvesUnlessTwoPanelsShareIt() {
        String own = "PN-" + Api.uniqueModel();
        String shared = "PN-" + Api.uniqueModel();
        String first = store(Lifecycle.LAST_TIME_BUY, own, shared);
        String second = store(Lifecycle.ACTIVE, shared);

        checked("Original,Candidate\n" + own.toLowerCase(Locale.ROOT) + "," + second + "\n" + shared + ",B133HAN04.4")
                .body("rows.verdict", contains("drop-in", "unknown"))
                .body("rows[0].originalPanel.id", equalTo(first))
                .body("rows[0].originalPanel.lifecycle", equalTo("last-time-buy"))
                .body("rows[1].message", containsString("more than one panel"))
                .body("rows[1].suggestions", hasSize(2));
    }

    @Test
    void anOriginalAloneGetsSubstitutesThatAreStillMade() {
        String discontinued = store(Lifecycle.DISCONTINUED);
        store(Lifecycle.ACTIVE);

        checked("Model\nB133HAN04.4")
                .body("rows[0].outcome", equalTo("substitutes"))
                .body("rows[0].verdict", equalTo("drop-in"))
                .body("rows[0].substitutes.panel.id", not(hasItem(Api.EDP_30)))
                .body("rows[0].substitutes.panel.id", not(hasItem(discontinued)));
    }

    @Test
    void aPanelThatCannotBeJudgedIsNoSubstitute() {
        String bare = Api.store(Api.copyOf(Api.EDP_30).connectors(List.of()).build());

        checked("Original\n" + bare)
                .body("rows[0].outcome", equalTo("no-substitute"))
                .body("rows[0].verdict", equalTo("unknown"))
                .body("rows[0].message", containsString("facts are missing"));
    }

    @Test
    void anUnclearDirectionGetsTheWorseVerdictUntilAColumnIsChosen() {
        String narrow = Api.store(Api.copyOf(Api.EDP_30)
                .spec(Spec.PWM_FREQUENCY, SpecValue.of(new BigDecimal(9500), null, new BigDecimal(10000), Unit.HERTZ))
                .build());
        String list = "Eins;Zwei\n" + narrow + ";" + Api.EDP_30;

        checked(list)
                .body("rows[0].verdict", equalTo("conditional"))
                .body("rows[0].original", equalTo(Api.EDP_30))
                .body("rows[0].result.panel.id", equalTo(narrow))
                .body("rows[0].otherWay.verdict", equalTo("drop-in"))
                .body("tables[0].columns.role", contains("either", "either"));
        Api.anonymous()
                .body(list.getBytes(UTF_8))
                .post("/checks?original=Eins")
                .then()
                .body("rows[0].verdict", equalTo("drop-in"))
                .body("rows[0].otherWay", nullValue())
                .body("tables[0].columns.role", contains("original", "candidate"));
        Api.anonymous()
                .body(list.getBytes(UTF_8))
                .post("/checks?original=Drei")
                .then()
                .statusCode(400);
    }

    @Test
    void anApprovalOfOneWayDoesNotCoverAnUnclearDirection() {
        String original = Api.store(Api.copyOf(Api.EDP_40).build());
        Api.admin()
                .body("{\"decision\": \"approved\", \"reason\": \"With an adapter\"}")
                .put("/panels/{id}/approvals/{candidate}", original, Api.LVDS_40)
                .then()
                .statusCode(200);

        checked(original + "," + Api.LVDS_40)
                .body("rows[0].result.approval.decision", equalTo("approved"))
                .body("rows[0].approval", nullValue());
    }

    @Test
    void aPanelThatOnlyTheLibraryKnowsGetsNoVerdictAndIsPointedTo() {
        SampleEdid dump = SampleEdid.panel("QZ140LST-N10", "c17e");
        Libraries.add(dump);

        checked("Designator,Comment\nR1,10k\nU2,QZ140LST-N10\nDS3,QZ140LST-N1")
                .body("rows[1].verdict", equalTo("unknown"))
                .body("rows[1].otherPart", equalTo(false))
                .body("rows[1].library.id", contains(Libraries.entryId(dump)))
                .body("rows[2].library", hasSize(0));
        new Visitor()
                .get("/compatibility?from=" + Api.EDP_30 + "&to=QZ140LST-N10")
                .then()
                .body(containsString("/edid/library/" + Libraries.entryId(dump) + "/lookalikes"));
        Api.anonymous().get("/search?q=QZ140LST-N10").then().body(containsString(Libraries.entryId(dump)));
    }

    @Test
    void theResistorsOfABomKeepTheirRowsAndAreMarked() {
        checked("Reference,Value,Footprint\nR1,10k,R_0402\nDS1,B156HAN07.0,eDP_40\nDS2,B156HAN07.1,eDP_40")
                .body("rows.otherPart", contains(true, false, false))
                .body("rows[0].verdict", equalTo("unknown"))
                .body("rows[1].originalPanel.id", equalTo(Api.EDP_40))
                .body("rows[2].suggestions", hasItem(Api.EDP_40));
    }

    @Test
    void aDecisionStandsBesideTheVerdictAndAnApprovedPanelIsOffered() {
        String original = Api.store(Api.copyOf(Api.EDP_40).build());
        Api.admin()
                .body("{\"decision\": \"approved\", \"reason\": \"With adapter board A7\"}")
                .put("/panels/{id}/approvals/{candidate}", original, Api.LVDS_40)
                .then()
                .statusCode(200);
        String list = "Original,Candidate\n%s,%s\n%s,\n%s,%s"
                .formatted(original, Api.LVDS_40, original, Api.LVDS_40, original);

        checked(list)
                .body("rows[0].verdict", equalTo("damaging"))
                .body("rows[0].approval.decision", equalTo("approved"))
                .body("rows[1].approved.panel.id", contains(Api.LVDS_40))
                .body("rows[1].approved.verdict", contains("damaging"))
                .body("rows[1].substitutes.panel.id", not(hasItem(Api.LVDS_40)))
                .body("rows[2].approval", nullValue());
        assertThat(new String(download(SheetFormat.CSV, list), UTF_8)
                        .lines()
                        .skip(1)
                        .limit(2))
                .allMatch(row -> row.contains("damaging") && row.contains("adapter board A7"));
    }

    @Test
    void aVerdictOnAContradictedValueSaysSo() {
        checked("G156HAN01.0,G156HAN01.0").body("rows[0].result.doubts.code", hasItem("supply-range-conflict"));
    }

    @Test
    void rowsBeyondTheTimeForSearchingSaySoAndPairsAreStillJudged() {
        byte[] list = "Original,Candidate\nB133HAN04.4,\nB133HAN04.4,G156HAN01.0".getBytes(UTF_8);

        CheckedList checked =
                check.check(list, ColumnChoices.NONE, Duration.ZERO).checked();

        assertThat(checked.rows())
                .extracting(CheckedRow::outcome)
                .containsExactly(RowOutcome.NOT_SEARCHED, RowOutcome.JUDGED);
        assertThat(checked.notes()).singleElement().asString().contains("before 1 of the rows");
    }

    @Test
    void fiveThousandRowsAreAnsweredAndOneMoreIsRefused() {
        String full = "Original\n" + "B156HTN03.3\nB133HAN04.4\n".repeat(PartsList.MAX_ROWS / 2);

        assertThat(check.check(full.getBytes(UTF_8), ColumnChoices.NONE)
                        .checked()
                        .rows())
                .hasSize(PartsList.MAX_ROWS)
                .noneMatch(row -> row.outcome() == RowOutcome.NOT_SEARCHED);
        Api.anonymous()
                .body((full + "B133HAN04.4").getBytes(UTF_8))
                .post("/checks")
                .then()
                .statusCode(413)
                .body("detail", containsString("5,000 rows"));
    }

    @ParameterizedTest
    @EnumSource(SheetFormat.class)
    void theResultsDownloadAndCanBeCheckedAgain(SheetFormat format) {
        byte[] sheet = download(format, "Original,Candidate\nB156HAN07.0,B156HTN03.3\n=1+cmd|x,B156HTN03.3");

        List<SheetRow> rows =
                SheetReader.rows(SheetSource.of(sheet), row -> row.cell(0).equals("Line"), 10);
        assertThat(rows.get(1).cells()).startsWith("2", "B156HAN07.0", "B156HTN03.3", "damaging", "judged");
        assertThat(rows.get(1).cell(6))
                .startsWith("http://")
                .contains(":" + RestAssured.port + "/compatibility/report?")
                .endsWith("&fromRevision=1&toRevision=1");
        Api.anonymous()
                .multiPart("file", "results." + format.code(), sheet)
                .post("/checks")
                .then()
                .body("rows.original", contains("B156HAN07.0", "=1+cmd|x"))
                .body("rows.verdict", contains("damaging", "unknown"));
    }

    @Test
    void aNameNeverRunsAsAFormula() {
        assertThat(new String(download(SheetFormat.CSV, "Original,Candidate\n=1+cmd|x,@SUM(A1)"), UTF_8))
                .contains("'=1+cmd|x", "'@SUM(A1)");
    }

    private static String store(Lifecycle lifecycle, String... aliases) {
        return Api.store(Api.copyOf(Api.EDP_30)
                .procurement(new Procurement(lifecycle, null, List.of(aliases)))
                .build());
    }

    private static byte[] download(SheetFormat format, String list) {
        return Api.anonymous()
                .body(list.getBytes(UTF_8))
                .post("/checks." + format.code())
                .then()
                .statusCode(200)
                .extract()
                .asByteArray();
    }

    private static ValidatableResponse checked(String list) {
        return Api.anonymous().body(list.getBytes(UTF_8)).post("/checks").then().statusCode(200);
    }
}
