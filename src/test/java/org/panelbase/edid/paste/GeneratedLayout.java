package org.panelbase.edid.paste;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;

/** A layout of rows, each of whose parts is drawn by itself, so that most belong to no program. */
final class GeneratedLayout {
    /** Each takes a count that grows from row to row, and the number of the block. */
    private static final List<String> PREFIXES = List.of(
            "",
            "",
            "",
            "\t\t",
            "> ",
            "> > ",
            "+",
            "-\t",
            " * ",
            "// ",
            "[%3$5d.%1$06d] ",
            "[%3$5d.%1$06d] <3>",
            "[ 12.%1$06d] \t[%2$02x] BAD  ",
            "Dec 12 10:20:%3$02d face kernel: ",
            "Feb 01 23:59:%3$02d ",
            "2024-03-12T10:20:%3$02d.%1$06d+01:00 cafe kernel: [drm:drm_edid_block_valid [drm]] *ERROR* ",
            "[ 24.%1$03d] (II) AMDGPU(0): \t",
            "(--) NVIDIA(GPU-0):   ",
            "I (%1$d) edid: ",
            "%4$d  ",
            "%4$4d| ",
            "dmesg.txt:%4$d:");

    /** Each takes the offset, the offset in its block, the row's number in its block, and an address in memory. */
    private static final List<String> ADDRESSES = List.of(
            "",
            "",
            "",
            "",
            "%02x: ",
            "%02x ",
            "%04X  ",
            "%08x  ",
            "%08x: ",
            "+%04x   ",
            "0x%04x: ",
            "%04Xh: ",
            "%07o ",
            "%07d ",
            "%03d  |  ",
            "%d: ",
            "[%03x] ",
            "/* 0x%02x */ ",
            "%2$02X | ",
            "%3$X  | ",
            "%4$08x: ",
            "ffff8800%4$08x: ");

    private record Cell(String format, int size, boolean swapped) {}

    private static final List<Cell> CELLS = List.of(
            oneByte("%02x"),
            oneByte("%02x"),
            oneByte("%02x"),
            oneByte("%02X"),
            oneByte("%02X"),
            oneByte("%x"),
            oneByte("0x%02X"),
            oneByte("0x%x"),
            oneByte("$%02X"),
            oneByte("%03Xh"),
            oneByte("x\"%02X\""),
            oneByte("8'h%02x"),
            oneByte("8'd%d"),
            oneByte("%d"),
            oneByte("%3d"),
            oneByte("%03o"),
            oneByte("%#o"),
            oneByte("\\%o"),
            oneByte("bits"),
            oneByte("\"bits\""),
            oneByte("8'bbits"),
            new Cell("%04x", 2, false),
            new Cell("%04x", 2, true),
            new Cell("%06o", 2, true),
            new Cell("%08X", 4, false),
            new Cell("%08x", 4, true),
            new Cell("0x%08x", 4, true),
            new Cell("%016x", 8, false));

    private static final List<String> SEPARATORS = List.of(" ", " ", " ", " ", "  ", "\t", ",", ", ", "-", ":");
    private static final List<Integer> WIDTHS = List.of(1, 2, 4, 8, 8, 10, 12, 16, 16, 16, 16, 16, 20, 24, 32, 64, 128);
    private static final List<String> TEXT_COLUMNS =
            List.of("", "", "", "", "  %s", " %s", "    %s", "  |%s|", "  >%s<", " ; %s");
    private static final List<String> RULERS = List.of("", "", "", "%02X", "%02d", "%x", "+%x");
    private static final List<String> PROSE = List.of(
            "",
            "My screen stays black. Here is the dump:",
            "Be careful: a bad cafe fed 12 of 20",
            "   1680x1050     59.95    59.88",
            "[    4.1] i915 0000:00:02.0: eDP-1: EDID is invalid:",
            "Block 0, 128 bytes",
            "----------------",
            "00 is the first byte, 255 the last");

