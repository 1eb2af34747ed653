package org.panelbase.edid.paste;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.panelbase.edid.Edid;
import org.panelbase.edid.base.BaseBlock;
import org.panelbase.edid.paste.CellReader.Cells;

/**
 * Bytes in rows, in any notation: plain hex, lists, arrays, logs and hex dumps. This finds each dump's first row, and
 * works out its layout from the rows that follow. No checksum has a say in that.
 */
final class RowForm {
    /** Enough rows to tell a decimal count from a hex one. */
    private static final int SAMPLE_ROWS = 24;

    private static final int SAMPLE_GAP = 4;
    private static final int CONSTANT_ROWS = 4;
    private static final int MIN_HEADERLESS_DIGITS = 8;

    /** Unused memory this near a dump is a part of the same read. */
    private static final int NEAR = 6;

    /** A "*" can stand for any number of rows, so the bytes that it yields need a limit of their own. */
    private static final int MAX_BYTES_READ = 3 * EdidReader.MAX_BYTES;

    private static final List<Notation> HEADERLESS = List.of(
            Notation.HEX, Notation.HEX_16, Notation.SWAPPED_HEX_16, Notation.HEX_32, Notation.SWAPPED_HEX_32, Notation.HEX_IN_ANY_GROUPS, Notation.LITERAL);

    private final PastedLines lines;
    private final List<ByteRun> runs = new ArrayList<>();
    private int bytesRead;

    private RowForm(PastedLines lines) {
        this.lines = lines;
    }

    static List<ByteRun> read(PastedLines lines) {
        var form = new RowForm(lines);
        for (int index = 0; index < lines.count(); index++) {
            form.readHeadersOn(index);
        }
        int index = 0;
        while (index < lines.count()) {
            index = form.readHeaderlessAt(index) + 1;
        }
        return form.runs;
    }

    private void readHeadersOn(int index) {
        String line = lines.get(index);
        List<Header> headers = Header.allIn(line);
        RowLayout layout = headers.isEmpty() ? Header.wrappedAt(lines, index) : null;
        for (Header header : headers) {
            if (layout != null) {
                add(ByteRun.of(index, Digits.bytes(layout.first().cells().hex())));
            }
            layout = RowLayout.at(line, index, header.reader(), header.column());
        }
        if (layout != null) {
            int fromHeader = layout.first().digits();
            List<Row> sample = sampleOf(layout);
            while (hidesDataInPrefix(layout, sample)) {
                layout = layout.widened();
                sample = sampleOf(layout);
            }
            int origin = Math.max(0, layout.first().digits() - fromHeader);
            RowDump dump = follow(layout, sample, origin);
            // Amid other data, such as a bitmap, a header without a version is only chance.
            if (origin == 0 || DumpSplitter.hasVersion(dump.run().bytes(), 0)) {
                keep(dump);
            } else {
                lines.take(index, index + 1);
            }
        }
    }

    /** A dump whose header is damaged, or a failed read. Returns the last line that need not be looked at again. */
    private int readHeaderlessAt(int index) {
        RowLayout layout = headerlessLayoutAt(index);
        if (layout == null || layout.first().isRuler()) {
            return index;
        }
        List<Row> sample = sampleOf(layout);
        RowDump dump = follow(layout, sample, 0);
        byte[] bytes = dump.run().bytes();
        boolean headed = bytes.length >= DumpSplitter.HEADER_SIZE && new DumpSplitter(dump.run()).findsEdid();
        if (headed && !isUnusedMemory(layout, sample, dump)) {
            keep(dump);
            return dump.lastLine();
        }
        return Math.max(dump.lastLine(), sample.get(sample.size() - 1).index());
    }

