package org.panelbase.edid.paste;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.panelbase.edid.Edid;
import org.panelbase.edid.base.BaseBlock;

/** Follows one dump down from its first row, and decides which lines belong to it. */
final class RowDump {
    private static final int BLOCK_DIGITS = 2 * Edid.BLOCK_SIZE;
    private static final int MAX_STRAY_LINES = 5;

    /** Some programs describe each block before they print the next. */
    private static final int MAX_LINES_BETWEEN_BLOCKS = 200;

    /** Linux takes a block with so many right header bytes for a base block. */
    private static final int NEARLY_A_HEADER = 6;

    private static final Pattern UNREAD_CELL = Pattern.compile("(?<![^\\s,])(?:XX|xx|\\?\\?|\\*\\*)(?![^\\s,])");
    private static final Pattern KERNELS_BASE_BLOCK = Pattern.compile("\\[00] (?:BAD|GOOD|ZERO) ");
    private static final Pattern SYSLOG_REPEAT = Pattern.compile("message repeated (\\d{1,3}) times(: \\[)?");

    private final RowLayout layout;
    private final Row first;
    private final @Nullable RowAddresses addresses;
    private final RowBytes bytes;
    private final ByteRun run;
    private Row last;
    private int strayLines;
    private boolean starred;

    /** @param origin the digits of the first row that stand before the header */
    RowDump(RowLayout layout, @Nullable RowAddresses addresses, int origin, PastedLines lines) {
        this.layout = layout;
        this.addresses = addresses;
        first = layout.first();
        last = first;
        bytes = new RowBytes(first, addresses, origin);
        int index = first.index();
        boolean open = !stopsAtUnreadCell(first.line(), index, first) && !stopsAtLostLineBreaks();
        while (open && ++index < lines.count() && index - last.index() <= MAX_LINES_BETWEEN_BLOCKS) {
            open = !lines.isTaken(index, index + 1) && read(lines.get(index), index);
        }
        run = bytes.toRun();
    }

    ByteRun run() {
        return run;
    }

    int lastLine() {
        return last.index();
    }

    /** Returns whether the dump may go on. */
    private boolean read(String line, int index) {
        if (readRepeat(line, index)) {
            return !bytes.hasFault();
        }
        if (layout.isBlank(line) && !starred) {
            return true;
        }
        Row row = layout.rowOf(line, index);
        if (startsAnother(line, row) || stopsAtUnreadCell(line, index, row)) {
            return false;
        }
        if ((Row.isCommentedOut(line) && !Row.isCommentedOut(first.line())) || isRuler(line, row)) {
            return true;
        }
        if (row == null || !belongs(row)) {
            boolean betweenBlocks =
                    bytes.position() > 0 && bytes.position() % BLOCK_DIGITS == 0 && bytes.startsWithHeader();
            return bytes.needsMore() && (++strayLines <= MAX_STRAY_LINES || betweenBlocks);
        }
        if (isRemoved(row) != isRemoved(first)) {
            bytes.stop("Line " + (index + 1) + " and line " + (first.index() + 1)
                    + " are on different sides of a diff. Send only the old rows or only the new ones.");
            return false;
        }
        if (!bytes.add(row, starred, strayLines > MAX_STRAY_LINES)) {
            return false;
        }
        if (!isVouchedFor(row)) {
            bytes.suspect("It is not certain that line " + (index + 1) + " belongs to the dump above it.");
        }
        last = row;
        strayLines = 0;
        starred = false;
        return true;
    }

    /** Reads the "*" of hexdump and the "last message repeated" of syslog. */
    private boolean readRepeat(String line, int index) {
        if (strayLines > 0 || layout.notation().isMarked()) {
            return false;
        }
        String stripped = line.stripTrailing();
        if (stripped.endsWith("*")
                && stripped.length() < first.cells().start() + 2
                && !Row.isCommentedOut(first.line())) {
            starred = true;
            if (addresses == null || addresses.countsRows()) {
                bytes.stop("The * on line " + (index + 1)
                        + " stands for repeated rows, but no address says how many. Dump it again with -v.");
            }
            return true;
        }
        Matcher repeat = line.contains("message repeated") ? SYSLOG_REPEAT.matcher(line) : null;
        if (repeat == null || !repeat.find() || last.digits() > BLOCK_DIGITS) {
            return false;
        }
        bytes.repeat(last, Integer.parseInt(repeat.group(1)));
        return true;
    }

