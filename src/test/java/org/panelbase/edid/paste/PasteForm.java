package org.panelbase.edid.paste;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.panelbase.edid.export.EdidFormat;

/** Writes an EDID the way each tool prints it. {@link GeneratedLayout} covers the layouts of no tool in particular. */
enum PasteForm {
    PLAIN(edid -> hex(edid, "")),
    WRAPPED_AT_ODD_COLUMN(edid -> hex(edid, "").replaceAll("(.{75})", "$1\n")),
    NO_BREAK_SPACES(edid -> hex(edid, "\u00A0")),
    ASSEMBLER(edid -> rows(edid, 8, (at, row) -> "  .byte " + each(row, "%03Xh", ", "))),
    QUOTED_MAIL(edid -> "On Monday you wrote:\n" + rows(edid, 16, (at, row) -> "> " + hex(row, " ")) + "> Thanks"),
    C_ARRAY(edid -> "static const u8 edid[" + edid.length + "] = {\n"
            + rows(edid, 12, (at, row) -> "/* 0x%02x */ %s, // 12 bytes".formatted(at, each(row, "0x%x", ", ")))
            + "};"),
    JAVA_ARRAY(edid -> "byte[] edid = {" + each(edid, "(byte) 0x%02X", ", ") + "};"),
    STRING_ESCAPES(edid -> rows(edid, 16, (at, row) -> "  \"" + each(row, "\\x%02x", "") + "\"")),
    DEVICE_TREE(edid ->
            "edid = [" + rows(edid, 16, (at, row) -> "\t" + hex(row, " ")).strip() + "];"),
    JSON(edid -> "{\"port\":\"eDP-1\",\"edid\":\"" + hex(edid, "") + "\",\"width\":1920}"),
    XRANDR(edid -> "eDP-1 connected 1920x1080+0+0 (normal left) 344mm x 193mm\n\tEDID: \n"
            + rows(edid, 16, (at, row) -> "\t\t" + hex(row, ""))
            + "\tmax bpc: 12\n\t\trange: (6, 12)\n   1680x1050     59.95    59.88\n"),
    XRANDR_BEFORE_MODES(edid ->
            "\tEDID:\n" + rows(edid, 16, (at, row) -> "\t\t" + hex(row, "")) + "   1680x1050     59.95\n"),
    XORG_LOG(edid -> "[    24.118] (II) modeset(0): EDID (in hex):\n"
            + rows(edid, 16, (at, row) -> "[    24.%03d] (II) modeset(0): \t%s".formatted(at, hex(row, "")))
            + "[    24.999] (II) modeset(0): Printing probed modes for output eDP-1\n"),
    KERNEL_LOG(edid -> rows(
            edid,
            16,
            (at, row) -> "Mar 12 10:20:30 laptop kernel: \t[%02x] BAD  %s".formatted(at / 128, hex(row, " ")))),
    EDID_DECODE(edid -> "edid-decode (hex):\n\n" + rows(edid, 16, (at, row) -> (at == 128 ? "\n" : "") + hex(row, " "))
            + "\n----------------\n\nBlock 0, Base EDID:\n  Model: 4660\n  Made in: week 10 of 2020\nChecksum: 0x3d\n"),
    HEXDUMP_CANONICAL(edid -> starred(edid, "%08x", row -> "  " + hex(row, " ") + "  |" + ascii(row) + "|")),
    HEXDUMP(edid -> starred(edid, "%07x", row -> " " + swapped(row, 2))),
    OD_WORDS(edid -> starred(edid, "%07o", row -> " " + swapped(row, 2))),
    OD_LONG_WORDS(edid -> starred(edid, "%07o", row -> " " + swapped(row, 4))),
    OD_QUAD_WORDS(edid -> starred(edid, "%07o", row -> " " + swapped(row, 8))),
    OD_DECIMAL_ADDRESSES(edid -> starred(edid, "%07d", row -> " " + hex(row, " "))),
    XXD(edid -> rows(
            edid, 16, (at, row) -> "%08x: %s %s".formatted(at, hex(row, "").replaceAll("(.{4})", "$1 "), ascii(row)))),
    I2CDUMP(edid -> "     0  1  2  3  4  5  6  7  8  9  a  b  c  d  e  f    0123456789abcdef\n"
            + rows(edid, 16, (at, row) -> "%02x: %s    %s".formatted(at, hex(row, " "), ascii(row)))),
    FORMAT_HEX(edid -> "           00 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F\n\n"
            + rows(edid, 16, (at, row) -> "%08X   %s  %s".formatted(at, each(row, "%02X", " "), ascii(row)))),
    BASE64(edid -> Base64.getMimeEncoder().encodeToString(edid) + "\nThanks\n"),
    BASE64_FOR_URLS(edid -> "edid=" + Base64.getUrlEncoder().withoutPadding().encodeToString(edid) + "&x=1"),
    PLIST(edid -> "<key>IODisplayEDID</key>\n<data>\n\t"
            + Base64.getMimeEncoder(52, "\n\t".getBytes(UTF_8)).encodeToString(edid) + "\n</data>"),
    IOREG(edid -> "    | |   \"DisplayProductID\" = 4660\n    | |   \"IODisplayEDID\" = <" + hex(edid, "")
            + ">\n    | |   \"IODisplayAttributes\" = <676174760000000073676c6602000000>\n"),
    REGISTRY_EXPORT(edid ->
            "Windows Registry Editor Version 5.00\r\n\r\n[HKEY_LOCAL_MACHINE\\SYSTEM\\DISPLAY\\4&2a\\Device Parameters]\r\n"
                    + "\"EDID\"=hex:" + hex(edid, ",").replaceAll("(.{75})", "$1\\\\\r\n  ")
                    + "\r\n\"Other\"=hex:01,02\r\n"),
    REGISTRY_QUERY(edid -> "    EDID    REG_BINARY    " + each(edid, "%02X", "")),
    POWERSHELL_COLUMN(edid -> "PS C:\\> $monitor.EDID\r\n" + each(edid, "%d", "\r\n") + "\r\nPS C:\\>"),
    POWERSHELL_LIST(edid -> "EDID : {" + each(edid, "%d", ", ") + "}"),
    PYTHON_BYTES(edid ->
            ">>> edid\nb'" + rows(edid, 1, (at, row) -> asInPython(row[0])).replace("\n", "") + "'"),
    SIGNED_BYTES(Arrays::toString),
    INTEL_HEX(edid -> new String(EdidFormat.INTEL_HEX.write(edid), UTF_8)),
    S1_RECORDS(edid ->
            "S0030000FC\n" + rows(edid, 16, (at, row) -> sRecord("S1", "%04X".formatted(at), row)) + "S9030000FC\n"),
    S2_RECORDS(edid -> rows(edid, 32, (at, row) -> sRecord("S2", "%06X".formatted(0x10000 + at), row))),
    S3_RECORDS(edid -> rows(edid, 16, (at, row) -> sRecord("S3", "%08X".formatted(0x8000_0000 + at), row))),
    OLD_KERNEL_LOG(edid -> "[    2.1] [drm:edid_is_valid] *ERROR* Raw EDID:\n"
            + rows(edid, 16, (at, row) -> "[    2.%06d] <3>%s  %s".formatted(at, hex(row, " "), ascii(row)))),
    GRADED_KERNEL_LOG(edid -> rows(
            edid, 16, (at, row) -> "\t[%02x] %s %s".formatted(at / 128, at < 128 ? "GOOD" : "BAD ", hex(row, " ")))),
    AMD_LOG(edid -> rows(
            edid,
            128,
            (at, row) -> "[drm] [Detect]\t[eDP][ConnIdx:0] : [Block %d] %s ^".formatted(at / 128, hex(row, " ")))),
    DDCUTIL(edid -> "        +0          +4          +8          +c            0   4   8   c\n"
            + rows(edid, 16, (at, row) -> "+%04x   %s   %s".formatted(at, hex(row, " "), ascii(row)))),
    U_BOOT_WORDS(edid -> "=> md 0x82000000\n"
            + rows(edid, 16, (at, row) -> "%08x: %s   %s".formatted(0x8200_0000 + at, swapped(row, 4), ascii(row)))),
    U_BOOT_I2C(edid -> "=> i2c md 0x50 0 100\n"
            + rows(edid, 16, (at, row) -> "%04x: %s    %s".formatted(at, hex(row, " "), ascii(row)))),
    PHOENIX(edid -> "EDID BYTES:\r\n0x   00 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F\r\n    --------\r\n"
            + rows(edid, 16, (at, row) -> "%02X | %s\r".formatted(at, each(row, "%02X", " ")))),
    DESCRIBED_BLOCKS(edid -> rows(
            edid,
            128,
            (start, block) -> "Block %d, Bytes %d - %d:\n\n       0   1   2   3   4   5   6   7   8   9\n"
                            .formatted(start / 128, start, start + 127)
                    + rows(block, 10, (at, row) -> "%03d  |  %s".formatted(start + at, each(row, "%02X", "  ")))
                    + "(54-71) Descriptor: 00 00 00 FE 00 45 58 41 4D 50\n".repeat(20) + "Checksum: 0x3d")),
    MONINFO(edid -> "Raw data\n" + rows(edid, 32, (at, row) -> "  " + each(row, "%02X", ",") + ",")),
    INF(edid -> "[Monitor.AddReg]\r\n"
            + rows(
                    edid,
                    128,
                    (at, row) ->
                            "HKR,EDID_OVERRIDE,\"%d\",0x00000001,%s\r".formatted(at / 128, each(row, "0x%02X", ",")))),
    INF_CONTINUED(edid -> rows(
            edid,
            128,
            (start, block) -> "HKR, EDID_OVERRIDE, \"%d\", 1, \\ ; a block\n".formatted(start / 128)
                    + hex(block, ", ").replaceAll("(.{64})", "$1\\\\\n    "))),
    OD_OCTAL_BYTES(edid -> starred(edid, "%07o", row -> " " + each(row, "%03o", " "))),
    GDB_STRING(edid -> "$1 = \""
            + rows(edid, 1, (at, row) -> Character.isLetterOrDigit(row[0]) ? ascii(row) : each(row, "\\%03o", ""))
                    .replace("\n", "")
            + "\""),
    C_ARRAY_BY_FIELD(edid -> "u8 edid[] = {\n"
            + rows(
                    edid,
                    18,
                    (at, row) -> "/*\n * Bytes 0x12, 0x13\n */\n// 0x01, 0x02,\n"
                            + each(row, "%#x", ", ").replaceAll("0x0\\b", "0") + ",")
            + "};"),
    VHDL_AGGREGATE(edid -> "constant rom : rom_t := (\n"
            + rows(edid, 1, (at, row) -> "  %d => x\"%02X\", -- 12".formatted(at, row[0])) + ");"),
    VHDL_CASE(edid -> rows(edid, 1, (at, row) -> "when x\"%02X\" =>\n  data <= \"%s\";".formatted(at, binary(row[0])))),
    VHDL_SELECTION(edid -> "with address select data <=\n"
            + rows(
                    edid,
                    1,
                    (at, row) -> "  x\"%02X\" when \"%s\","
                            .formatted(
                                    row[0], Integer.toBinaryString(0x1000 | at).substring(1)))),
    VERILOG_MEMORY(edid ->
            "initial begin\n" + rows(edid, 1, (at, row) -> "mem[%d] = 8'd%d;".formatted(at, row[0] & 0xFF)) + "end"),
    VERILOG_CASE(edid -> "case (address)\n"
            + rows(edid, 1, (at, row) -> "8'h%02x: data <= 8'h%02x;".formatted(at, row[0])) + "endcase"),
    READMEMH(edid -> rows(edid, 64, (at, row) -> "@%x // a part\n%s".formatted(at, hex(row, "\n")))),
    READMEMB(edid -> rows(edid, 1, (at, row) -> "@%x %s".formatted(at, binary(row[0])))),
    XILINX_COE(edid -> "memory_initialization_radix=16;\nmemory_initialization_vector=\n" + hex(edid, ",\n") + ";"),
    INTEL_MIF(edid -> "WIDTH=8;\nADDRESS_RADIX=HEX;\nDATA_RADIX=UNS;\nCONTENT BEGIN\n 0 : 0;\n [1..6] : 255;\n"
            + rows(edid, 1, (at, row) -> at < 7 ? "" : " %X : %d;".formatted(at, row[0] & 0xFF)) + "END;"),
    JSON_WITH_ESCAPED_LINES(edid -> "{\"out\":\"EDID:\\n"
            + rows(edid, 16, (at, row) -> "\\t" + hex(row, "")).replace("\n", "\\n") + "\"}"),
    TABLE_OF_THREE_BASES(edid -> "Address\tFunction\tHex\tBinary\tDecimal\n"
            + rows(
                    edid,
                    1,
                    (at, row) -> "%02X\t%s\t%02X\t%s\t%d"
                            .formatted(
                                    at, at % 3 == 0 ? "Timing 12 of 20" : "", row[0], binary(row[0]), row[0] & 0xFF))),
    TABLE_WITH_TWO_ADDRESSES(edid -> rows(
            edid,
            1,
            (at, row) -> "%d %02X Field (\"%d\") %02X %s".formatted(at, at, at, row[0], binary(row[0]))
                    + (at == 40 ? "\n28 of 31\n" : ""))),
    TABLE_WITH_THE_ADDRESS_LAST(edid ->
            rows(edid, 1, (at, row) -> "%d,%s,%02X,A field,%02X".formatted(row[0] & 0xFF, binary(row[0]), row[0], at))),
    TABLE_WITH_THE_FIELD_FIRST(edid -> rows(edid, 1, (at, row) -> "A field\t0x%02X\t0x%02X".formatted(at, row[0]))),
    TABLE_COUNTED_FROM_ONE(edid -> rows(edid, 1, (at, row) -> "| %d | %02Xh | a field |".formatted(at + 1, row[0])));

