package org.panelbase.panel.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.panelbase.app.catalog.ReferenceRecords;
import org.panelbase.edid.DetailedTiming;
import org.panelbase.edid.Edid;
import org.panelbase.edid.EdidCheck;
import org.panelbase.edid.EdidDecode;
import org.panelbase.edid.EdidFinding;
import org.panelbase.edid.EdidStatus;
import org.panelbase.edid.ImageSize;
import org.panelbase.edid.decode.EdidDecoder;
import org.panelbase.panel.Panel;
import org.panelbase.testing.Api;
import org.panelbase.text.BadInput;

class BuiltEdidTest {
    private static final String WVGA = Tables.WVGA + "PIXEL_CLOCK=33.3 H_TOTAL=1056 V_TOTAL=525 ";

    @Test
    void holdsTheRecordsFiguresAndSaysThatItIsBuilt() {
        BuiltEdid built = BuiltEdid.of(
                Tables.panel(WVGA + "ACTIVE_WIDTH=154.08 ACTIVE_HEIGHT=85.92 COLOR_DEPTH=6 RED_X=0.59 RED_Y=0.35"
                        + " GREEN_X=0.33 GREEN_Y=0.57 BLUE_X=0.15 BLUE_Y=0.11 WHITE_X=0.31 WHITE_Y=0.34"),
                null);
        Edid edid = built.edid();

        assertThat(edid.summary().detailedTimings())
                .extracting(DetailedTiming::describe)
                .containsExactly("800 × 480 at 60.07 Hz");
        assertThat(edid.summary().size()).isEqualTo(new ImageSize(154, 86));
        assertThat(edid.summary().bitsPerColor()).isEqualTo(6);
        assertThat(edid.summary().chromaticity().green().y()).isCloseTo(0.57, within(0.0005));
        assertThat(edid.summary().chromaticity().white().x()).isCloseTo(0.31, within(0.0005));
        assertThat(edid.identity().displayName()).isEqualTo("Built for EX-1");
        assertThat(edid.findings()).extracting(EdidFinding::code).containsExactly(EdidCheck.BUILT);
        assertThat(built.notes()).anyMatch(note -> note.contains("blanking of 256 is split"));
        assertThat(EdidDecode.failures(edid)).isEmpty();
    }

    /** Two records have no timing table, and one has its rows swapped. One panel's clock must stay under 10 MHz. */
    @Test
    void theShippedRecordsPassEdidDecode() {
        List<String> refused = new ArrayList<>();
        List<String> failed = new ArrayList<>();
        for (Panel panel : ReferenceRecords.all()) {
            try {
                EdidDecode.failures(BuiltEdid.of(panel, null).edid())
                        .forEach(failure -> failed.add(panel.model() + ": " + failure));
            } catch (BadInput refusal) {
                refused.add(panel.model());
            }
        }

        assertThat(refused).containsExactlyInAnyOrder("KGM1066A0", "QTM101TFT-001", "NE156QUM-N66");
        assertThat(failed).singleElement().asString().contains("LQ043T3DX02", "Pixelclock < 10 MHz");
    }

    @Test
    void agreesWithTheMakersOwnEdids() {
        for (Panel panel : Api.starters()) {
            DetailedTiming own = EdidDecoder.decode(panel.edidBytes().orElseThrow())
                    .summary()
                    .fastestTiming()
                    .orElseThrow();
            DetailedTiming built = firstOf(BuiltEdid.of(panel, null));

            assertThat(built.resolution()).isEqualTo(own.resolution());
            assertThat(built.refreshHz()).as(panel.name()).isCloseTo(own.refreshHz(), within(1.5));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                WVGA,
                WVGA + "DIAGONAL=177.8 COLOR_DEPTH=5",
                WVGA + "ACTIVE_WIDTH=2600 ACTIVE_HEIGHT=1500",
                WVGA + "RED_X=0.64 RED_Y=0.33 GREEN_X=0.3 GREEN_Y=0.6 BLUE_X=0.15 BLUE_Y=0.06",
                WVGA + "H_FRONT_PORCH=0 H_SYNC=40 H_BACK_PORCH=216 V_FRONT_PORCH=22 V_SYNC=23 V_BACK_PORCH=23",
                Tables.WVGA + "PIXEL_CLOCK=40 H_TOTAL=1056 V_FRONT_PORCH=147 V_SYNC=3 V_BACK_PORCH=20",
                "PIXELS_HORIZONTAL=480 PIXELS_VERTICAL=272 PIXEL_CLOCK=7/9/12 H_TOTAL=525 V_TOTAL=288",
                "PIXELS_HORIZONTAL=3840 PIXELS_VERTICAL=2160 PIXEL_CLOCK=1066.56 H_TOTAL=4000 V_TOTAL=2222"
                        + " ACTIVE_WIDTH=344 ACTIVE_HEIGHT=194 INTERFACE_TYPE=eDP COLOR_DEPTH=10"
            })
    void awkwardTablesPassEdidDecode(String table) {
        Edid edid = BuiltEdid.of(Tables.panel(table), null).edid();

        assertThat(edid.status()).isEqualTo(EdidStatus.VALID);
        assertThat(EdidDecode.failures(edid)).isEmpty();
    }

    @Test
    void aClockTooFastForTheBaseBlockGoesIntoDisplayId() {
        BuiltEdid built = BuiltEdid.of(
                Tables.panel(
                        "PIXELS_HORIZONTAL=3840 PIXELS_VERTICAL=2160 PIXEL_CLOCK=1066.56 H_TOTAL=4000 V_TOTAL=2222"),
                null);

        assertThat(firstOf(built).describe()).isEqualTo("3840 × 2160 at 60 Hz");
        assertThat(built.edid().summary().fastestTiming().orElseThrow().describe())
                .isEqualTo("3840 × 2160 at 120 Hz");
        assertThat(built.notes()).anyMatch(note -> note.contains("Check that the panel takes that rate"));
    }

    @Test
    void aRecordWithoutATableNeedsATypedTiming() {
        Panel panel = Tables.panel(Tables.WVGA);

        assertThatThrownBy(() -> BuiltEdid.of(panel, " ")).hasMessageContaining("type its timing");
        assertThat(firstOf(BuiltEdid.of(panel, "800x480@60 rb2")).describe()).isEqualTo("800 × 480 at 60.01 Hz");
    }

    @ParameterizedTest
    @ValueSource(strings = {"液晶", "A name of more than 13 letters", "Twelve chars. And more", "é\n1"})
    void anyModelNameFitsItsDescriptor(String model) {
        Panel panel = Tables.panel(WVGA).toBuilder().named("Example", model).build();

        assertThat(EdidDecode.failures(BuiltEdid.of(panel, null).edid())).isEmpty();
    }

    private static DetailedTiming firstOf(BuiltEdid built) {
        return built.edid().summary().detailedTimings().get(0);
    }
}
