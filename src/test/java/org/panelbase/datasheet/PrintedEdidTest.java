package org.panelbase.datasheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.panelbase.datasheet.draft.Draft;
import org.panelbase.datasheet.draft.DraftFinding;

class PrintedEdidTest {
    private static final String SOURCE = SampleDatasheet.source();
    private static final String BEFORE_THE_TABLE = SOURCE.substring(0, SOURCE.indexOf("Address (hex)"));
    private static final int ROWS_PER_PAGE = 60;

    private final DatasheetReader reader = new DatasheetReader();
    private final String edid = SOURCE.substring(BEFORE_THE_TABLE.length())
            .lines()
            .filter(row -> row.matches("[0-7][0-9A-F] \\|.*"))
            .map(row -> PdfWriter.cellsOf(row).get(2).toLowerCase(Locale.ROOT))
            .collect(Collectors.joining());
    private final byte[] bytes = HexFormat.of().parseHex(edid);

    /** The arguments of a row: its address from 0, its address from 1, the byte, and the byte in binary. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "%1$02X | Field | %3$02X",
                "%1$d | %1$02X | Field | %3$02X | %4$s",
                "%2$d | %1$X | Field | %3$02X | %4$s",
                "%1$02X | Field | %3$02X | %3$d | 12",
                "0x%1$02X | 0x%3$02X | Field",
                "%1$02Xh | Field | %4$s | %3$02Xh | %3$d"
            })
    void readsAnyOrderOfColumnsAndAnyAddressBase(String row) {
        Draft draft = read(128, address -> row(row, address));

        assertThat(draft.panel().edid()).isEqualTo(edid);
        assertThat(draft.findings()).isEmpty();
    }

    @Test
    void readsATableInTwoHalves() {
        String half = "%1$02X | Field | %3$02X";
        String headings = "Add (Hex) | Name | Data | Add (Hex) | Name | Data\n";

        Draft draft = read(
                64,
                line -> {
                    int address = line % 32 + line / 32 * 64;
                    return (line == 32 ? "---\n" : "") + (line % 32 == 0 ? headings : "") + row(half, address) + " | "
                            + row(half, address + 32);
                },
                64);

        assertThat(draft.panel().edid()).isEqualTo(edid);
    }

    @Test
    void readsADump() {
        Draft draft = read(8, line -> HexFormat.ofDelimiter(" ").formatHex(bytes, line * 16, line * 16 + 16));

        assertThat(draft.panel().edid()).isEqualTo(edid);
    }

    @Test
    void recoversADamagedCellFromTheBinaryColumn() {
        Draft draft = reader.read(PdfWriter.write(SOURCE.replace("08 | Maker | 17 |", "08 | Maker | 11 |")));

        assertThat(draft.panel().edid()).isEqualTo(edid);
        assertThat(draft.findings())
                .extracting(DraftFinding::message)
                .containsExactly("The EDID table is damaged at 0x08. The checksum proves the recovered bytes.");
    }

    @Test
    void withholdsWhatTheChecksumCannotProve() {
        Draft draft =
                read(128, address -> row(address == 0x15 ? "%1$02X | Field | ?" : "%1$02X | Field | %3$02X", address));

        assertThat(draft.panel().edid()).isNull();
        assertThat(draft.findings())
                .extracting(DraftFinding::message)
                .containsExactly("The EDID's checksum cannot be proved. These bytes are in doubt: 0x15.");
        assertThat(draft.field("edid").orElseThrow().alternatives()).hasSize(1);
    }

    private String row(String format, int address) {
        int value = Byte.toUnsignedInt(bytes[address]);
        return format.formatted(
                address,
                address + 1,
                value,
                Integer.toBinaryString(value | 0x100).substring(1));
    }

    private Draft read(int lines, IntFunction<String> line) {
        return read(lines, line, ROWS_PER_PAGE);
    }

    private Draft read(int lines, IntFunction<String> line, int perPage) {
        String table = IntStream.range(0, lines)
                .mapToObj(index -> (index > 0 && index % perPage == 0 ? "---\n" : "") + line.apply(index))
                .collect(Collectors.joining("\n"));
        return reader.read(PdfWriter.write(BEFORE_THE_TABLE + table));
    }
}