    private boolean startsAnother(String line, @Nullable Row row) {
        if (line.contains("Raw EDID:")
                || (strayLines > 0
                        && bytes.position() % BLOCK_DIGITS == 0
                        && KERNELS_BASE_BLOCK.matcher(line).find())) {
            return true;
        }
        List<Header> headers = Header.allIn(line);
        if (row == null) {
            return !headers.isEmpty();
        }
        boolean atBlock = bytes.position() % BLOCK_DIGITS == 0;
        boolean startsOver = atBlock
                && row.digits() >= RowLayout.LONG_ROW
                && row.cells().hex().equals(first.cells().hex());
        if (headers.isEmpty()) {
            return (startsOver && strayLines > 0 && !bytes.startsWithHeader())
                    || (atBlock && isNearlyHeader(row) && !startsOver);
        }
        boolean follows = strayLines == 0
                && row.start() != Row.Start.OTHER_WORDS
                && row.digits() <= Math.max(first.digits(), last.digits());
        if (startsOver) {
            // A memory that is read past its end starts over, while its addresses go on.
            if (addresses != null && !row.numbers().isEmpty() && addresses.of(row) != addresses.of(first)) {
                return !follows && addresses.countsRows();
            }
            return !(follows && (bytes.needsMore() || (addresses == null && row.digits() < BLOCK_DIGITS)));
        }
        int column = headers.get(0).column();
        return !(follows && column > row.cells().start() && column < row.cells().end() && row.end() == Row.End.CLEAN);
    }

    private static boolean isNearlyHeader(Row row) {
        return row.digits() >= Header.HEX.length()
                && row.cells().hex().startsWith("00")
                && BaseBlock.headerScore(Digits.bytes(row.cells().hex().substring(0, Header.HEX.length())), 0)
                        >= NEARLY_A_HEADER;
    }

    /** i2cdump prints XX for a byte that it could not read, and people blank out a serial number in the same way. */
    private boolean stopsAtUnreadCell(String line, int index, @Nullable Row row) {
        Prefix.Match prefix = strayLines > 0 || (row != null && index > first.index() && row.digits() >= first.digits())
                ? null
                : layout.prefix().on(line);
        if (prefix == null) {
            return false;
        }
        Matcher unread = UNREAD_CELL.matcher(line);
        int from = row != null && row.start() == Row.Start.PREFIX ? row.cells().end() : 0;
        int next = from > 0 ? from + 2 : prefix.end();
        if (!unread.region(from, Math.min(line.length(), next + 3))
                .useTransparentBounds(true)
                .find()) {
            return false;
        }
        bytes.stop(
                "Line " + (index + 1) + " has " + unread.group()
                        + " in place of a byte: it was not read, or was blanked out. If the read failed, check the display's power and cable.");
        return true;
    }

    private boolean stopsAtLostLineBreaks() {
        if (!layout.hasRowsAfterTheFirst()) {
            return false;
        }
        bytes.stop("Line " + (first.index() + 1)
                + " holds many rows of a dump, so its line breaks were lost. Copy it again with them.");
        return true;
    }

    private boolean isRuler(String line, @Nullable Row row) {
        if (row == null) {
            return Row.countsColumns(line);
        }
        boolean atBlock = bytes.position() % BLOCK_DIGITS == 0 && row.digits() < BLOCK_DIGITS / 2;
        return (atBlock || (row.start() != Row.Start.PREFIX && addresses != null)) && row.isRuler();
    }

    /** The further a line is from the last row, and the less it looks like one, the more it must offer. */
    private boolean belongs(Row row) {
        if (row.digits() == 0) {
            return strayLines == 0
                    && addresses != null
                    && !addresses.countsRows()
                    && row.number(addresses.column()).length()
                            == first.number(addresses.column()).length();
        }
        boolean usual = row.digits() == first.digits() || row.digits() == last.digits();
        boolean isLong = row.digits() >= RowLayout.LONG_ROW;
        boolean clean = row.end() == Row.End.CLEAN || row.end() == first.end();
        boolean endsBlock = (bytes.position() + row.digits()) % BLOCK_DIGITS == 0;
        boolean marked = layout.notation().isMarked();
        boolean prefixed = row.start() == Row.Start.PREFIX;
        if (!bytes.needsMore()) {
            return row.start() != Row.Start.OTHER_WORDS && clean && (usual || isLong || marked);
        }
        boolean addressed = addresses != null && !addresses.countsRows();
        if (strayLines > MAX_STRAY_LINES || (addressed && (strayLines > 0 || row.start() == Row.Start.OTHER_WORDS))) {
            return (prefixed || (marked && !addressed)) && (usual || (endsBlock && clean));
        }
        if (row.start() == Row.Start.OTHER_WORDS) {
            // The first edid-decode printed each part of the base block after a label of its own.
            boolean part = strayLines == 0 && clean && row.isLabelled() && last.isLabelled();
            return part || (isLong && (usual || endsBlock || marked)) || (usual && marked && clean);
        }
        if (strayLines == 0) {
            return clean || usual || isLong || endsBlock;
        }
        return (clean && (usual || isLong || endsBlock || marked)) || (usual && isLong);
    }

    private boolean isVouchedFor(Row row) {
        if (row.start() == Row.Start.PREFIX
                && (addresses != null || layout.prefix().isNamed())) {
            return true;
        }
        boolean betweenBlocks = (bytes.position() - row.digits()) % BLOCK_DIGITS == 0;
        return strayLines == 0 || (betweenBlocks && strayLines <= MAX_STRAY_LINES);
    }

    private boolean isRemoved(Row row) {
        return layout.notation() != Notation.SIGNED_DECIMAL
                && Row.marginOf(row.line()).startsWith("-")
                && !Row.isCommentedOut(row.line());
    }
}
