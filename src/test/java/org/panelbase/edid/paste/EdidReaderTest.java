package org.panelbase.edid.paste;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.panelbase.edid.Edid;
import org.panelbase.edid.EdidCheck;
import org.panelbase.edid.RealDump;
import org.panelbase.edid.SampleEdid;
import org.panelbase.testing.InTheBackground;
import org.panelbase.testing.RealSamples;
import org.panelbase.text.BadInput;

@InTheBackground
class EdidReaderTest {
    private static final byte[] PANEL = SampleEdid.panel().bytes();
    private static final byte[] EXTENDED = SampleEdid.panel()
            .set(10, "7856")
            .displayId("13", SampleEdid.DISPLAY_ID_TIMING)
            .bytes();

    @ParameterizedTest
    @EnumSource
    void readsEachFormTwiceAmidProse(PasteForm form) {
        String text =
                "My laptop says:\n" + form.write(EXTENDED) + "\nand the spare:\n" + form.write(PANEL) + "\nAny ideas?";

        assertThat(hexOf(text)).containsExactly(hex(EXTENDED), hex(PANEL));
    }

    @ParameterizedTest
    @EnumSource
    void readsRealDumpsInEachForm(PasteForm form) {
        List<Edid> dumps = RealDump.sample(30);

        assertThat(dumps)
                .allSatisfy(edid -> assertThat(hexOf(form.write(edid.bytes()))).containsExactly(edid.hex()));
    }

    @ParameterizedTest
    @EnumSource
    void saysHowManyBytesACutOffPasteLacks(PasteForm form) {
        List<Edid> found = EdidReader.find(form.write(Arrays.copyOf(EXTENDED, 144)));

        assertThat(found).hasSize(1);
        assertThat(found.get(0).findings().get(0).message()).contains("144 of 256 bytes: 112 bytes are missing");
    }

