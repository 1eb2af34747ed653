package org.panelbase.sheet;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * Reads a table file of any known format, told apart by content. The caller says what its header looks like, which
 * helps to pick a text file's separator.
 */
public final class SheetReader {
    /** How many rows a title may take up. */
    public static final int HEADER_WITHIN = 50;

    private SheetReader() {}

    /** Every worksheet that holds something, hidden ones too. More than {@code maxRows} rows in all are refused. */
    public static List<Worksheet> worksheets(SheetSource source, Predicate<SheetRow> isHeader, int maxRows) {
        var kept = new KeptWorksheets(maxRows);
        visit(source, isHeader, kept);
        return kept.worksheets();
    }

    /** What {@link #read} hands over: the header, if there is one, and at most {@code maxRows} rows. */
    public static List<SheetRow> rows(SheetSource source, Predicate<SheetRow> isHeader, int maxRows) {
        var rows = new ArrayList<SheetRow>();
        read(source, isHeader, row -> {
            rows.add(row);
            if (rows.size() > maxRows) {
                SheetLimits.checkRows(rows.size() - (isHeader.test(rows.get(0)) ? 1 : 0), maxRows);
            }
        });
        return rows;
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
            if (!Workbooks.read(source, visitor)) {
                DelimitedRows.read(source, isHeader, visitor);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
