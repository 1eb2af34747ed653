package org.panelbase.edid.decode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.panelbase.edid.Edid;
import org.panelbase.edid.EdidCheck;
import org.panelbase.edid.EdidFinding;
import org.panelbase.edid.SampleEdid;

class FindingsTest {
    private static final String SOUND_CTA = "4101 e200c0";
    private static final String HDMI = "65030c001000";

    /** A sound EDID with one fault, and the byte that the finding must point to. */
    static Stream<Arguments> faults() {
        return Stream.of(
                fault(EdidCheck.BAD_HEADER, 0, panel().set(3, "7f")),
                arguments(EdidCheck.BAD_CHECKSUM, 127, changed(panel().bytes(), 127)),
                arguments(EdidCheck.TRUNCATED, 100, Arrays.copyOf(panel().bytes(), 100)),
                arguments(EdidCheck.FAILED_READ, 0, new byte[128]),
                fault(EdidCheck.UNSUPPORTED_VERSION, 18, panel().set(18, "02")),
                fault(EdidCheck.NO_TIMING, 54, panel().descriptor(0, "00000010")),
                fault(EdidCheck.UNKNOWN_REVISION, 18, panel().set(19, "05")),
                fault(EdidCheck.BAD_MANUFACTURER, 8, panel().set(8, "0000")),
                fault(EdidCheck.BAD_DATE, 16, panel().set(16, "40")),
                fault(EdidCheck.RESERVED_VALUE, 20, panel().set(20, "af")),
                fault(EdidCheck.SRGB_MISMATCH, 25, panel().set(24, "06")),
                fault(EdidCheck.PREFERRED_TIMING, 24, panel().set(19, "03").set(24, "00")),
                fault(EdidCheck.UNUSED_TIMING_CODE, 38, panel().set(38, "0000")),
                fault(EdidCheck.IMPLAUSIBLE_TIMING, 72, panel().descriptor(1, "182e")),
                fault(EdidCheck.IMPLAUSIBLE_TIMING, 38, panel().set(38, "0200")),
                fault(EdidCheck.SLOW_CLOCK, 54, panel().descriptor(0, "8403e02d10100e1002292a0058c110000018")),
                fault(EdidCheck.BAD_PORCH, 54, panel().set(62, "ff")),
                fault(EdidCheck.BAD_PORCH, 54, panel().set(64, "0e")),
                fault(EdidCheck.BAD_PORCH, 69, panel().set(69, "50")),
                fault(EdidCheck.SIZE_MISMATCH, 66, panel().set(21, "1d")),
                fault(EdidCheck.SIZE_MISMATCH, 21, panel().displayId("13", "01000c 6400 6400 80073804 00784e77")),
                fault(EdidCheck.DESCRIPTOR_ORDER, 108, panel().descriptor(3, SampleEdid.FULL_HD)),
                fault(EdidCheck.EMPTY_DESCRIPTOR, 72, panel().descriptor(1, "00")),
                fault(EdidCheck.MALFORMED_DESCRIPTOR, 77, panel().descriptor(1, "00000033")),
                fault(EdidCheck.TEXT_FORMAT, 95, panel().text(2, 0xFE, "SPACE ")),
                fault(EdidCheck.MISSING_NAME, 54, panel().set(19, "03")),
                fault(EdidCheck.MISSING_RANGE_LIMITS, 54, panel().set(24, "03")),
                fault(EdidCheck.BAD_RANGE_LIMITS, 77, panel().descriptor(1, "000000fd003c28434310010a202020202020")),
                fault(EdidCheck.UNKNOWN_EXTENSION, 128, panel().extension("33")),
                fault(EdidCheck.BLOCK_MAP, 129, panel().extension("f070").cta(SOUND_CTA)),
                fault(EdidCheck.BAD_LENGTH, 132, panel().cta("4501")),
                fault(EdidCheck.BAD_LENGTH, 132, panel().cta("e205c0")),
                fault(EdidCheck.BAD_LENGTH, 135, panel().displayId("20", "2500020102")),
                fault(EdidCheck.NONZERO_PADDING, 137, panel().cta(SOUND_CTA).set(250, "01")),
                fault(EdidCheck.DUPLICATE_DATA, 134, panel().cta("420101")),
                fault(EdidCheck.CTA_MISSING_VGA, 128, panel().cta("e200c0")),
                fault(EdidCheck.CTA_QUANTIZATION, 128, panel().cta("4101")),
                fault(EdidCheck.CTA_NATIVE_TIMINGS, 131, panel().cta("428490")),
                fault(EdidCheck.CTA_NATIVE_TIMINGS, 131, panel().cta(SOUND_CTA).set(131, "03")),
                fault(EdidCheck.CTA_UNKNOWN_VIDEO_CODE, 133, panel().cta("41f0")),
                fault(EdidCheck.CTA_CONTRADICTION, 131, panel().cta("23090701")),
                fault(EdidCheck.HDMI_CONFORMANCE, 136, panel().cta(HDMI)),
                fault(EdidCheck.HDMI_CONFORMANCE, 132, panel().cta("67d85dc401788000")),
                fault(EdidCheck.HDMI_CONFORMANCE, 143, panel().set(19, "03").cta("6b030c001000003c20002001")),
                fault(EdidCheck.DISPLAYID_CHECKSUM, 254, withDisplayId().set(254, "00")),
                fault(EdidCheck.DISPLAYID_HEADER, 131, withDisplayId().set(131, "00")),
                fault(EdidCheck.RESERVED_VALUE, 131, withDisplayId().set(131, "09")),
                fault(EdidCheck.DISPLAYID_MISSING_DATA, 128, panel().displayId("13", "")),
                fault(EdidCheck.DISPLAYID_WRONG_VERSION, 133, panel().displayId("20", SampleEdid.DISPLAY_ID_TIMING)),
                fault(EdidCheck.OUI_BYTE_ORDER, 136, panel().displayId("13", "7f0004fa100001")),
                arguments(EdidCheck.PADDING, 128, Arrays.copyOf(panel().bytes(), 256)),
                arguments(
                        EdidCheck.REPEATED_READ,
                        128,
                        HexFormat.of().parseHex(panel().hex().repeat(2))),
                arguments(EdidCheck.TRAILING_DATA, 128, HexFormat.of().parseHex(panel().hex() + "cafe")),
                fault(EdidCheck.SKIPPED_TIMING, 54, panel().set(71, "38")),
                fault(EdidCheck.CTA_UNKNOWN_VIDEO_CODE, 134, panel().cta("c2003f")),
                fault(EdidCheck.BAD_LENGTH, 134, panel().cta("c20104")),
                fault(EdidCheck.RESERVED_VALUE, 135, panel().cta("e3230159")),
                fault(EdidCheck.RESERVED_VALUE, 134, panel().displayId("20", "23c00101")),
                fault(EdidCheck.EXTENSION_OVERRIDE, 132, panel().cta("e27802")),
                fault(
                        EdidCheck.OUTSIDE_RANGE_LIMITS,
                        54,
                        panel().descriptor(1, "000000fd002830434310010a202020202020")));
    }

