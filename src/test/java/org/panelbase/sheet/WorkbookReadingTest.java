package org.panelbase.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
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
    void refusesWhatUnpacksPastTheLimit() {
        assertThatThrownBy(() -> read(archive(" ".repeat(1 << 20), 65))).hasMessageContaining("more than 64 MB");
    }

    @Test
    void refusesDeepNestingAndCellsOffTheGrid() {
        assertThatThrownBy(() -> read(archive("<a>", 100))).hasMessageContaining("nested");
        assertThatThrownBy(() -> read(archive("<row><c r='ZZZZZZ1'/></row>", 1)))
                .hasMessageContaining("columns");
    }

    @Test
    void refusesAnArchiveThatIsNoWorkbook() {
        assertThatThrownBy(() -> read(archive("<letter/>", 1)))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("no XLSX workbook");
    }

    private static List<SheetRow> read(byte[] file) {
        return SheetReader.rows(SheetSource.of(file), row -> row.cell(0).equals("Part"), 10);
    }

    private static byte[] archive(String content, int times) throws IOException {
        var file = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(file)) {
            zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
            for (int time = 0; time < times; time++) {
                zip.write(content.getBytes(UTF_8));
            }
        }
        return file.toByteArray();
    }
}
