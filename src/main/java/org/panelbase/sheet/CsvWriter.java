package org.panelbase.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

final class CsvWriter implements SheetWriter {
    /** Without it Excel reads UTF-8 in the system's code page. */
    private static final char BYTE_ORDER_MARK = '\uFEFF';

    private final CSVPrinter printer;

    CsvWriter(OutputStream out, List<String> header) throws IOException {
        var text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        text.write(BYTE_ORDER_MARK);
        printer = new CSVPrinter(text, CSVFormat.RFC4180);
        row(header.stream().map(SheetCell::of).toList());
    }

    @Override
    public void row(List<SheetCell> cells) throws IOException {
        for (SheetCell cell : cells) {
            printer.print(
                    cell.number() != null || cell.text().isEmpty() ? cell.text() : FormulaEscaping.defuse(cell.text()));
        }
        printer.println();
    }

    @Override
    public void nextTable(String name, List<String> header) throws IOException {
        printer.println();
        row(header.stream().map(SheetCell::of).toList());
    }

    @Override
    public void close() throws IOException {
        printer.flush();
    }
}
