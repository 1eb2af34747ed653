package org.panelbase.edid.paste;

import java.util.ArrayList;
import java.util.List;
import org.panelbase.edid.Edid;

/**
 * Bytes in rows, in any notation: plain hex, lists, arrays, logs and hex dumps. This finds each dump's first row, and
 * works out its layout from the rows that follow. No checksum has a say in that.
 */
final class RowForm {
    /** Unused memory this near a dump is a part of the same read. */
    private static final int NEAR = 6;

    /** A "*" can stand for any number of rows, so the bytes that it yields need a limit of their own. */
    private static final int MAX_BYTES_READ = 3 * EdidReader.MAX_BYTES;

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
            readFrom(layout);
        }
    }

    private void readFrom(RowLayout layout) {
        Row first = layout.first();
        RowSample sample = RowSample.of(layout, lines);
        while (sample.hidesDataInPrefix()) {
            sample = RowSample.of(sample.layout().widened(), lines);
        }
        int origin = Math.max(0, sample.layout().first().digits() - first.digits());
        RowDump dump = follow(sample, origin);
        if (!hasVersion(dump) && layout.notation() == Notation.HEX_IN_ANY_GROUPS) {
            var reader = new CellReader(Notation.SWAPPED_HEX_64, "");
            RowLayout swapped = RowLayout.at(
                    first.line(), first.index(), reader, first.cells().start());
            RowDump other = swapped.first().digits() == first.digits() ? follow(RowSample.of(swapped, lines), 0) : dump;
            dump = hasVersion(other) ? other : dump;
        }
        // Amid other data, such as a bitmap, a header without a version is only chance.
        if (origin == 0 || hasVersion(dump)) {
            keep(dump);
        } else {
            lines.take(first.index(), first.index() + 1);
        }
    }

    private static boolean hasVersion(RowDump dump) {
        return DumpSplitter.hasVersion(dump.run().bytes(), 0);
    }

    /** A dump whose header is damaged, or a failed read. Returns the last line that need not be looked at again. */
    private int readHeaderlessAt(int index) {
        RowLayout layout = Headerless.layoutAt(lines, index);
        if (layout == null || layout.first().isRuler()) {
            return index;
        }
        RowSample sample = RowSample.of(layout, lines);
        RowDump dump = follow(sample, 0);
        if (new DumpSplitter(dump.run()).findsEdid() && !isUnusedMemory(sample, dump)) {
            keep(dump);
            return dump.lastLine();
        }
        return Math.max(dump.lastLine(), sample.lastLine());
    }

    private boolean isUnusedMemory(RowSample sample, RowDump dump) {
        if (!DumpSplitter.isBlank(dump.run().bytes(), 0)) {
            return false;
        }
        RowAddresses addresses = sample.addresses();
        Row first = sample.layout().first();
        boolean named = sample.layout().prefix().isNamed()
                || lines.get(Math.max(0, first.index() - 1)).contains("EDID");
        return (addresses != null && !addresses.countsRows() && addresses.of(first) % (2 * Edid.BLOCK_SIZE) != 0)
                || lines.isTaken(dump.lastLine() + 1, dump.lastLine() + 2)
                || (!named && lines.isTaken(first.index() - NEAR, first.index()));
    }

    private RowDump follow(RowSample sample, int origin) {
        var dump = new RowDump(sample.layout(), sample.addresses(), origin, lines);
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
