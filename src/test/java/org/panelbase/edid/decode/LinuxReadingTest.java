package org.panelbase.edid.decode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.panelbase.edid.EdidFinding.Level.ERROR;
import static org.panelbase.edid.EdidFinding.Level.WARNING;
import static org.panelbase.edid.SampleEdid.DISPLAY_ID_TIMING;
import static org.panelbase.edid.SampleEdid.FULL_HD;
import static org.panelbase.edid.SampleEdid.panel;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panelbase.edid.DetailedTiming.Axis;
import org.panelbase.edid.Edid;
import org.panelbase.edid.EdidCheck;
import org.panelbase.edid.EdidFinding;
import org.panelbase.edid.EdidStatus;
import org.panelbase.edid.LinuxMode;
import org.panelbase.edid.SampleEdid;

/** The expected values follow drm_edid.c, drm_displayid.c and drm_modes.c of Linux 6.12. */
class LinuxReadingTest {
    private static final String SOUND_CTA = "4101 e200c0";
    private static final String FAST_MODE = "2560 × 1440 at 165 Hz";

    @Test
    void refusesABaseBlockWithABadChecksumOrVersion() {
        for (Edid edid : List.of(damaged(panel(), 55), panel().set(18, "02").decode())) {
            assertThat(edid.status()).isEqualTo(EdidStatus.BROKEN);
            assertThat(offsets(edid)).isEmpty();
        }
    }

    @Test
    void repairsUpToTwoHeaderBytes() {
        Edid two = damaged(panel(), 0, 7);
        Edid three = damaged(panel(), 0, 3, 7);

        assertThat(two.findings())
                .extracting(EdidFinding::code, EdidFinding::severity)
                .containsExactly(tuple(EdidCheck.BAD_HEADER, WARNING), tuple(EdidCheck.BAD_CHECKSUM, WARNING));
        assertThat(offsets(two)).containsExactly(54);
        assertThat(finding(three, EdidCheck.BAD_HEADER).severity()).isEqualTo(ERROR);
        assertThat(offsets(three)).isEmpty();
    }

    @Test
    void sumsTheBlockAfterRepairingItsHeader() {
        Edid sealedWithWrongHeader = panel().set(3, "7f").decode();

        assertThat(sealedWithWrongHeader.findings())
                .extracting(EdidFinding::code, EdidFinding::severity)
                .containsExactly(tuple(EdidCheck.BAD_HEADER, ERROR));
        assertThat(offsets(sealedWithWrongHeader)).isEmpty();
    }

    @Test
    void usesACtaBlockDespiteItsChecksumButItIsNoEvidence() {
        Edid edid = damaged(panel().cta(SOUND_CTA).set(137, FULL_HD), 255);

        assertThat(edid.status()).isEqualTo(EdidStatus.QUIRKS);
        assertThat(edid.isIntact()).isFalse();
        assertThat(offsets(edid)).containsExactly(54, 137);
        assertThat(EdidDecoder.linuxModes(edid))
                .extracting(mode -> mode.remarks().toString().contains("fails its checksum"))
                .containsExactly(false, true);
    }

    @Test
    void dropsOnlyTheBadBlockOfAnotherKindAndNamesItsModes() {
        Edid edid = damaged(panel().displayId("13", DISPLAY_ID_TIMING).displayId("13", DISPLAY_ID_TIMING), 255);

        assertThat(edid.status()).isEqualTo(EdidStatus.QUIRKS);
        assertThat(edid.isIntact()).isFalse();
        assertThat(finding(edid, EdidCheck.BAD_CHECKSUM).message()).contains("drops this block", "loses " + FAST_MODE);
        assertThat(offsets(edid)).containsExactly(54, 264);
        assertThat(edid.summary().detailedTimings()).hasSize(3);
    }

    @ParameterizedTest
    @CsvSource({"254, 00, DISPLAYID_CHECKSUM", "130, 7a, BAD_LENGTH"})
    void stopsAtTheFirstBadDisplayIdSection(int offset, String value, EdidCheck check) {
        Edid edid = panel().displayId("13", DISPLAY_ID_TIMING)
                .displayId("13", DISPLAY_ID_TIMING)
                .set(offset, value)
                .decode();

        assertThat(finding(edid, check).message()).contains("any later one", "loses " + FAST_MODE);
        assertThat(offsets(edid)).containsExactly(54);
    }

    @Test
    void isBrokenIfEveryModeIsInADroppedBlock() {
        SampleEdid sample = panel().descriptor(0, "00000010").displayId("13", DISPLAY_ID_TIMING);

        assertThat(sample.decode().has(EdidCheck.NO_TIMING)).isFalse();
        assertThat(finding(damaged(sample, 255), EdidCheck.NO_TIMING).severity())
                .isEqualTo(ERROR);
    }

