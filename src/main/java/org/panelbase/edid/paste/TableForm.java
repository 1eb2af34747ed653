package org.panelbase.edid.paste;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.panelbase.edid.Edid;
import org.panelbase.text.BadInput;

/** A datasheet's appendix: a row for each byte, with its address, a description, and the value in up to three bases. */
final class TableForm {

    private static final int MAX_STRAY_LINES = 80;

    private TableForm() {}

    static List<ByteRun> read(PastedLines lines) {
        AddressColumn.moveToFront(lines);
        List<Integer> starts = headerRows(lines);
        if (starts.size() > EdidReader.MAX_EDIDS) {
            throw BadInput.tooLarge("There are more than " + EdidReader.MAX_EDIDS + " EDID tables here.");
        }
        List<ByteRun> runs = new ArrayList<>();
        for (int index = 0; index < starts.size(); index++) {
            runs.add(readTable(
                    lines, starts.get(index), index + 1 < starts.size() ? starts.get(index + 1) : lines.count()));
        }
        return runs;
    }

    /**
     * Finds each table by the six 0xFF rows of the EDID header, at addresses from 1 or 2, and returns the line of the
     * first.
     */
    private static List<Integer> headerRows(PastedLines lines) {
        List<Integer> starts = new ArrayList<>();
        int start = 0;
        int firstAddress = 0;
        int rows = 0;
        for (int index = 0; index < lines.count(); index++) {
            String line = lines.get(index);
            if (!Header.mayGiveFf(line)) {
                continue;
            }
            List<String> words = TableRow.wordsOf(line);
            int address = words.size() < 2 || TableRow.basesOfFf(words).isEmpty() ? -1 : Digits.value(words.get(0), 16);
            if (rows > 0 && address == firstAddress + rows && index - start < 4 * AddressColumn.HEADER_ROWS) {
                rows++;
            } else {
                rows = address == 1 || address == 2 ? 1 : 0;
                start = index;
                firstAddress = address;
            }
            if (rows == AddressColumn.HEADER_ROWS) {
                if (!isPlainDump(lines, start)) {
                    starts.add(start);
                }
                rows = 0;
            }
        }
        return starts;
    }

    /** Rows of nothing but an address and a value have no columns to vote, and are read like any other dump. */
    private static boolean isPlainDump(PastedLines lines, int start) {
        return IntStream.range(start, start + Edid.BLOCK_SIZE - 1)
                .mapToObj(lines::get)
                .allMatch(line -> line.isBlank() || TableRow.wordsOf(line).size() == 2);
    }

    /** Nothing in the header rows tells decimal addresses from hex, so both are tried. */
    private static ByteRun readTable(PastedLines lines, int start, int limit) {
        PastedTable best = null;
        int end = start;
        for (int radix : new int[] {16, 10}) {
            var table = new PastedTable(TableRow.wordsOf(lines.get(start)), radix);
            int last = start;
            for (int index = firstRow(lines, start); index < limit && index - last <= MAX_STRAY_LINES; index++) {
                last = table.add(TableRow.wordsOf(lines.get(index))) ? index : last;
            }
            if (best == null || table.baseBlockRows() > best.baseBlockRows()) {
                best = table;
                end = last;
            }
        }
        lines.take(start, Math.max(start, end) + 1);
        return Objects.requireNonNull(best).toRun(start);
    }

    /** The row of byte 0 matters only where a second table is printed beside the first. */
    private static int firstRow(PastedLines lines, int start) {
        int index = Math.max(0, start - 1);
        while (index > 0 && start - index < 3 && lines.get(index).isBlank()) {
            index--;
        }
        return index;
    }
}
