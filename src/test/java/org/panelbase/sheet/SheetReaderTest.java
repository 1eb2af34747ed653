package org.panelbase.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.panelbase.text.BadInput;

class SheetReaderTest {
    private static final List<List<String>> TABLE = List.of(List.of("Part", "Note"), List.of("A1", "25 °C"));

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "windows-1252"})
    void readsEveryUsualEncodingAndSeparator(String encoding) {
        for (String separator : List.of(",", ";", "\t", "|", ", ")) {
            byte[] file = "Part~Note\r\nA1~25 °C\r\n".replace("~", separator).getBytes(Charset.forName(encoding));
            assertThat(cells(SheetSource.of(file))).isEqualTo(TABLE);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Parts, March, by buyer\nDraft, do not order\n\nPart;Note\nA1;25 °C",
                "```csv\nPart,Note\nA1,25 °C\n```",
                "**Part** | Note\n:--- | ---\n`A1` | 25 °C",
                "sep=;\nPart;Note\nA1;25 °C",
                "\"Part\", \"Note\"\r,\r\u00A0A1 ,25 °C,,\r  \r",
                "Part|Note\n---|---\n# checked\nA1|25 °C"
            })
    void dropsWhatSurroundsTheTable(String text) {
        assertThat(cells(SheetSource.of(text))).isEqualTo(TABLE);
    }

    @Test
    void aTextFileIsOneWorksheetWithItsTitleAndHashLines() {
        List<Worksheet> sheets = SheetReader.worksheets(
                SheetSource.of("Source:,board.sch\n\nPart,Note\n---,---\n# 1,x"), SheetReaderTest::isHeader, 3);

        assertThat(sheets).extracting(Worksheet::name).containsExactly("");
        assertThat(sheets.get(0).rows()).extracting(row -> row.cell(0)).containsExactly("Source:", "Part", "# 1");
    }

    @Test
    void keepsEmptyCellsAndInchMarksOfPastedText() {
        assertThat(cells(SheetSource.of("\t15.6\" panel\t3,3\nB\t\t5,0")))
                .containsExactly(List.of("", "15.6\" panel", "3,3"), List.of("B", "", "5,0"));
    }

    @Test
    void numbersRowsByTheLineTheyStartOn() {
        assertThat(SheetReader.rows(
                        SheetSource.of("Title\nPart,Note\n\nA,\"two\nlines\"\nB,x"), SheetReaderTest::isHeader, 9))
                .extracting(SheetRow::line)
                .containsExactly(2, 4, 6);
    }

    @Test
    void namesTheLineOfAnOpenQuotation() {
        assertThatThrownBy(() -> cells(SheetSource.of("Part,Note\nA,x\nB,\"open\nC,y")))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("Line 3");
    }

    @Test
    void countsRowsAgainstTheLimitWithoutTheHeader() {
        assertThat(SheetReader.rows(SheetSource.of("Part\nA\nB"), SheetReaderTest::isHeader, 2))
                .hasSize(3);
        assertThatThrownBy(() -> SheetReader.rows(SheetSource.of("A\nB\nC"), SheetReaderTest::isHeader, 2))
                .hasMessageContaining("more than 2 rows");
    }

    @Test
    void refusesAnEndlessLine() {
        assertThatThrownBy(() -> cells(SheetSource.of("Part\n" + "x".repeat(3_000_000))))
                .hasMessageContaining("line 2 is longer than");
    }

    @ParameterizedTest
    @CsvSource({"windows-1250, błyszcząca", "windows-1252, Größe", "UTF-8, 型号", "UTF-16LE, 型号"})
    void tellsTheEncodingOfALargeFileByItsLastLine(String encoding, String word) {
        String text = "Part;Note\nA1;" + "plain ".repeat(20_000) + "\nA2;" + word;

        assertThat(cells(SheetSource.of(text.getBytes(Charset.forName(encoding)))))
                .endsWith(List.of("A2", word));
    }

    @Test
    void refusesALineOfNothingButSeparators() {
        assertThatThrownBy(() -> cells(SheetSource.of("Part,Note\n" + ",".repeat(1_000_000))))
                .hasMessageContaining("separators in one row");
    }

    @Test
    void unwrapsTheFormulaThatKeepsLeadingZeros() {
        assertThat(cells(SheetSource.of("Part,Note\n=\"0012\",\"=\"\"007\"\"\"")))
                .contains(List.of("0012", "007"));
    }

    @Test
    void namesFilesThatAreNoTables() {
        assertThatThrownBy(() -> cells(SheetSource.of("%PDF-1.7"))).hasMessageContaining("PDF");
        assertThatThrownBy(() -> cells(SheetSource.of("PK\3\4 cut short"))).hasMessageContaining("damaged");
        assertThatThrownBy(() -> cells(SheetSource.of("GIF89a\0\0 and more"))).hasMessageContaining("no text");
        assertThatThrownBy(() -> cells(SheetSource.of(HexFormat.of().parseHex("d0cf11e0a1b11ae1"))))
                .hasMessageContaining(".xls");
    }

    private static boolean isHeader(SheetRow row) {
        return row.cells().contains("Part");
    }

    private static List<List<String>> cells(SheetSource source) {
        return SheetReader.rows(source, SheetReaderTest::isHeader, 100).stream()
                .map(SheetRow::cells)
                .toList();
    }
}
