package org.panelbase.panel.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panelbase.edid.DetailedTiming.Axis;
import org.panelbase.panel.Panel;

class TableTimingTest {
    private static final String WHOLE_LINE = " H_FRONT_PORCH=48 H_SYNC=100 H_BACK_PORCH=32";
    private static final String HALF_LINE = " H_FRONT_PORCH=24 H_SYNC=50 H_BACK_PORCH=16";
    private static final String DUAL = Tables.FULL_HD + "CHANNELS=2 V_FRONT_PORCH=3 V_SYNC=1 V_BACK_PORCH=28 ";

    @ParameterizedTest
    @CsvSource({
        "PIXEL_CLOCK=70.056 FRAME_RATE=60 H_ACTIVE=1920" + WHOLE_LINE,
        "PIXEL_CLOCK=70.056 H_ACTIVE=1920" + WHOLE_LINE,
        "PIXEL_CLOCK=70.056 H_TOTAL=2100" + WHOLE_LINE,
        "PIXEL_CLOCK=70.056 FRAME_RATE=60" + WHOLE_LINE,
        "PIXEL_CLOCK=140.112 FRAME_RATE=60 H_ACTIVE=1920" + WHOLE_LINE,
        "PIXEL_CLOCK=140.112 H_ACTIVE=1920" + WHOLE_LINE,
        "PIXEL_CLOCK=70.056 H_ACTIVE=960" + HALF_LINE,
        "PIXEL_CLOCK=70.056 H_TOTAL=1050" + HALF_LINE,
        "PIXEL_CLOCK=70.056 H_ACTIVE=1920 H_TOTAL=1050" + HALF_LINE,
        "PIXEL_CLOCK=70.056 FRAME_RATE=60" + HALF_LINE,
        "PIXEL_CLOCK=140.112 FRAME_RATE=60 H_ACTIVE=960" + HALF_LINE
    })
    void everyWayOfCountingTwoChannelsGivesTheSameMode(String table) {
        assertThat(DriverFormat.MODELINE.write(
                        DriverMode.allOf(Tables.panel(DUAL + table)).get(0)))
                .endsWith("_60.00\" 140.112  1920 1968 2068 2100  1080 1083 1084 1112\n");
    }

    @Test
    void porchesThatMayBeThoseOfOneChannelAreNotExported() {
        Panel panel = Tables.panel(DUAL + "PIXEL_CLOCK=70.056" + HALF_LINE);

        assertThat(TableTiming.of(panel)).isEmpty();
        assertThat(TableTiming.completed(panel).choices())
                .singleElement()
                .asString()
                .contains("one channel");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            H_TOTAL=960                                                  | 48  | 32 | 80 | not printed
            H_BLANKING=160                                               | 48  | 32 | 80 | not printed
            H_TOTAL=900//1020                                            | 48  | 32 | 80 | not printed
            H_TOTAL=803                                                  | 1   | 1  | 1  | not printed
            H_TOTAL=1056 H_FRONT_PORCH=210 H_SYNC=1//10 H_BACK_PORCH=46  | 210 | 10 | 36 | only in part
            H_TOTAL=1056 H_FRONT_PORCH=40 H_BACK_PORCH=88                | 40  | 128| 88 | only in part
            H_TOTAL=1056 H_SYNC=128 H_BACK_PORCH=88                      | 40  | 128| 88 | only in part
            H_TOTAL=1056 H_BACK_PORCH=46/46/46                           | 210 | 13 | 33 | only in part
            H_TOTAL=1056 H_FRONT_PORCH=250 H_SYNC=20 H_BACK_PORCH=46     | 210 | 20 | 26 | do not add up
            """)
    void splitsTheBlankingAroundWhatIsPrintedAndSaysSo(String table, int front, int sync, int back, String cause) {
        Panel panel = Tables.panel(Tables.WVGA + "PIXEL_CLOCK=33 V_FRONT_PORCH=22 V_SYNC=3 V_BACK_PORCH=20 " + table);
        TableTiming completed = TableTiming.completed(panel);

        assertThat(completed.timing().horizontal()).isEqualTo(new Axis(800, front + sync + back, front, sync, false));
        assertThat(completed.choices()).last().asString().contains(cause, "front porch " + front + ",");
        assertThat(TableTiming.of(panel)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"FRAME_RATE=50, 25000", "PIXEL_CLOCK=//50, 30000", "PIXEL_CLOCK=35//50, 35000"})
    void takesAMissingClockFromTheRateWithinItsLimits(String table, int kilohertz) {
        TableTiming completed = TableTiming.completed(Tables.panel(Tables.WVGA + "H_TOTAL=1000 V_TOTAL=500 " + table));

        assertThat(completed.timing().pixelClockKhz()).isEqualTo(kilohertz);
        assertThat(completed.choices()).last().asString().contains("No typical clock");
    }

    @ParameterizedTest
    @CsvSource({
        "PIXEL_CLOCK=33, no horizontal total",
        "H_TOTAL=525 V_TOTAL=1056, total of 525 leaves no blanking",
        "H_ACTIVE=2400 H_TOTAL=2600 V_TOTAL=525, 2400 active clocks for 800 pixels"
    })
    void inventsNoBlanking(String table, String cause) {
        assertThatThrownBy(() -> TableTiming.completed(Tables.panel(Tables.WVGA + table)))
                .hasMessageContaining(cause);
    }
}
