package org.panelbase.edid.decode;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panelbase.edid.DetailedTiming;
import org.panelbase.edid.Edid;
import org.panelbase.edid.EdidSummary;
import org.panelbase.edid.SampleEdid;
import org.panelbase.edid.VideoMode;

class EdidDecoderTest {
    @Test
    void findsTheFastestModeInDisplayId() {
        EdidSummary summary = SampleEdid.panel()
                .descriptor(0, "565e00a0a0a029503020350058c11000001a")
                .displayId("13", SampleEdid.DISPLAY_ID_TIMING)
                .decode()
                .summary();

        assertThat(summary.preferredTiming().orElseThrow().describe()).isEqualTo("2560 × 1440 at 59.95 Hz");
        assertThat(summary.fastestTiming().orElseThrow().describe()).isEqualTo("2560 × 1440 at 165 Hz");
    }

    @ParameterizedTest
    @CsvSource({
        "c2 00 08,                2560x1440p30 2560x1440p60",
        "c2 00 c4,                1920x1080p24 1920x1080p25 1920x1080p30 1920x1080p50 1920x1080p60",
        "c5 01 09c4 8b10,         3440x1440p120 3440x1440p144 3840x2160p300",
        "c4 02 1ca001,            20480x8640p48 20480x8640p480",
        "e5 2301 0f5258,          1024x768i87 1920x1080p60 4096x2160p60",
        "e6 2309 0500 5100,       640x480p72 1366x768p60",
        "e8 2a00 02ff099f05a4,    2560x1440p165",
        "e9 2a10 037f073704df01,  1920x1080p480"
    })
    void listsTheModesOfCtaDataBlocks(String dataBlock, String modes) {
        assertThat(SampleEdid.panel().cta(dataBlock).decode().summary().otherModes())
                .isEqualTo(VideoMode.parseAll(modes));
    }

    @ParameterizedTest
    @CsvSource({
        "230002 1055,            1024x768p60 1280x720p60",
        "234802 c100,            5120x2160p120",
        "238001 04,              4096x2160p24",
        "2a1007 037f073704df01,  1920x1080p480",
        "810003 c20008,          2560x1440p30 2560x1440p60"
    })
    void listsTheModesOfDisplayIdDataBlocks(String dataBlock, String modes) {
        assertThat(SampleEdid.panel()
                        .displayId("20", dataBlock)
                        .decode()
                        .summary()
                        .otherModes())
                .isEqualTo(VideoMode.parseAll(modes));
    }

    @Test
    void readsAdaptiveSyncAndHdr() {
        EdidSummary summary = SampleEdid.panel()
                .cta("e305c080 e60605016060 00")
                .displayId("20", "2b0006 050030ef0000")
                .decode()
                .summary();

        assertThat(summary.refreshRange()).isEqualTo(new EdidSummary.RefreshRange(48, 240));
        assertThat(summary.maxLuminance()).isEqualTo(400);
        assertThat(summary.features()).contains("BT.2020 RGB", "DCI-P3", "PQ (SMPTE ST 2084)", "adaptive sync");
    }

    @Test
    void readsTextAndTimingsThatFollowEachOtherInACtaBlock() {
        Edid edid = withSerialInCtaBlock("3132333435").decode();

        assertThat(edid.identity().serialText()).isEqualTo("12345");
        assertThat(edid.summary().detailedTimings())
                .extracting(DetailedTiming::offset)
                .containsExactly(54, 155);
        assertThat(edid.findings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "B156HAN07.0, B156HAN07.0",
        "LP140WF6-SPB1, LP140WF6-SPB1",
        "0C1RV 140HCA, 140HCA",
        "X4241 154W01, 154W01",
        "LG Display,"
    })
    void picksThePartNumberOutOfAText(String text, @Nullable String model) {
        assertThat(SampleEdid.panel().text(3, 0xFE, text).decode().identity().model())
                .isEqualTo(Optional.ofNullable(model));
    }

    @Test
    void showsAnUnknownBlockRaw() {
        assertThat(EdidDecoder.fields(SampleEdid.panel().extension("33cafe").decode()))
                .anyMatch(field -> field.section().equals("Unknown extension")
                        && field.value().startsWith("ca fe 00"));
    }

    @Test
    void dropsEverySerialNumberAndStaysValid() {
        Edid unit = withSerialInCtaBlock("3132333435")
                .set(12, "efbeadde")
                .text(1, 0xFF, "SN-98765")
                .decode();

        Edid anonymous = EdidDecoder.decode(Mending.withoutSerials(unit));

        assertThat(anonymous.hex()).doesNotContain("efbeadde", "3132333435", "3938373635");
        assertThat(anonymous.findings()).isEmpty();
        assertThat(Fingerprint.ofModel(anonymous)).isEqualTo(Fingerprint.ofModel(unit));
    }

    @Test
    void dropsAContainerId() {
        String container = "ab".repeat(16);
        Edid unit = SampleEdid.panel()
                .cta("755c12ca0307" + container)
                .displayId("20", "290010" + container)
                .decode();

        assertThat(HexFormat.of().formatHex(Mending.withoutSerials(unit))).doesNotContain("abab");
    }

    @Test
    void diffTellsAnotherUnitFromAnotherModel() {
        Edid first = SampleEdid.panel().decode();
        EdidDiff unit =
                EdidDiff.of(first, SampleEdid.panel().set(12, "01020304051f").decode());
        EdidDiff model = EdidDiff.of(first, SampleEdid.panel().set(20, "95").decode());

        assertThat(unit.sameModel()).isTrue();
        assertThat(unit.differences())
                .extracting(EdidDiff.Row::label)
                .containsExactly("Serial number", "Date", "Checksum");
        assertThat(model.sameModel()).isFalse();
        assertThat(model.differences().get(0).second()).isEqualTo("DisplayPort, 6 bits per colour");
    }

    private static SampleEdid withSerialInCtaBlock(String serial) {
        return SampleEdid.panel()
                .cta("4101e200c0")
                .set(137, "000000ff00" + serial + "0a" + "20".repeat(7) + SampleEdid.FULL_HD);
    }
}