    @Test
    void readsAllFormsMixedInOnePaste() {
        String text = Arrays.stream(PasteForm.values())
                .map(form -> form.write(PANEL))
                .collect(Collectors.joining("\nNext:\n"));

        assertThat(hexOf(text)).hasSize(PasteForm.values().length).containsOnly(hex(PANEL));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "UTF-8", "windows-1252"})
    void readsAnyUsualEncoding(String charset) {
        byte[] body = ("Écran\r\n" + PasteForm.REGISTRY_EXPORT.write(PANEL)).getBytes(Charset.forName(charset));

        assertThat(EdidReader.readOne(body).hex()).isEqualTo(hex(PANEL));
    }

    @Test
    void readsTheFirstEdidDecodesLabelledParts() {
        String spaced = HexFormat.ofDelimiter(" ").formatHex(PANEL) + " ";
        String text = "header: " + spaced.substring(0, 24) + "\nserial number: " + spaced.substring(24, 54)
                + "\nversion: " + spaced.substring(54, 60) + "\nbasic params: " + spaced.substring(60, 162)
                + "\ndescriptor 1: " + spaced.substring(162, 378) + "\nextensions: 00\nchecksum: "
                + spaced.substring(381);

        assertThat(hexOf(text)).containsExactly(hex(PANEL));
    }

    @Test
    void passesOverTheBytesThatEdidDecodeQuotes() {
        String text =
                PasteForm.EDID_DECODE.write(HexFormat.of().parseHex(hex(PANEL).repeat(2)))
                        + "\n----------------\n\nBlock 1, Unknown EDID Extension Block 0x00:\n"
                        + PasteForm.QUOTED_MAIL.write(PANEL).replace('>', ' ') + "\nChecksum: 0x3d\n";

        assertThat(hexOf(text + PasteForm.XXD.write(EXTENDED))).containsExactly(hex(PANEL), hex(EXTENDED));
    }

    @Test
    void splitsBinaryDumpsButKeepsARepeatedReadAsOne() {
        byte[] body = HexFormat.of().parseHex("cafe" + hex(PANEL) + hex(PANEL) + hex(EXTENDED) + "00".repeat(128));

        List<Edid> found = EdidReader.read(body);

        assertThat(found).extracting(Edid::hex).containsExactly(hex(PANEL), hex(EXTENDED));
        assertThat(found.get(0).has(EdidCheck.REPEATED_READ)).isTrue();
        assertThat(found.get(1).has(EdidCheck.PADDING)).isTrue();
    }

    @Test
    void keepsTwoOutputsWithTheSameDisplayApart() {
        assertThat(hexOf(PasteForm.XRANDR.write(PANEL).repeat(2))).hasSize(2);
    }

    @ParameterizedTest
    @EnumSource(
            names = {
                "PLAIN",
                "XRANDR",
                "C_ARRAY",
                "HEXDUMP_CANONICAL",
                "HEXDUMP",
                "I2CDUMP",
                "DDCUTIL",
                "OLD_KERNEL_LOG",
                "BASE64",
                "INTEL_HEX"
            })
    void recognisesAFailedRead(PasteForm form) {
        for (int value : new int[] {0x00, 0xFF}) {
            byte[] blank = new byte[256];
            Arrays.fill(blank, (byte) value);

            assertThat(EdidReader.readOne(blank).has(EdidCheck.FAILED_READ)).isTrue();
            assertThat(EdidReader.find(form.write(blank)))
                    .singleElement()
                    .matches(edid -> edid.has(EdidCheck.FAILED_READ));
        }
    }

    @ParameterizedTest
    @EnumSource(
            names = {
                "PLAIN",
                "XRANDR",
                "XORG_LOG",
                "KERNEL_LOG",
                "C_ARRAY",
                "HEXDUMP",
                "XXD",
                "INTEL_HEX",
                "REGISTRY_EXPORT"
            })
    void findsADumpWithADamagedHeader(PasteForm form) {
        byte[] damaged = PANEL.clone();
        damaged[3] = 0x7F;

        assertThat(EdidReader.readOne(damaged).has(EdidCheck.BAD_HEADER)).isTrue();
        assertThat(hexOf("Here:\n" + form.write(damaged))).containsExactly(hex(damaged));
    }

    @ParameterizedTest
    @ValueSource(strings = {"AUO_B133HAN04.4", "AUO_B156HAN07.0", "AUO_B156HTN03.3", "AUO_G156HAN01.0"})
    void readsTheAppendixOfAWholeDatasheet(String name) throws IOException {
        Edid edid = EdidReader.readOne(Files.readAllBytes(RealSamples.path("datasheets/" + name + ".txt")));

        assertThat(Files.readString(RealSamples.path("datasheets/" + name + ".json")))
                .contains('"' + edid.hex() + '"');
    }

    @Test
    void letsTheChecksumDecideBetweenATablesColumns() {
        String table = PasteForm.TABLE_WITH_TWO_ADDRESSES.write(PANEL).replace("17 00010111", "17 00010011");

        Edid edid = EdidReader.find(table).get(0);

        assertThat(edid.hex()).isEqualTo(hex(PANEL));
        assertThat(edid.has(EdidCheck.RECOVERED_BYTE)).isTrue();
    }

    @Test
    void namesTheRowThatATableLacks() {
        String table = PasteForm.TABLE_OF_THREE_BASES.write(PANEL).replaceAll("\n41\t.*", "");

        assertThatThrownBy(() -> EdidReader.find(table)).hasMessageContaining("byte 65 (0x41)");
    }

    @Test
    void namesTheLineOfADamagedIntelHexRecord() {
        String text = PasteForm.INTEL_HEX.write(PANEL).replace(":100010000A", ":100010000B");

        assertThatThrownBy(() -> EdidReader.find(text)).hasMessageContaining("line 2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "my screen stays black", "deadbeef 00 ff", "0, 1, 2, 3", "\0\0\0"})
    void refusesWhatHoldsNoEdid(String text) {
        assertThatThrownBy(() -> EdidReader.read(text.getBytes(UTF_8)))
                .isInstanceOfSatisfying(
                        BadInput.class, refusal -> assertThat(refusal.reason()).isEqualTo(BadInput.Reason.INVALID));
    }

    @Test
    void readsADumpThatIsCutOffRightAfterItsHeader() {
        assertThat(EdidReader.readOne(Arrays.copyOf(PANEL, 10))
                        .findings()
                        .get(0)
                        .message())
                .contains("118 bytes are missing");
    }

    @Test
    void refusesInputPastEachLimit() {
        String firstRow = PasteForm.HEXDUMP.write(PANEL).lines().findFirst().orElseThrow();

        assertThatThrownBy(() -> EdidReader.read(new byte[EdidReader.MAX_BYTES + 1]))
                .hasMessageContaining("5 MB");
        assertThatThrownBy(() -> EdidReader.read(Arrays.copyOf(PANEL, 257 * 128)))
                .hasMessageContaining("256 blocks");
        assertThatThrownBy(() -> EdidReader.find(firstRow + "\n*\n7fffff0\n")).hasMessageContaining("256 blocks");
        assertThatThrownBy(() -> EdidReader.find("0\n".repeat(500_001))).hasMessageContaining("500,000 lines");
        assertThatThrownBy(() -> EdidReader.find("x 00ffffffffffff00 ".repeat(200_000)))
                .hasMessageContaining("1000 EDIDs");
        assertThatThrownBy(() -> EdidReader.find((hex(PANEL) + hex(EXTENDED)).repeat(501)))
                .hasMessageContaining("1000 EDIDs");
    }

    private static List<String> hexOf(String text) {
        return EdidReader.find(text.getBytes(UTF_8)).stream().map(Edid::hex).toList();
    }

    private static String hex(byte[] bytes) {
        return HexFormat.of().formatHex(bytes);
    }
}
