package org.panelbase.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;

class SheetWriterTest {
    @Test
    void csvDefusesFormulasButNotNumbers() throws IOException {
        byte[] file = write(
                SheetFormat.CSV,
                SheetCell.of("=1+1"),
                SheetCell.of("@A1"),
                SheetCell.of("a;+2"),
                SheetCell.of(new BigDecimal("-20")));

        assertThat(new String(file, UTF_8)).endsWith("'=1+1,'@A1,a;'+2,-20\r\n");
    }

    @Test
    void xlsxStoresAFormulaAsText() throws IOException {
        byte[] file = write(SheetFormat.XLSX, SheetCell.of("=1+1"), SheetCell.of(-20));

        try (var workbook = new ReadableWorkbook(new ByteArrayInputStream(file))) {
            assertThat(workbook.getFirstSheet().read().get(1))
                    .extracting(cell -> cell.getType())
                    .containsExactly(CellType.STRING, CellType.NUMBER);
        }
    }

    @Property(seed = "6", tries = 200)
    void textComesBackAsWritten(@ForAll SheetFormat format, @ForAll("awkward") String text) throws IOException {
        byte[] file = write(format, SheetCell.of("first"), SheetCell.of(text + "z"));

        List<SheetRow> rows =
                SheetReader.rows(SheetSource.of(file), row -> row.cell(0).equals("A"), 10);

        assertThat(rows.get(1).cells()).containsExactly("first", (text + "z").strip());
    }

    @Provide
    Arbitrary<String> awkward() {
        return Arbitraries.of(
                        "=", "+", "-", "@", "'", "\"", ",", ";", "\t", "\n", "\r", " ", "<", "&", "é", "😀", "\1",
                        "_x0041_", "a")
                .list()
                .ofMaxSize(6)
                .map(parts -> String.join("", parts));
    }

    private static byte[] write(SheetFormat format, SheetCell... cells) throws IOException {
        var file = new ByteArrayOutputStream();
        try (SheetWriter writer = format.open(file, "Test", List.of("A", "B"))) {
            writer.row(List.of(cells));
        }
        return file.toByteArray();
    }
}
