package org.panelbase.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Builds small workbooks from their XML, and puts what is read from one into words. */
final class MadeUpWorkbooks {
    private MadeUpWorkbooks() {}

    static byte[] xlsx(String rows, String... merges) {
        return zip(xlsxParts(rows, merges));
    }

    static Map<String, String> xlsxParts(String rows, String... merges) {
        String ranges = Arrays.stream(merges)
                .map(range -> "<mergeCell ref='" + range + "'/>")
                .collect(Collectors.joining());
        return new HashMap<>(Map.of(
                "_rels/.rels",
                link("officeDocument", "/xl/workbook.xml"),
                "xl/_rels/workbook.xml.rels",
                link("worksheet", "sheet.xml"),
                "xl/workbook.xml",
                "<workbook xmlns:r='r'><sheets><sheet name='Parts' r:id='a'/></sheets></workbook>",
                "xl/sheet.xml",
                "<worksheet><sheetData>" + rows + "</sheetData><mergeCells>" + ranges + "</mergeCells></worksheet>"));
    }

    static byte[] zip(Map<String, String> parts) {
        var file = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(file)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return file.toByteArray();
    }

    /** A line for each worksheet and row. ^ marks a cell that continues a merge, and ! one with a problem. */
    static List<String> describe(byte[] file) {
        var lines = new ArrayList<String>();
        for (Worksheet sheet : SheetReader.worksheets(SheetSource.of(file), row -> false, 5000)) {
            lines.add("[" + sheet.name() + "]" + (sheet.hidden() ? " hidden" : ""));
            sheet.rows().forEach(row -> lines.add(describe(row)));
        }
        return lines;
    }

    private static String describe(SheetRow row) {
        return row.filledColumns()
                .mapToObj(column -> SheetRow.columnName(column)
                        + (row.continuesMerge(column) ? "=^" : "=")
                        + (row.problem(column).isPresent() ? "!" : row.cell(column)))
                .collect(Collectors.joining(" ", row.line() + (row.hidden() ? " hidden: " : ": "), ""));
    }

    private static String link(String kind, String target) {
        return "<Relationships><Relationship Id='a' Type='x/" + kind + "' Target='" + target + "'/></Relationships>";
    }
}
