package org.panelbase.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.panelbase.text.BadInput;

/**
 * Reads a table file of any known format, told apart by content. The caller says what its header looks like, which
 * helps to pick a text file's separator.
 */
public final class SheetReader {
    /** How many rows a title may take up. */
    public static final int HEADER_WITHIN = 50;

    private static final String ZIP = "PK\3\4";
    private static final String OLE = "\u00D0\u00CF\u0011\u00E0";
    private static final String PDF = "%PDF";

    private SheetReader() {}

    /** Every worksheet that holds something, hidden ones too. More than {@code maxRows} rows in all are refused. */
    public static List<Worksheet> worksheets(SheetSource source, Predicate<SheetRow> isHeader, int maxRows) {
        record Started(String name, boolean hidden, List<SheetRow> rows) {}
        var started = new ArrayList<Started>();
        var count = new AtomicInteger();
        visit(source, isHeader, (name, hidden) -> {
            var rows = new ArrayList<SheetRow>();
            started.add(new Started(name, hidden, rows));
            return row -> {
                if (count.incrementAndGet() > maxRows) {
                    throw tooManyRows(maxRows);
                }
                rows.add(row);
            };
        });
        return started.stream()
                .map(sheet -> new Worksheet(sheet.name(), sheet.hidden(), sheet.rows()))
                .toList();
    }

    /** What {@link #read} hands over: the header, if there is one, and at most {@code maxRows} rows. */
    public static List<SheetRow> rows(SheetSource source, Predicate<SheetRow> isHeader, int maxRows) {
        var rows = new ArrayList<SheetRow>();
        read(source, isHeader, row -> {
            rows.add(row);
            if (rows.size() > maxRows && rows.size() - (isHeader.test(rows.get(0)) ? 1 : 0) > maxRows) {
                throw tooManyRows(maxRows);
            }
        });
        return rows;
    }

    private static BadInput tooManyRows(int maxRows) {
        return BadInput.tooLarge(
                String.format(Locale.ROOT, "There are more than %,d rows. Split them into several files.", maxRows));
    }

    /**
     * Hands over one table without its title and comments: the first visible worksheet that has the header, else the
     * first that has anything.
     */
    public static void read(SheetSource source, Predicate<SheetRow> isHeader, Consumer<SheetRow> consumer) {
        var headed = new FirstTable(isHeader, consumer);
        visit(source, isHeader, headed);
        if (!headed.found()) {
            visit(source, isHeader, new FirstTable(row -> true, consumer));
        }
    }

    /** Hands over what {@link #worksheets} returns, a row at a time. A text file of any length takes constant memory. */
    public static void visit(SheetSource source, Predicate<SheetRow> isHeader, WorksheetVisitor visitor) {
        try {
            switch (signature(source)) {
                case ZIP -> XlsxRows.read(source, visitor);
                case OLE ->
                    throw BadInput.invalid("This is an old .xls workbook, or one with a password."
                            + " Save it as .xlsx without a password, or as CSV.");
                case PDF -> throw BadInput.invalid("This is a PDF, not a table. Send CSV or XLSX.");
                default -> DelimitedRows.read(source, isHeader, new WorksheetRows(visitor, "", false));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String signature(SheetSource source) throws IOException {
        try (InputStream stream = source.open()) {
            return new String(stream.readNBytes(ZIP.length()), StandardCharsets.ISO_8859_1);
        }
    }
}