    @Test
    void forgetsARaisedCountOfExtensionsAfterABadBlock() {
        SampleEdid sample = panel().cta("e27803" + SOUND_CTA)
                .displayId("13", DISPLAY_ID_TIMING)
                .extension("40")
                .set(126, "01");
        Edid edid = damaged(sample, 511);

        assertThat(offsets(sample.decode())).containsExactly(54, 264);
        assertThat(offsets(edid)).containsExactly(54);
        assertThat(finding(edid, EdidCheck.BAD_CHECKSUM).message()).contains("every block after block 1");
    }

    @Test
    void takesOnlyTheWholeBlocksOfADumpThatIsCutShort() {
        byte[] bytes = panel().displayId("13", DISPLAY_ID_TIMING).bytes();
        Edid edid = EdidDecoder.decode(Arrays.copyOf(bytes, 200));

        assertThat(edid.status()).isEqualTo(EdidStatus.BROKEN);
        assertThat(offsets(edid)).containsExactly(54);
        assertThat(EdidDecoder.linuxModes(edid).get(0).remarks().toString()).contains("cut short");
        assertThat(offsets(EdidDecoder.decode(Arrays.copyOf(bytes, 100)))).isEmpty();
    }

    @Test
    void clampsTheSyncAndKeepsTheTotal() {
        Edid edid = panel().set(63, "ff").decode();
        LinuxMode mode = EdidDecoder.linuxModes(edid).get(0);

        assertThat(mode.timing().horizontal()).isEqualTo(new Axis(1920, 184, 16, 168, false));
        assertThat(mode.remarks().toString()).contains("negative back porch");
        assertThat(edid.summary().detailedTimings().get(0).horizontal().sync()).isEqualTo(255);
        assertThat(finding(edid, EdidCheck.BAD_PORCH).message()).contains("shortens the sync");
    }

    @Test
    void clampsTheModeOfASmallPanelToo() {
        Edid edid =
                panel().descriptor(0, "8403e02d10100e1008292a0058c110000018").decode();

        assertThat(EdidDecoder.linuxModes(edid).get(0).timing().horizontal())
                .isEqualTo(new Axis(480, 45, 8, 37, false));
    }

    @ParameterizedTest
    @CsvSource({
        "71, 38, SKIPPED_TIMING, stereo",
        "56, 3fb800, SKIPPED_TIMING, fewer than 64",
        "63, 00, BAD_PORCH, without a sync width",
        "64, 30, BAD_PORCH, without a sync width",
        "62, ff, BAD_PORCH, beyond the blanking"
    })
    void skipsAModeAndSaysWhy(int offset, String hex, EdidCheck check, String reason) {
        SampleEdid only = panel().set(offset, hex);
        assertThat(only.decode().status()).isEqualTo(EdidStatus.BROKEN);

        Edid edid = only.descriptor(1, FULL_HD).decode();
        assertThat(offsets(edid)).containsExactly(72);
        assertThat(finding(edid, check).message()).contains(reason);
    }

    @Test
    void doesNotClampADisplayIdTiming() {
        String longSync = DISPLAY_ID_TIMING.replace("2f001f00", "2f00ff00");

        assertThat(offsets(panel().displayId("13", longSync).decode())).containsExactly(54);
    }

    @Test
    void takesThePolarityBitsWhateverTheKindOfSync() {
        LinuxMode mode = EdidDecoder.linuxModes(panel().set(71, "06").decode()).get(0);

        assertThat(mode.timing().horizontal().syncPositive()).isTrue();
        assertThat(mode.timing().vertical().syncPositive()).isTrue();
    }

    @Test
    void marksASoundTimingThatLinuxDoesNotRead() {
        Edid edid = panel().cta(SOUND_CTA + "f62202" + DISPLAY_ID_TIMING.substring(6))
                .decode();

        assertThat(edid.has(EdidCheck.SKIPPED_TIMING)).isTrue();
        assertThat(EdidDecoder.linuxModes(edid).get(1).remarks().toString()).contains("does not read");
    }

    private static Edid damaged(SampleEdid sample, int... offsets) {
        byte[] bytes = sample.bytes();
        Arrays.stream(offsets).forEach(offset -> bytes[offset]++);
        return EdidDecoder.decode(bytes);
    }

    private static List<Integer> offsets(Edid edid) {
        return EdidDecoder.linuxModes(edid).stream()
                .map(mode -> mode.timing().offset())
                .toList();
    }

    private static EdidFinding finding(Edid edid, EdidCheck check) {
        return edid.findings().stream()
                .filter(finding -> finding.code() == check)
                .findFirst()
                .orElseThrow();
    }
}