    @SuppressWarnings("ImmutableEnumChecker") // The lambdas hold no state.
    private final Function<byte[], String> writer;

    PasteForm(Function<byte[], String> writer) {
        this.writer = writer;
    }

    String write(byte[] edid) {
        return writer.apply(edid);
    }

    private static String hex(byte[] bytes, String separator) {
        return HexFormat.ofDelimiter(separator).formatHex(bytes);
    }

    private static String each(byte[] bytes, String format, String separator) {
        return IntStream.range(0, bytes.length)
                .mapToObj(index -> format.formatted(bytes[index] & 0xFF))
                .collect(Collectors.joining(separator));
    }

    private static String rows(byte[] edid, int size, BiFunction<Integer, byte[], String> row) {
        var text = new StringBuilder();
        for (int at = 0; at < edid.length; at += size) {
            text.append(row.apply(at, Arrays.copyOfRange(edid, at, Math.min(edid.length, at + size))))
                    .append('\n');
        }
        return text.toString();
    }

    /** With one "*" for rows that repeat the row above, and the length on the last line. */
    private static String starred(byte[] edid, String address, Function<byte[], String> data) {
        String text = rows(
                edid,
                16,
                (at, row) -> at > 0 && Arrays.equals(edid, at - 16, at, row, 0, row.length)
                        ? "*"
                        : address.formatted(at) + data.apply(row));
        return text.replaceAll("(\\*\n)+", "*\n") + address.formatted(edid.length) + "\n";
    }

