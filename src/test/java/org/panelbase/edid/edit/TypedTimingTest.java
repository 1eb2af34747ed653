package org.panelbase.edid.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.panelbase.edid.DetailedTiming;
import org.panelbase.edid.DetailedTiming.Axis;
import org.panelbase.edid.EdidDecode;
import org.panelbase.text.BadInput;

class TypedTimingTest {
    private static final DetailedTiming FULL_HD_AT_75 = new DetailedTiming(
            174_500, new Axis(1920, 160, 48, 32, true), new Axis(1080, 39, 3, 5, false), false, null, 0);

    @ParameterizedTest
    @CsvSource({
        "800, 480, 60",
        "1024, 768, 75",
        "1280, 1024, 60",
        "1280, 768, 60",
        "1920, 1080, 24",
        "1920, 1200, 90",
        "2560, 1440, 165",
        "2256, 1504, 48",
        "3840, 2160, 120",
        "1200, 1920, 59.94"
    })
    void reducedBlankingAgreesWithEdidDecode(int width, int height, double rate) {
        for (ReducedBlanking version : ReducedBlanking.values()) {
            DetailedTiming timing = version.timing(width, height, rate);
            String format = "w=" + width + ",h=" + height + ",fps=" + rate + ",rb="
                    + (version == ReducedBlanking.VERSION_1 ? 1 : 2);

            assertThat(EdidDecode.run(new byte[0], "--cvt", format).replaceAll("\\s+", " "))
                    .contains(String.format(Locale.ROOT, " %.6f MHz", timing.pixelClockKhz() / 1000.0))
                    .contains(porches("H", timing.horizontal()), porches("V", timing.vertical()));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1920x1080@75",
                " 1920 × 1080 @ 75,0 Hz RB",
                "１９２０X１０８０@７５",
                "174.5 1920 1968 2000 2080 1080 1083 1088 1119 +hsync -vsync",
                "Modeline \"1920x1080R\"  174,50  1920 1968 2000 2080  1080 1083 1088 1119  HSync −VSync"
            })
    void readsTheWaysOfWritingOneTiming(String typed) {
        assertThat(TypedTiming.read(typed, null)).isEqualTo(FULL_HD_AT_75);
    }

    @Test
    void aRateAloneKeepsTheRaster() {
        assertThat(TypedTiming.read("@48", FULL_HD_AT_75)).isEqualTo(FULL_HD_AT_75.withClock(111_720));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1920x1080                                                | a size and a rate
            @75                                                      | Give the size too
            1920x1080@0                                              | 10 to 1000 Hz
            32x32@60                                                 | 64 to 16384 pixels
            900 800 900 1000 40000 480 490 500 525                   | at most 32767
            16384x16384@120                                          | clock above
            174.5 1920 1968 2000 2000 1080 1083 1088 1119            | are 48, 32 and 0
            174500 1920 1968 2000 2080 1080 1083 1088 1119           | clock in MHz
            1.745 1920 1968 2000 2080 1080 1083 1088 1119            | would have 1
            74.25 1920 2008 2052 2200 1080 1084 1094 1125 interlace  | not in "interlace"
            """)
    void refusesWithTheCause(String typed, String cause) {
        assertThatThrownBy(() -> TypedTiming.read(typed, null))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(cause);
    }

    private static String porches(String axis, Axis figures) {
        return "%1$sfront %2$d %1$ssync %3$d %1$sback %4$d %1$spol %5$s"
                .formatted(
                        axis,
                        figures.frontPorch(),
                        figures.sync(),
                        figures.backPorch(),
                        figures.syncPositive() ? "P" : "N");
    }
}
