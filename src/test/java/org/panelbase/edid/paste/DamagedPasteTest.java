package org.panelbase.edid.paste;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.panelbase.edid.Edid;
import org.panelbase.edid.EdidCheck;
import org.panelbase.edid.EdidFinding;
import org.panelbase.edid.SampleEdid;
import org.panelbase.edid.decode.Mending;
import org.panelbase.text.BadInput;

/** What a paste says against itself is told with its line, and what only looks odd is still read. */
class DamagedPasteTest {
    private static final byte[] PANEL = SampleEdid.panel().bytes();
    private static final byte[] EXTENDED =
            SampleEdid.panel().displayId("13", SampleEdid.DISPLAY_ID_TIMING).bytes();

    static Stream<Arguments> refusals() {
        return Stream.of(
                arguments(
                        "Line 4 has the address 00000040, which does not follow 00000020 on line 3: a row is lost",
                        changed(PasteForm.XXD, rows -> rows.remove(3))),
                arguments(
                        "Line 5 has the address 00000030, which does not follow 00000030 on line 4: a row is doubled",
                        changed(PasteForm.XXD, rows -> rows.add(3, rows.get(3)))),
                arguments(
                        "Line 5 has the address 0040",
                        changed(PasteForm.DDCUTIL, rows -> Collections.swap(rows, 4, 5))),
                arguments(
                        "line 5 has too few bytes",
                        PasteForm.PHOENIX.write(PANEL).replace("0A 1E 01", "0A 01")),
                arguments(
                        "Line 4 has XX in place of a byte",
                        PasteForm.I2CDUMP.write(PANEL).replace("20: 1e", "20: XX")),
                arguments(
                        "Line 2 has XX in place of a byte",
                        PasteForm.I2CDUMP.write(PANEL).replace("10 34 12", "10 XX 12")),
                arguments(
                        "the display did not answer",
                        PasteForm.I2CDUMP.write(new byte[128]).replace(" 00", " XX")),
                arguments(
                        "its line breaks were lost",
                        PasteForm.HEXDUMP_CANONICAL.write(PANEL).replace('\n', ' ')),
                arguments(
                        "its line breaks were lost",
                        PasteForm.OLD_KERNEL_LOG.write(PANEL).replace('\n', ' ')),
                arguments(
                        "different sides of a diff",
                        changed(PasteForm.MONINFO, rows -> rows.add(2, "-" + rows.get(2)))),
                arguments("no address says how many", changed(PasteForm.MONINFO, rows -> rows.set(2, "*"))),
                arguments(
                        "S-record on line 3 fails its own checksum",
                        PasteForm.S1_RECORDS.write(PANEL).replace("00100A1E", "00100B1E")),
                arguments(
                        "S-record on line 1 is not the hex digits",
                        PasteForm.S3_RECORDS.write(PANEL).replace("17103412", "171034")),
                arguments(
                        "Line 3 gives the address 48 (0x30), but no line gives 32",
                        changed(PasteForm.INTEL_HEX, rows -> rows.remove(2))),
                arguments(
                        "Line 3 gives the address 128",
                        PasteForm.INF.write(EXTENDED).replace("0x17,0x10,", "0x17,")),
                arguments(
                        "Value 9 of the EDID_OVERRIDE on line 2",
                        PasteForm.INF.write(PANEL).replace("0x17,0x10,", "0x117,0x10,")),
                arguments("no line gives 40", changed(PasteForm.VERILOG_CASE, rows -> rows.remove(41))),
                arguments(
                        "Lines 42 and 43 both give the address 40",
                        changed(PasteForm.VERILOG_MEMORY, rows -> rows.add(41, rows.get(41)))),
                arguments(
                        "The value on line 129 is not a plain byte",
                        changed(PasteForm.VHDL_AGGREGATE, rows -> rows.set(128, "127 => SUM, others => x\"00\""))));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource
    void refusals(String message, String text) {
        assertThatThrownBy(() -> read(text)).isInstanceOf(BadInput.class).hasMessageContaining(message);
    }

    static Stream<Arguments> doubts() {
        return Stream.of(
                arguments(
                        "text column on line 7",
                        PasteForm.OLD_KERNEL_LOG.write(PANEL).replace("fe 00 45  ", "fe 00 46  ")),
                arguments(
                        "Lines 1 to 9 hold 144 bytes", changed(PasteForm.KERNEL_LOG, rows -> rows.add(3, rows.get(3)))),
                arguments(
                        "Line 2 has 15 bytes",
                        PasteForm.KERNEL_LOG.write(EXTENDED).replace("0a 1e 01", "0a 01")));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource
    void doubts(String message, String text) {
        Edid edid = read(text);

        assertThat(edid.findings())
                .filteredOn(finding -> finding.code() == EdidCheck.DOUBTFUL_PASTE)
                .extracting(EdidFinding::message)
                .anyMatch(found -> found.contains(message));
        assertThat(edid.has(EdidCheck.BAD_CHECKSUM)).isTrue();
        assertThat(Mending.obstacle(edid).orElseThrow()).contains(message);
    }

    static Stream<Arguments> oddities() {
        String sparse = IntStream.range(8, EXTENDED.length)
                .filter(at -> EXTENDED[at] != 0)
                .mapToObj(at -> "%d => x\"%02X\",".formatted(at, EXTENDED[at]))
                .collect(Collectors.joining(" ", "(1 to 5 | 6 => x\"FF\", ", " others => x\"00\");"));
        byte[] shifted = HexFormat.of().parseHex("cafe01" + HexFormat.of().formatHex(EXTENDED));
        List<String> blocks = PasteForm.INF.write(EXTENDED).lines().toList();
        return Stream.of(
                arguments("a ROM with ranges and others", sparse),
                arguments(
                        "blocks out of order",
                        blocks.get(2) + "\n;" + blocks.get(1).replace("0x17", "0x18") + "\n" + blocks.get(1)),
                arguments(
                        "an INF wrapped by a forum",
                        PasteForm.INF.write(EXTENDED).replaceAll("(.{77})", "$1\n")),
                arguments("a header in the middle of a row", PasteForm.HEXDUMP_CANONICAL.write(shifted)),
                arguments(
                        "a first line without its prefix",
                        PasteForm.KERNEL_LOG.write(EXTENDED).replaceFirst(".*?BAD", "")),
                arguments(
                        "other messages between rows",
                        PasteForm.KERNEL_LOG
                                .write(EXTENDED)
                                .replace("\n", "\nMar 12 10:20:31 laptop kernel: usb 1-2: ad 12 34\n")),
                arguments(
                        "rows that syslog left out",
                        PasteForm.KERNEL_LOG
                                .write(EXTENDED)
                                .replaceAll(
                                        "(.*\n)\\1{4}", "$1Mar 12 10:20:30 laptop last message repeated 4 times\n")),
                arguments("unread memory after the EDID", PasteForm.XXD.write(EXTENDED) + "00000100: XX XX XX XX"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource
    void oddities(String kind, String text) {
        Edid edid = read(text);

        assertThat(edid.bytes()).as(kind).isEqualTo(EXTENDED);
        assertThat(edid.has(EdidCheck.DOUBTFUL_PASTE)).isFalse();
    }

    @Test
    void aWrongChecksumInASoundPasteCanBeMended() {
        byte[] damaged = PANEL.clone();
        damaged[127]++;

        List<Edid> found =
                EdidReader.find(PasteForm.OLD_KERNEL_LOG.write(damaged).repeat(3));

        assertThat(found).hasSize(3).allMatch(edid -> Arrays.equals(edid.bytes(), damaged) && Mending.canMend(edid));
    }

    @ParameterizedTest
    @EnumSource(names = {"OLD_KERNEL_LOG", "GRADED_KERNEL_LOG"})
    void theNextReadInALogIsNoMissingExtension(PasteForm form) {
        byte[] baseBlock = Arrays.copyOf(EXTENDED, 128);

        List<Edid> found = EdidReader.find(form.write(baseBlock) + "EDID is invalid\n" + form.write(new byte[128]));

        assertThat(found).extracting(Edid::bytes).containsExactly(baseBlock, new byte[128]);
    }

    @Test
    void aBitmapIsNoEdid() {
        byte[] bitmap = HexFormat.of().parseHex("3c00ffffffffffff00" + "1c22".repeat(80));

        assertThat(EdidReader.find(PasteForm.C_ARRAY.write(bitmap))).isEmpty();
    }

    private static String changed(PasteForm form, Consumer<List<String>> change) {
        List<String> rows = new ArrayList<>(form.write(PANEL).lines().toList());
        change.accept(rows);
        return String.join("\n", rows);
    }

    private static Edid read(String text) {
        return EdidReader.readOne(text.getBytes(UTF_8));
    }
}
