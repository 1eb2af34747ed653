package org.panelbase.audit.inspection;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panelbase.app.catalog.PanelJson;
import org.panelbase.audit.inspection.Inspection.Aspect;
import org.panelbase.audit.inspection.Inspection.Comparison;
import org.panelbase.audit.inspection.Inspection.Result;
import org.panelbase.edid.Edid;
import org.panelbase.edid.RealDump;
import org.panelbase.edid.SampleEdid;
import org.panelbase.edid.decode.EdidDecoder;
import org.panelbase.panel.EdidPanel;
import org.panelbase.panel.Panel;
import org.panelbase.platform.json.Json;
import org.panelbase.testing.Api;

class InspectionTest {
    private static final Panel PANEL = Api.starter(Api.EDP_40);
    private static final List<String> STARTERS = List.of(Api.EDP_40, Api.EDP_40_INDUSTRIAL, Api.EDP_30, Api.LVDS_40);

    @Test
    void eachStarterPanelMatchesOnlyItsOwnEdid() {
        for (String panel : STARTERS) {
            for (String unit : STARTERS) {
                assertThat(Inspection.of(
                                        Api.starter(panel),
                                        unitOf(Api.starter(unit)).decode())
                                .result())
                        .as("%s sold as %s", unit, panel)
                        .isEqualTo(panel.equals(unit) ? Result.MATCH : Result.MISMATCH);
            }
        }
    }

    @Test
    void serialNumberAndDateAloneAreNoMismatch() {
        Inspection inspection =
                Inspection.of(PANEL, unitOf(PANEL).set(12, "01020304 0520").decode());

        assertThat(inspection.result()).isEqualTo(Result.MATCH);
        assertThat(inspection.message()).contains("only in serial number or date");
    }

    @ParameterizedTest
    @CsvSource({
        "10,  ee70,   PRODUCT_ID",
        "119, 48414e30322e31, MODEL",
        "56,  7c,     RESOLUTION",
        "54,  ea3b,   REFRESH",
        "54,  ffff,   REFRESH CLOCK",
        "21,  1f11,   SIZE",
        "20,  95,     DEPTH",
        "27,  80,     RED",
        "33,  60,     WHITE"
    })
    void namesWhatDiffers(int offset, String bytes, String aspects) {
        Inspection inspection =
                Inspection.of(PANEL, unitOf(PANEL).set(offset, bytes).decode());

        assertThat(inspection.result()).isEqualTo(Result.MISMATCH);
        assertThat(mismatches(inspection)).isEqualTo(aspects);
    }

    @Test
    void primariesMayDriftWithinTheirTolerance() {
        SampleEdid unit = unitOf(PANEL);
        unit.set(27, "%02x".formatted(unit.bytes()[27] + 2 & 0xFF));

        assertThat(Inspection.of(PANEL, unit.decode()).result()).isEqualTo(Result.MATCH);
    }

    @Test
    void aRecordWithoutAnEdidIsCheckedByItsTables() {
        Panel tablesOnly = PANEL.toBuilder().edid(null).build();

        assertThat(Inspection.of(tablesOnly, unitOf(PANEL).decode()).result()).isEqualTo(Result.MATCH);
        assertThat(mismatches(
                        Inspection.of(tablesOnly, unitOf(PANEL).set(54, "ea3b").decode())))
                .isEqualTo("REFRESH");
    }

    @Test
    void aNameThatFitsAWholeFamilyConfirmsNothing() {
        Edid unit = unitOf(PANEL).text(3, 0xFE, "B156HAN").decode();

        assertThat(Inspection.of(PANEL.toBuilder().edid(null).build(), unit).result())
                .isEqualTo(Result.UNKNOWN);
    }

    @Test
    void aBrokenDumpProvesNothing() {
        Edid cutOff = EdidDecoder.decode(Arrays.copyOf(unitOf(PANEL).bytes(), 100));

        assertThat(Inspection.of(PANEL, cutOff).result()).isEqualTo(Result.UNKNOWN);
    }

    @Test
    void norDoesOneWhoseDamageLinuxPutsUpWith() {
        byte[] bytes = unitOf(PANEL).cta("4101 e200c0").bytes();
        assertThat(Inspection.of(PANEL, EdidDecoder.decode(bytes)).result()).isEqualTo(Result.MATCH);

        bytes[255]++;
        assertThat(Inspection.of(PANEL, EdidDecoder.decode(bytes)).result()).isEqualTo(Result.UNKNOWN);
    }

    @Test
    void aRecordStartedFromARealDumpIsValidAndNeverContradictsIt() {
        assertThat(RealDump.sample(500)).allSatisfy(edid -> {
            Panel started = PanelJson.read(Json.toTree(EdidPanel.of(edid)));
            assertThat(mismatches(Inspection.of(started.toBuilder().edid(null).build(), edid)))
                    .as(edid.hex())
                    .isEmpty();
        });
    }

    private static SampleEdid unitOf(Panel panel) {
        return SampleEdid.of(panel.edidBytes().orElseThrow());
    }

    private static String mismatches(Inspection inspection) {
        return inspection.checks().stream()
                .filter(check -> check.result() == Result.MISMATCH)
                .map(Comparison::aspect)
                .map(Aspect::name)
                .collect(Collectors.joining(" "));
    }
}
