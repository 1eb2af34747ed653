package org.panelbase.app.partslist;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.panelbase.sheet.SheetFormat;
import org.panelbase.sheet.SheetReader;
import org.panelbase.sheet.SheetRow;
import org.panelbase.sheet.SheetSource;
import org.panelbase.testing.Api;

@QuarkusTest
class DownloadsTest {
    private static final String BOM = """
            Kiosk, revision C
            Ref;Qty;House no;MPN;Alternative 1;Alternative 2
            R1;30.000;00012345;XR0402-10K;;
            DS1;2;00012346;B156HAN07.0;B156HTN03.3;NOSUCH12
            DS2;1;00012347;%s;;

            Eins;Zwei
            B133HAN04.4;G156HAN01.0
            """;

    @ParameterizedTest
    @EnumSource(SheetFormat.class)
    void theBuyersOwnTablesComeBackWithTheResults(SheetFormat format) {
        List<SheetRow> rows = rows(download(format, "list", bom()));
        SheetRow header = rows.get(0);

        assertThat(header.cells())
                .startsWith("Ref", "Qty", "House no", "MPN", "Alternative 1", "Alternative 2", "Panelbase: Outcome");
        assertThat(rows.get(1).cells()).containsExactly("R1", "30.000", "00012345", "XR0402-10K", "", "", "other-part");
        assertThat(cells(header, rows.get(2), "Panelbase: Verdict 1", "Panelbase: Verdict 2"))
                .containsExactly("damaging", "unknown");
        assertThat(cells(header, rows.get(2), "Panelbase: Notes on the list").get(0))
                .contains("Not used: Ref", "judged both ways", "Line 1: Skipped");
        assertThat(cells(header, rows.get(3), "Panelbase: Verdict 1", "Panelbase: Substitute 1 verdict"))
                .containsExactly("", "drop-in");
        assertThat(cells(rows.get(4), rows.get(5), "Panelbase: Details").get(0)).contains("the worse of both ways");
    }

    @ParameterizedTest
    @EnumSource(SheetFormat.class)
    void checkedAgainTheyGetTheSameColumns(SheetFormat format) {
        byte[] first = download(format, "list", bom());

        List<SheetRow> again = rows(download(format, "list", first));

        assertThat(again)
                .extracting(row -> row.cells().subList(0, 7))
                .isEqualTo(rows(first).stream()
                        .map(row -> row.cells().subList(0, 7))
                        .toList());
        assertThat(again.get(0).cells()).isEqualTo(rows(first).get(0).cells());
    }

    @Test
    void theResultsKeepTheirFirstColumnsAndEndWithTheBuyers() {
        List<SheetRow> rows = rows(download(SheetFormat.CSV, "", bom()));
        SheetRow header = rows.get(0);

        assertThat(header.cells())
                .startsWith("Line", "Original", "Candidate", "Verdict", "Outcome", "Details", "Report")
                .endsWith("Alternative 2", "Eins", "Zwei")
                .doesNotHaveDuplicates();
        assertThat(cells(header, rows.get(2), "Line", "Verdict", "House no"))
                .containsExactly("4", "damaging", "00012346");
        assertThat(cells(header, rows.get(4), "Outcome", "Verdict", "Safe", "Verdict 1"))
                .containsExactly("substitutes", "", "", "drop-in");
    }

    @Test
    void aHouseNumberKeepsTheZerosOfItsFormat() throws IOException {
        var file = new ByteArrayOutputStream();
        try (var workbook = new Workbook(file, "Test", null)) {
            var sheet = workbook.newWorksheet("BOM");
            sheet.value(0, 0, 12345);
            sheet.style(0, 0).format("00000000").set();
            sheet.value(0, 1, "B156HAN07.0");
        }

        assertThat(rows(download(SheetFormat.XLSX, "list", file.toByteArray()))
                        .get(1)
                        .cells())
                .startsWith("00012345", "B156HAN07.0");
    }

    private static byte[] bom() {
        return BOM.formatted(Api.store(Api.copyOf(Api.EDP_30).build())).getBytes(UTF_8);
    }

    private static byte[] download(SheetFormat format, String layout, byte[] list) {
        return Api.anonymous()
                .queryParam("layout", layout)
                .body(list)
                .post("/checks." + format.code())
                .then()
                .statusCode(200)
                .extract()
                .asByteArray();
    }

    private static List<SheetRow> rows(byte[] file) {
        return SheetReader.worksheets(SheetSource.of(file), row -> false, 100).stream()
                .flatMap(worksheet -> worksheet.rows().stream())
                .toList();
    }

    private static List<String> cells(SheetRow header, SheetRow row, String... headings) {
        assertThat(header.cells()).contains(headings);
        return Stream.of(headings)
                .map(heading -> row.cell(header.cells().indexOf(heading)))
                .toList();
    }
}
