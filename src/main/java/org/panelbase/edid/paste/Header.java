package org.panelbase.edid.paste;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.panelbase.edid.base.BaseBlock;
import org.panelbase.edid.paste.CellReader.Cells;

/** A place on a line where an EDID's header starts, and the notation in which it reads as one. */
record Header(int column, CellReader reader) {
    static final String HEX = BaseBlock.HEADER;

    private static final String UPPER_CASE = HEX.toUpperCase(Locale.ROOT);
    private static final Notation[] NOTATIONS = Notation.values();
    private static final int MAX_WRAPPED_LINE = 300;
    private static final int MAX_CANDIDATES = 8;
    private static final int MAX_WRAPPED_LINES = 24;

    /** Whether a line may give a byte of 0xFF in any notation. It spares most lines every closer look. */
    static boolean mayGiveFf(String line) {
        return line.contains("ff")
                || line.contains("FF")
                || line.contains("255")
                || line.contains("1111111")
                || line.contains("377")
                || line.contains("177777")
                || line.contains(" -1")
                || line.contains(",-1")
                || line.startsWith("-1");
    }

    /** The headers that stand whole on a line, up to one more than a paste may have. */
    static List<Header> allIn(String line) {
        List<Header> headers = new ArrayList<>();
        int at = mayGiveFf(line) ? Words.start(line, 0) : line.length();
        while (at < line.length() && headers.size() <= EdidReader.MAX_EDIDS) {
            int end = Words.end(line, at);
            Header header = mayStartAt(line, at) ? whole(line, at) : null;
            header = header == null && end - at > HEX.length() ? insideWord(line, at, end) : header;
            if (header != null) {
                headers.add(header);
                end = Math.max(end, header.reader.read(line, header.column).end());
            }
            at = Words.start(line, end);
        }
        return headers;
    }

    /** The layout of a dump whose rows are so narrow that its header starts on this line and ends on a later one. */
    static @Nullable RowLayout wrappedAt(PastedLines lines, int index) {
        String line = lines.get(index);
        if (line.length() > MAX_WRAPPED_LINE || !(mayGiveFf(lines.get(index + 1)) || mayGiveFf(lines.get(index + 2)))) {
            return null;
        }
        int candidates = 0;
        for (int at = Words.start(line, 0);
                at < line.length() && candidates < MAX_CANDIDATES;
                at = Words.start(line, Words.end(line, at))) {
            if (!mayStartAt(line, at)) {
                continue;
            }
            candidates++;
            for (Notation notation : NOTATIONS) {
                CellReader reader = starting(line, at, notation);
                if (reader != null
                        && HEX.startsWith(reader.read(line, at, HEX.length()).hex())) {
                    RowLayout layout = RowLayout.at(line, index, reader, at);
                    if (goesOnBelow(layout, lines)) {
                        return layout;
                    }
                }
            }
        }
        return null;
    }

    private static boolean goesOnBelow(RowLayout layout, PastedLines lines) {
        String hex = layout.first().cells().hex();
        int first = layout.first().index();
        for (int index = first + 1; index <= first + MAX_WRAPPED_LINES && HEX.startsWith(hex); index++) {
            String line = lines.get(index);
            if (Words.start(line, 0) < line.length()) {
                Row row = layout.rowOf(line, index);
                if (row == null || row.digits() > layout.first().digits()) {
                    return false;
                }
                hex += row.cells().hex();
                if (hex.startsWith(HEX)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static @Nullable Header whole(String line, int at) {
        for (Notation notation : NOTATIONS) {
            CellReader reader = starting(line, at, notation);
            Cells cells = reader == null ? null : reader.read(line, at, HEX.length());
            if (reader != null && cells != null && cells.hex().startsWith(HEX)) {
                return new Header(at, reader);
            }
        }
        return null;
    }

    /** Null unless the cell at a column is the header's first. */
    private static @Nullable CellReader starting(String line, int at, Notation notation) {
        Notation.Cell cell = notation.cellAt(line, at);
        return cell != null && (HEX.startsWith(cell.hex()) || cell.hex().startsWith(HEX))
                ? CellReader.at(line, at, notation)
                : null;
    }

    private static @Nullable Header insideWord(String line, int start, int end) {
        String word = line.substring(start, end);
        int found = word.contains(HEX) ? word.indexOf(HEX) : word.indexOf(UPPER_CASE);
        boolean allHex = found >= 0 && Digits.are(word.substring(found), 16);
        return allHex ? new Header(start + found, new CellReader(Notation.HEX_IN_ANY_GROUPS, "")) : null;
    }

    /**
     * The first cell starts with a zero, with the ones of a swapped word, or with the mark of a literal. A zero that is
     * followed by another is not the last before the ones.
     */
    private static boolean mayStartAt(String line, int at) {
        int end = Words.end(line, at);
        int next = Words.start(line, end);
        if (isZero(line, at, end)
                && next < line.length()
                && next <= end + 2
                && isZero(line, next, Words.end(line, next))) {
            return false;
        }
        return line.charAt(at) == '0'
                || (end < line.length() && "'\"#".indexOf(line.charAt(end)) >= 0)
                || line.startsWith("x0", at)
                || (line.regionMatches(true, at, "ff", 0, 2) && line.startsWith("00", end - 2))
                || line.startsWith("177400", at);
    }

    private static boolean isZero(String line, int start, int end) {
        int at = start;
        while (at < end && line.charAt(at) == '0') {
            at++;
        }
        return at == end;
    }
}
