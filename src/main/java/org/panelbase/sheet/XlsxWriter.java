package org.panelbase.sheet;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Text goes in as inline strings, which never run and, unlike shared ones, are not kept in memory. */
final class XlsxWriter implements SheetWriter {
    private static final int ROWS_PER_FLUSH = 200;
    private static final int MIN_WIDTH = 16;

    private final Workbook workbook;
    private Worksheet sheet;
    private int rows;

    XlsxWriter(OutputStream out, String name, List<String> header) throws IOException {
        workbook = new Workbook(out, "Panelbase", null);
        start(name, header);
    }

    @Override
    public void nextTable(String name, List<String> header) throws IOException {
        sheet.finish();
        start(name, header);
    }

    private void start(String name, List<String> header) throws IOException {
        sheet = workbook.newWorksheet(name);
        rows = 0;
        sheet.freezePane(0, 1);
        for (int column = 0; column < header.size(); column++) {
            int width = Math.max(MIN_WIDTH, header.get(column).length() + 2);
            sheet.width(column, Math.min(width, Worksheet.MAX_COL_WIDTH));
            sheet.style(0, column).bold().set();
        }
        row(header.stream().map(SheetCell::of).toList());
    }

    @Override
    public void row(List<SheetCell> cells) throws IOException {
        for (int column = 0; column < cells.size(); column++) {
            SheetCell cell = cells.get(column);
            if (cell.number() != null) {
                sheet.value(rows, column, cell.number());
            } else if (!cell.text().isEmpty()) {
                sheet.inlineString(rows, column, XlsxText.escape(cell.text()));
            }
        }
        rows++;
        if (rows % ROWS_PER_FLUSH == 0) {
            sheet.flush();
        }
    }

    @Override
    public void close() throws IOException {
        workbook.finish();
    }
}
