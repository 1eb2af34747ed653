package org.panelbase.compat;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panelbase.edid.Edid;
import org.panelbase.edid.SampleEdid;
import org.panelbase.edid.decode.EdidDecoder;
import org.panelbase.edid.edit.TypedTiming;
import org.panelbase.panel.Panel;
import org.panelbase.panel.driver.Tables;
import org.panelbase.testing.Api;

class ModeLimitsTest {
    private static final Edid OWN = SampleEdid.panel().decode();
    private static final String EDP = "INTERFACE_TYPE=eDP LANES=2 COLOR_DEPTH=8 ";
    private static final String DUAL = "INTERFACE_TYPE=LVDS CHANNELS=2 H_ACTIVE=960 ";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                EDP + "PIXEL_CLOCK=100/141/200 FRAME_RATE=48/60/85 | @75 | ''",
                EDP + "PIXEL_CLOCK=100/141/200 FRAME_RATE=48/60/85 LINK_RATE=2.7 | @80 | link",
                EDP + "PIXEL_CLOCK=100/141/200 FRAME_RATE=48/60/85 LINK_RATE=5.4 | @80 | ''",
                EDP + "PIXEL_CLOCK=100/141/200 FRAME_RATE=48/60/85 | @40 | clock frame-rate",
                EDP + "PIXEL_CLOCK=141 FRAME_RATE=60 | @75 | clock frame-rate link",
                EDP + "PIXEL_CLOCK=100/141/200 PIXEL_CLOCK_LIMIT=150 FRAME_RATE=48/60/85 | @75 | clock",
                EDP + "PIXEL_CLOCK=141 FRAME_RATE=60 | 1280x720@60 | resolution",
                DUAL + "PIXEL_CLOCK=60/70.5/90 FRAME_RATE=50/60/75 | @75 | ''",
                DUAL + "PIXEL_CLOCK=60/70.5/90 FRAME_RATE=50/60/75 | @120 | clock frame-rate link"
            })
    void holdsAModeToTheRecord(String table, String timing, String limits) {
        assertThat(breached(new ModeLimits(Tables.panel(Tables.FULL_HD + table), OWN), timing))
                .isEqualTo(limits);
    }

    @ParameterizedTest
    @CsvSource({"@70, ''", "@80, clock frame-rate line-rate", "1280x720@60, resolution line-rate"})
    void holdsAModeToTheRangeLimitsOfADump(String timing, String limits) {
        Edid withRange = SampleEdid.panel()
                .descriptor(1, "000000fd00304b325311010a202020202020")
                .decode();

        assertThat(breached(new ModeLimits(null, withRange), timing)).isEqualTo(limits);
    }

    @Test
    void namesTheFigures() {
        var limits = new ModeLimits(Tables.panel(Tables.FULL_HD + EDP + "PIXEL_CLOCK=141"), null);

        assertThat(limits.breachedBy(TypedTiming.read("1920x1080@90", null)))
                .extracting(ModeLimits.Breach::message)
                .containsExactly(
                        "1920 × 1080 at 89.9 Hz needs a clock of 210.75 MHz, and the fastest that the display states is"
                                + " 141 MHz.",
                        "1920 × 1080 at 89.9 Hz needs 5.06 Gbit/s at 8 bits, and the panel's link is known to carry"
                                + " 3.46 (2 × 2.16 Gbit/s).");
    }

    @Test
    void aPanelsOwnModesPass() {
        for (Panel panel : Api.starters()) {
            Edid own = EdidDecoder.decode(panel.edidBytes().orElseThrow());

            assertThat(own.summary().detailedTimings())
                    .flatMap(new ModeLimits(panel, own)::breachedBy)
                    .isEmpty();
        }
    }

    private static String breached(ModeLimits limits, String timing) {
        return limits
                .breachedBy(
                        TypedTiming.read(timing, OWN.summary().preferredTiming().orElseThrow()))
                .stream()
                .map(breach -> breach.limit().code())
                .collect(Collectors.joining(" "));
    }
}
