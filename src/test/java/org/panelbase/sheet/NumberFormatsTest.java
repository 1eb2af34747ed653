package org.panelbase.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumberFormatsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '\'', textBlock = """
            0.38 | 0.00" kg" | 0.38 kg | 0,38 kg
            0.375 | 0.0\\ \\k\\g | 0.375 kg | 0.4 kg
            3.3 | General" V" | 3.3 V | 3.3 V
            12345 | 00000000 | 00012345 | 00012345
            12345 | "PN-"000-0000 | PN-001-2345 | PN-001-2345
            7 | 0.0 | 7.0 | 7,0
            0.455 | 0% | 45.5% | 46%
            45 | 0"%" | 45% | 45%
            380 | 0.00," kg" | 0.38 kg | 0.38 kg
            30000 | 0,"K" | 30000 | 30K
            30000 | #,##0 | 30000 | 30.000
            30000 | #\\ ##0" h" | 30000 h | 30 000 h
            -20 | 0;[Red]0 | -20 | 20
            -20 | 0" °C";(0" °C") | -20 °C | (20 °C)
            0 | _-* #,##0_-;-* #,##0_-;_-* "-"_-;_-@_- | 0 | -
            5 | ;;; | 5 | ''
            1523 | 0.0E+00 | 1523 | 1.5E+03
            15.5 | # ?/?" in" | 15.5 in | 15 1/2 in
            800 | 0":1" | 800:1 | 800:1
            1500 | [>=1000]0.0," kg";0" g" | 1.5 kg | 1.5 kg
            500 | [>=1000]0.0," kg";0" g" | 500 g | 500 g
            12.5 | [$€-407]#,##0.00 | €12.50 | €12,50
            """)
    void keepsTheStoredFigureAndWhatItsFormatMeans(String stored, String code, String read, String shown) {
        assertThat(FormatCode.of(code).number(stored, false).text()).isEqualTo(read);
        assertThat(ShownNumber.of(stored, shown, false).text()).isEqualTo(read);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            46450.75 | dd.mm.yy hh:mm | false | 2027-03-04
            46450 | [$-409]mmm\\-yy;@ | false | 2027-03-04
            44988 | m/d/yyyy | true | 2027-03-04
            41.66736111111111 | [h]:mm | false | 1000:01
            0.5 | mm:ss.0 | false | 12:00
            """)
    void readsDatesAndTimes(String stored, String code, boolean from1904, String read) {
        assertThat(FormatCode.of(code).number(stored, from1904).text()).isEqualTo(read);
    }

    @Test
    void doesNotChooseBetweenTheStoredAndTheShownScale() {
        assertThat(FormatCode.of("#,##0,").number("30000", false).problem()).contains("30000", "shows 30 and no unit");
        assertThat(ShownNumber.of("1234", "1.234 kg", true).problem()).contains("may be in thousands");
    }

    @Test
    void aPaddedNumberIsText() {
        assertThat(FormatCode.of("00000").number("12", false).number()).isFalse();
        assertThat(FormatCode.of("0.000").number("30", false).number()).isTrue();
    }
}
