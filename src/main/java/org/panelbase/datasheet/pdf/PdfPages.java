package org.panelbase.datasheet.pdf;

import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDPage;
import org.panelbase.datasheet.layout.Deadline;
import org.panelbase.datasheet.layout.Limits;
import org.panelbase.datasheet.layout.Pages;
import org.panelbase.datasheet.layout.Row;

/** Reads a PDF into rows. */
public final class PdfPages {
    private PdfPages() {}

    public static Pages read(byte[] file, Deadline deadline) {
        return PdfFile.open(file, deadline, false, document -> {
            var scanner = new PageScanner(deadline);
            var watermarks = new Watermarks();
            List<Row> rows = new ArrayList<>();
            long characters = 0;
            int number = 0;
            for (PDPage page : document.getPages()) {
                Limits.checkPages(++number);
                for (Row row : PageLayout.rows(scanner.scan(page), View.displayed(page), number, watermarks)) {
                    rows.add(row);
                    characters += row.text().length();
                }
                Limits.checkText(characters, rows.size());
            }
            return Pages.of(rows, number);
        });
    }
}
