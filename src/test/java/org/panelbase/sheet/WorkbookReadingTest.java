package org.panelbase.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.panelbase.sheet.MadeUpWorkbooks.describe;
import static org.panelbase.sheet.MadeUpWorkbooks.xlsx;
import static org.panelbase.sheet.MadeUpWorkbooks.xlsxParts;
import static org.panelbase.sheet.MadeUpWorkbooks.zip;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panelbase.text.BadInput;

class WorkbookReadingTest {
    @Test
    void findsTheTableOnALaterSheetAndReadsCellsAsShown() throws IOException {
        var file = new ByteArrayOutputStream();
        try (var workbook = new Workbook(file, "Test", null)) {
            workbook.newWorksheet("Cover").value(0, 0, "Read me first");
            Worksheet sheet = workbook.newWorksheet("Parts");
            sheet.value(0, 0, "Title");
            sheet.value(2, 0, "Part");
            sheet.value(4, 0, new BigDecimal("3.2999999999999998"));
            sheet.value(4, 2, LocalDate.of(2027, 3, 31));
            sheet.style(4, 2).format("dd.mm.yyyy").set();
            sheet.value(4, 3, 0.45);
            sheet.style(4, 3).format("0%").set();
        }

        List<SheetRow> rows = read(file.toByteArray());

        assertThat(rows).extracting(SheetRow::line).containsExactly(3, 5);
        assertThat(rows.get(1).cells()).containsExactly("3.3", "", "2027-03-31", "45%");
        assertThat(rows.get(1).numbers()).contains(0);
    }

    @Test
    void readsHiddenWorksheetsAndRowsAndSaysSo() throws IOException {
        var file = new ByteArrayOutputStream();
        try (var workbook = new Workbook(file, "Test", null)) {
            Worksheet parts = workbook.newWorksheet("Parts");
            parts.value(0, 0, "shown");
            parts.value(1, 0, "filtered");
            parts.hideRow(1);
            workbook.newWorksheet("Empty");
            Worksheet old = workbook.newWorksheet("Old");
            old.value(0, 0, "# 1");
            old.setVisibilityState(VisibilityState.HIDDEN);
        }

        assertThat(describe(file.toByteArray()))
                .containsExactly("[Parts]", "1: A=shown", "2 hidden: A=filtered", "[Old] hidden", "1: A=# 1");
    }

    @Test
    void aMergedValueIsInEveryCellOfItsRange() {
        byte[] file = xlsx(
                "<row><c><v>1</v></c><c/><c><v>2</v></c></row><row><c r='B2'><v>9</v></c><c><v>3</v></c></row>"
                        + "<row><c r='C3'><v>4</v></c></row>",
                "A1:B2");

        assertThat(describe(file)).containsExactly("[Parts]", "1: A=1 B=^1 C=2", "2: A=^1 B=^1 C=3", "3: C=4");
    }

    @Test
    void aMergeOfTheWholeGridReachesOnlyWhatIsUsed() {
        byte[] file = xlsx(
                "<row><c><v>1</v></c></row><row r='1048576'><c r='XFD1048576'><v>2</v></c></row>", "A1:XFD1048576");

        assertThat(describe(file)).containsExactly("[Parts]", "1: A=1 XFD=^1", "1048576: A=^1 XFD=^1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <c><f>1+2</f></c> | formula without a stored result
            <c><f>1+2</f><v/></c> | formula without a stored result
            <c t='str'><f>B1</f></c> | formula without a stored result
            <c t='e'><f>B1</f><v>#REF!</v></c> | error #REF!
            <c t='inlineStr'><is><t>#NV</t></is></c> | error #NV
            """)
    void saysWhyACellCannotBeRead(String cell, String problem) {
        SheetRow row = read(xlsx("<row>" + cell + "</row>")).get(0);

        assertThat(row.cell(0)).isEmpty();
        assertThat(row.problem(0).orElseThrow()).contains(problem);
    }

    @Test
    void aFormulaGivesItsStoredResultUnlessThatIsAPlaceholder() {
        Map<String, String> parts = xlsxParts(
                "<row><c><f>1+2</f><v>3</v></c><c t='str'><f>T(1)</f><v/></c><c><f>2+2</f><v>0</v></c></row>");
        assertThat(describe(zip(parts))).contains("1: A=3 C=0");

        parts.computeIfPresent(
                "xl/workbook.xml", (name, xml) -> xml.replace("</sheets>", "</sheets><calcPr fullCalcOnLoad='1'/>"));
        assertThat(describe(zip(parts))).contains("1: A=3 B=! C=!");
    }

    @Test
    void joinsRunsAndLeavesOutReadingAids() {
        assertThat(describe(xlsx("<row><c t='inlineStr'><is><r><t>型</t></r><r><t>番</t></r>"
                        + "<rPh><t>カタバン</t></rPh></is></c></row>")))
                .contains("1: A=型番");
    }

    @Test
    void refusesWhatUnpacksPastTheLimit() {
        assertThatThrownBy(() -> read(xlsx(" ".repeat(65 << 20)))).hasMessageContaining("more than 64 MB");
    }

    @Test
    void refusesDeepNestingAndCellsOffTheGrid() {
        assertThatThrownBy(() -> read(xlsx("<a>".repeat(100)))).hasMessageContaining("nested");
        assertThatThrownBy(() -> read(xlsx("<row><c r='ZZZZZZ1'/></row>"))).hasMessageContaining("columns");
    }

    @Test
    void refusesWhatTheParserWouldKeep() {
        String names = IntStream.range(0, 20_000).mapToObj(n -> "<a" + n + "/>").collect(Collectors.joining());

        assertThatThrownBy(() -> read(xlsx(names))).hasMessageContaining("XML names");
        assertThatThrownBy(() -> read(xlsx("<!--" + "x".repeat(5_000_000) + "-->")))
                .hasMessageContaining("one XML tag");
    }

    @Test
    void refusesOneTextThatIsRepeatedWithoutEnd() {
        String rows = "<row><c t='str'><v>" + "x".repeat(1_000_000) + "</v></c></row>"
                + "<row><c/><c><v>1</v></c></row>".repeat(200);

        assertThatThrownBy(() -> SheetReader.visit(
                        SheetSource.of(xlsx(rows, "A1:A201")), row -> false, (name, hidden) -> row -> {}))
                .hasMessageContaining("100,000,000 characters");
    }

    @Test
    void expandsNoEntity() {
        Map<String, String> parts = xlsxParts("<row><c t='str'><v>&word;</v></c></row>");
        parts.computeIfPresent("xl/sheet.xml", (name, xml) -> "<!DOCTYPE worksheet [<!ENTITY word 'x'>]>" + xml);

        assertThatThrownBy(() -> read(zip(parts))).isInstanceOf(BadInput.class).hasMessageContaining("damaged");
    }

    @ParameterizedTest
    @CsvSource({
        "parts.csv, a zip archive",
        "xl/workbook.bin, .xlsb",
        "word/document.xml, Word",
        "Index/Document.iwa, Numbers",
        "content.xml, OpenDocument text"
    })
    void namesAnArchiveThatIsNotRead(String part, String kind) {
        assertThatThrownBy(() -> read(zip(Map.of(part, "<letter/>"))))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(kind);
    }

    private static List<SheetRow> read(byte[] file) {
        return SheetReader.rows(SheetSource.of(file), row -> row.cell(0).equals("Part"), 10);
    }
}