    /** Without a header, the notation is the one that reads most of the line, and then comes nearest to a header. */
    private @Nullable RowLayout headerlessLayoutAt(int index) {
        String line = lines.get(index);
        int firstWord = Words.start(line, 0);
        Cells best = null;
        CellReader reader = null;
        for (int kind = 0; firstWord < line.length() && line.chars().anyMatch(RowForm::isHexOfBlank) && kind < HEADERLESS.size(); kind++) {
            Notation notation = HEADERLESS.get(kind);
            CellReader candidate = line.length() > 5 * MIN_HEADERLESS_DIGITS ? CellReader.at(line, firstWord, notation) : new CellReader(notation, "");
            Cells cells = RowLayout.longestIn(line, candidate);
            if (best == null || isBetter(cells, best)) {
                best = cells;
                reader = candidate;
            }
        }
        if (best == null || reader == null) {
            return null;
        }
        boolean alone = best.digits() > 0 && best.start() == firstWord && Words.start(line, best.end()) == line.length();
        if (best.digits() < MIN_HEADERLESS_DIGITS && !alone) {
            return null;
        }
        RowLayout addressed = RowLayout.at(line, index, reader, Words.start(line, Words.end(line, best.start())));
        int last = addressed.first().numbers().size() - 1;
        boolean counts = last >= 0 && addressed.first().digits() > 0 && RowAddresses.of(sampleOf(addressed), reader.notation(), last) != null;
        return counts ? addressed : RowLayout.at(line, index, reader, best.start());
    }

    private static boolean isHexOfBlank(int unit) {
        return unit == '0' || unit == 'f' || unit == 'F';
    }

    /** An address before the bytes adds at most one word to the reading that takes any group. */
    private static boolean isBetter(Cells cells, Cells best) {
        boolean same = cells.start() == best.start() && cells.end() == best.end();
        return same ? headerScore(cells) > headerScore(best) : cells.digits() > 2 * best.digits();
    }

    private static int headerScore(Cells cells) {
        return BaseBlock.headerScore(Digits.bytes(cells.hex().substring(0, Math.min(cells.digits(), Header.HEX.length()))), 0);
    }

    /** The first rows that have the layout's prefix. */
    private List<Row> sampleOf(RowLayout layout) {
        List<Row> rows = new ArrayList<>(List.of(layout.first()));
        int last = layout.first().index();
        for (int index = last + 1; !layout.first().numbers().isEmpty() && rows.size() < SAMPLE_ROWS && index <= last + SAMPLE_GAP; index++) {
            Row row = layout.prefixedRowOf(lines.get(index), index);
            if (row != null && row.cells().hex().startsWith(Header.HEX)) {
                break;
            }
            if (row != null && !row.isRuler() && (row.end() != Row.End.WORDS || row.digits() >= layout.first().digits() || layout.first().end() == Row.End.WORDS)) {
                rows.add(row);
                last = index;
            }
        }
        return rows;
    }

    /** A column that looks like the cells beside it is data, unless it counts the rows or stays the same. */
    private static boolean hidesDataInPrefix(RowLayout layout, List<Row> sample) {
        List<Row> below = sample.subList(1, sample.size());
        if (2 * below.stream().filter(layout::isAmbiguous).count() <= below.size()) {
            return false;
        }
        int last = layout.first().numbers().size() - 1;
        boolean constant = sample.stream().limit(CONSTANT_ROWS).map(row -> row.number(last)).distinct().count() == 1;
        return !constant && RowAddresses.of(sample, layout.notation(), last) == null;
    }

    private boolean isUnusedMemory(RowLayout layout, List<Row> sample, RowDump dump) {
        if (!DumpSplitter.isBlank(dump.run().bytes(), 0)) {
            return false;
        }
        RowAddresses addresses = RowAddresses.of(sample, layout.notation(), 0);
        int first = layout.first().index();
        return (addresses != null && !addresses.countsRows() && addresses.of(layout.first()) % (2 * Edid.BLOCK_SIZE) != 0)
                || lines.isTaken(dump.lastLine() + 1, dump.lastLine() + 2)
                || (!layout.prefix().isNamed() && lines.isTaken(first - NEAR, first));
    }

    private RowDump follow(RowLayout layout, List<Row> sample, int origin) {
        var dump = new RowDump(layout, RowAddresses.of(sample, layout.notation(), 0), origin, lines);
        bytesRead += dump.run().bytes().length;
        if (bytesRead > MAX_BYTES_READ) {
            throw DumpSplitter.tooManyBlocks();
        }
        return dump;
    }

    private void keep(RowDump dump) {
        add(dump.run());
        lines.take(dump.run().line(), dump.lastLine() + 1);
    }

    private void add(ByteRun run) {
        runs.add(run);
        if (runs.size() > EdidReader.MAX_EDIDS) {
            throw EdidReader.tooManyEdids();
        }
    }
}