    private static String swapped(byte[] row, int size) {
        return rows(
                        row,
                        size,
                        (at, word) -> IntStream.range(0, word.length)
                                .mapToObj(index -> "%02x".formatted(word[word.length - 1 - index]))
                                .collect(Collectors.joining()))
                .replace('\n', ' ');
    }

    private static String sRecord(String type, String address, byte[] row) {
        String body = "%02x".formatted(address.length() / 2 + row.length + 1) + address + hex(row, "");
        int sum = 0;
        for (byte value : HexFormat.of().parseHex(body)) {
            sum += value;
        }
        return (type + body + "%02x".formatted(~sum & 0xFF)).toUpperCase(Locale.ROOT);
    }

    private static String ascii(byte[] row) {
        return new String(row, StandardCharsets.ISO_8859_1).replaceAll("[^ -~]", ".");
    }

    private static String binary(byte value) {
        return Integer.toBinaryString(0x100 | (value & 0xFF)).substring(1);
    }

    private static String asInPython(byte value) {
        int escape = "\t\n\r\\'".indexOf(value);
        if (escape >= 0) {
            return "\\" + "tnr\\'".charAt(escape);
        }
        return value >= ' ' && value <= '~' ? Character.toString(value) : "\\x%02x".formatted(value);
    }
}