    private final Random random;
    private final String prefix;
    private final String address;
    private final Cell cell;
    private final String separator;
    private final int width;
    private final String textColumn;
    private final char standIn;
    private final String ruler;
    private final String halfway;
    private final String lineEnd;
    private final boolean byBlock;

    GeneratedLayout(long seed) {
        random = new Random(seed);
        prefix = pick(PREFIXES);
        address = pick(ADDRESSES);
        cell = pick(CELLS);
        separator = pick(SEPARATORS);
        width = Math.max(1, pick(WIDTHS) / cell.size) * cell.size;
        textColumn = width >= 4 && width <= 32 ? pick(TEXT_COLUMNS) : "";
        standIn = pick(List.of('.', '.', '.', '·'));
        ruler = width >= 8 && width <= 32 && cell.size == 1 ? pick(RULERS) : "";
        halfway = width == 16 && cell.size == 1 && separator.equals(" ")
                ? pick(List.of(" ", "  ", " - ", "-"))
                : separator;
        lineEnd = pick(List.of("\n", "\n", "\r\n", " \n", "\n\n"));
        byBlock = !ruler.isEmpty()
                || address.contains("2$")
                || address.contains("3$")
                || prefix.contains("2$")
                || random.nextBoolean();
    }

    /** Whether each row of a dump states its offset. */
    boolean isAddressed() {
        return !address.isEmpty()
                && !address.startsWith("/*")
                && !address.contains("3$")
                && width >= 4 * cell.size
                && width <= 16;
    }

    boolean hasTextColumn() {
        return !textColumn.isEmpty();
    }

    String write(byte[] edid) {
        return join(rows(edid, edid));
    }

    /** The lines of a dump whose text column may show other bytes. */
    List<String> rows(byte[] edid, byte[] text) {
        List<String> lines = new ArrayList<>();
        int clock = 7;
        int at = 0;
        while (at < edid.length) {
            int end = Math.min(at + width, byBlock ? (at / 128 + 1) * 128 : edid.length);
            clock += random.nextInt(4);
            if (at % 128 == 0 && !ruler.isEmpty()) {
                lines.add(prefixOf(clock, at, lines.size()) + "      " + cells(width, ruler::formatted));
            }
            byte[] row = Arrays.copyOfRange(edid, at, end);
            lines.add(prefixOf(clock, at, lines.size())
                    + address.formatted(at, at % 128, at % 128 / width, 0x8200_0000L + at)
                    + cells(row.length / cell.size, index -> written(row, index))
                    + textColumn.formatted(shown(Arrays.copyOfRange(text, at, end))));
            at = end;
        }
        return lines;
    }

    String join(List<String> rows) {
        return pick(PROSE) + lineEnd + String.join(lineEnd, rows) + lineEnd + pick(PROSE);
    }

    private String prefixOf(int clock, int at, int line) {
        return String.format(Locale.ROOT, prefix, clock, at / 128, (55 + clock / 8) % 60, line + 8);
    }

    private String cells(int count, IntFunction<String> each) {
        var text = new StringBuilder();
        for (int index = 0; index < count; index++) {
            text.append(index == 0 ? "" : index == 8 ? halfway : separator).append(each.apply(index));
        }
        return text.toString();
    }

    private String written(byte[] row, int index) {
        long value = HexFormat.fromHexDigitsToLong(
                HexFormat.of().formatHex(row, index * cell.size, (index + 1) * cell.size));
        value = cell.swapped ? Long.reverseBytes(value) >>> (64 - 8 * cell.size) : value;
        return cell.format
                .replace("bits", Long.toBinaryString(0x100 | value).substring(1))
                .formatted(value);
    }

    private String shown(byte[] row) {
        var text = new StringBuilder();
        for (byte value : row) {
            text.append(value >= ' ' && value <= '~' ? (char) value : standIn);
        }
        return text.toString();
    }

    private static Cell oneByte(String format) {
        return new Cell(format, 1, false);
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
