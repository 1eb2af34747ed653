package org.panelbase.sheet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** The rows of an XLSX workbook. */
final class XlsxRows {
    private static final ReadingOptions WITH_FORMATS = new ReadingOptions(true, true);

    private XlsxRows() {}

    static void read(SheetSource source, WorksheetVisitor visitor) throws IOException {
        byte[] file = XlsxLimits.checked(source);
        try (var workbook = reading(() -> new ReadableWorkbook(new ByteArrayInputStream(file), WITH_FORMATS))) {
            for (Sheet sheet : workbook.getSheets().toList()) {
                var consumer =
                        new WorksheetRows(visitor, sheet.getName(), sheet.getVisibility() != SheetVisibility.VISIBLE);
                try (Stream<Row> stream = reading(sheet::openStream)) {
                    Iterator<SheetRow> rows = stream.map(XlsxRows::convert).iterator();
                    while (reading(rows::hasNext)) {
                        consumer.accept(rows.next());
                    }
                }
            }
        }
    }

    private static SheetRow convert(Row row) {
        var cells = new ArrayList<String>();
        var numbers = new HashSet<Integer>();
        for (Cell cell : row) {
            if (cell != null && cell.getValue() instanceof BigDecimal) {
                numbers.add(cells.size());
            }
            cells.add(cell == null ? "" : XlsxText.of(cell));
        }
        return new SheetRow(row.getRowNum(), cells, numbers);
    }

    /**
     * Turns the library's many exceptions for a damaged file into one message. Keep the row consumer outside it, or its
     * exceptions would be reported as damage too.
     */
    private static <T> T reading(Callable<T> step) {
        try {
            return step.call();
        } catch (Exception e) {
            throw XlsxLimits.damaged();
        }
    }
}
