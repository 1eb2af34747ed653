package org.panelbase.sheet;

import java.util.Locale;
import org.panelbase.text.BadInput;

/** How much a table file may hold. A few kilobytes of a workbook can stand for billions of cells. */
final class SheetLimits {
    private static final int MEGABYTES = 64;
    static final int BYTES = MEGABYTES << 20;
    static final int PARTS = 1000;
    static final int COLUMNS = 16_384;
    static final int ROWS = 1_048_576;
    static final int MERGES = 200_000;
    static final int CELLS = 5_000_000;
    static final int CHARACTERS = 100_000_000;

    /** Of the shared texts, and of the styles. */
    static final int LISTED = 1_000_000;

    static final int NAMED_STYLES = 100_000;
    static final int NUMBER_FORMATS = 10_000;

    /** Of a file that is kept in memory, rather than handed over row by row. */
    static final int KEPT_CELLS = 500_000;

    static final int KEPT_CHARACTERS = 16_000_000;

    private SheetLimits() {}

    /** @param things what is counted, in the plural */
    static void check(long count, int limit, String things) {
        if (count > limit) {
            throw BadInput.tooLarge(String.format(
                    Locale.ROOT, "The file has more than %,d %s. Send only the table that is needed.", limit, things));
        }
    }

    static void checkSize(long bytes) {
        if (bytes > BYTES) {
            throw BadInput.tooLarge("The workbook takes more than " + MEGABYTES
                    + " MB, packed or unpacked. Save the one table as CSV.");
        }
    }

    static void checkRows(int count, int limit) {
        if (count > limit) {
            throw BadInput.tooLarge(
                    String.format(Locale.ROOT, "There are more than %,d rows. Split them into several files.", limit));
        }
    }

    static void checkColumn(long column) {
        check(column + 1, COLUMNS, "columns");
    }

    static void checkRowLength(long characters) {
        check(characters, BoundedRecords.MAX_CHARACTERS, "characters in one row");
    }

    static BadInput damaged() {
        return BadInput.invalid("This workbook is damaged. Save it again as .xlsx or as CSV.");
    }
}
