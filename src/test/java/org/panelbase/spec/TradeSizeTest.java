package org.panelbase.spec;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TradeSizeTest {
    @ParameterizedTest
    @CsvSource({
        "344, 193, 15.6", "193, 344, 15.6", "344.16, 193.59, 15.6", "340, 190, 15.6", "293, 164, 13.3",
        "309, 173, 14", "307.58, 173.02, 13.9", "303, 189, 14.1", "302, 189, 14", "381, 214, 17.3",
        "222, 125, 10.1", "154.08, 85.92, 7", "527, 296, 23.8", "1600, 900, 72.3"
    })
    void namesTheSizeThatAPictureIsSoldAs(double width, double height, String inches) {
        assertThat(Decimals.text(TradeSize.ofArea(width, height))).isEqualTo(inches);
    }
}