    @ParameterizedTest(name = "{0} at byte {1}")
    @MethodSource("faults")
    void pointsToTheFault(EdidCheck check, int offset, byte[] dump) {
        assertThat(EdidDecoder.decode(dump).findings())
                .filteredOn(finding -> finding.code() == check)
                .allMatch(finding -> finding.severity() == check.severity())
                .extracting(EdidFinding::offset)
                .contains(offset);
    }

    @Test
    void findsNothingInSoundBlocks() {
        assertThat(panel().cta(SOUND_CTA)
                        .displayId("13", SampleEdid.DISPLAY_ID_TIMING)
                        .decode()
                        .findings())
                .isEmpty();
    }

    @Test
    void theManualListsEachCodeWithItsSeverity() throws IOException {
        String manual = Files.readString(Path.of("docs", "edid.md"));

        assertThat(EdidCheck.values())
                .allSatisfy(check -> assertThat(manual)
                        .contains(
                                "| `" + check.code() + "` | " + check.severity().code() + " "));
    }

    @Test
    void givesTheStoredAndTheRightChecksumAndMendsOnlyACopy() {
        byte[] sound = panel().bytes();
        byte[] damaged = changed(sound, 127);
        Edid edid = EdidDecoder.decode(damaged);

        assertThat(edid.findings().get(0).message())
                .contains("is 0x%02X and should be 0x%02X".formatted(damaged[127], sound[127]));
        assertThat(Mending.mend(edid)).isEqualTo(sound);
        assertThat(edid.bytes()).isEqualTo(damaged);
        assertThat(edid.identity().model()).contains("EX156FHD-N10");
    }

    private static SampleEdid panel() {
        return SampleEdid.panel();
    }

    private static SampleEdid withDisplayId() {
        return panel().displayId("13", SampleEdid.DISPLAY_ID_TIMING);
    }

    private static Arguments fault(EdidCheck check, int offset, SampleEdid sample) {
        return arguments(check, offset, sample.bytes());
    }

    private static byte[] changed(byte[] bytes, int offset) {
        byte[] copy = bytes.clone();
        copy[offset]++;
        return copy;
    }
}
