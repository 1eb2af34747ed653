package org.panelbase.edid.paste;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.panelbase.edid.paste.CellReader.Cells;

/** Where the prefix, the bytes and the text column stand in the rows of one dump. */
final class RowLayout {
    /** A row of fewer digits could be any number in prose. */
    static final int LONG_ROW = 16;

    private final CellReader reader;
    private final Prefix prefix;
    private final TextColumn text;
    private final Row first;

    /** Takes the width of the rows from the first, whose text cannot pass for bytes since it starts with stand-ins. */
    RowLayout(String line, int index, CellReader reader, Prefix prefix, int start) {
        this.reader = reader;
        this.prefix = prefix;
        Cells cells = reader.read(line, start);
        text = TextColumn.after(line, cells);
        for (int digits = LONG_ROW;
                !text.shown() && digits < Math.min(cells.digits(), 2 * TextColumn.MAX_BYTES);
                digits += LONG_ROW) {
            Cells fewer = reader.read(line, start, digits);
            cells = text.shows(line, fewer) ? fewer : cells;
        }
        Prefix.Match match = prefix.on(line);
        List<Integer> numbers = match == null ? List.of() : match.numbers();
        first = new Row(
                index,
                line,
                match == null ? Row.Start.OTHER_WORDS : Row.Start.PREFIX,
                numbers,
                cells,
                endOf(line, cells));
    }

    /** The layout of a dump whose first byte is at a column. */
    static RowLayout at(String line, int index, CellReader reader, int start) {
        return new RowLayout(line, index, reader, Prefix.before(line, start), start);
    }

    /** The layout in which the prefix's last word is a cell. */
    RowLayout widened() {
        int number = first.numbers().get(first.numbers().size() - 1);
        int start = runsOnFrom(first, number) ? number : first.cells().start();
        return new RowLayout(first.line(), first.index(), reader, prefix.shortened(), start);
    }

    /** Whether the last word of a row's prefix could as well be its first cell. */
    boolean isAmbiguous(Row row) {
        return prefix.endsInNumber()
                && !row.numbers().isEmpty()
                && runsOnFrom(row, row.numbers().get(row.numbers().size() - 1));
    }

    Row first() {
        return first;
    }

    Prefix prefix() {
        return prefix;
    }

    Notation notation() {
        return reader.notation();
    }

    /** Whether the first row's line goes on with more rows than a text column or a comment could be taken for. */
    boolean hasRowsAfterTheFirst() {
        String rest = first.line().substring(first.cells().end());
        return rest.length() > TextColumn.MAX_LENGTH && longestIn(rest, reader).digits() >= LONG_ROW;
    }

    /** Whether a line has no word, apart from those that a log puts on every line. */
    boolean isBlank(String line) {
        Prefix.Match match = prefix.isNamed() ? prefix.on(line) : null;
        return (match == null ? Words.start(line, 0) : match.end()) == line.length();
    }

    /** Null if the line has no cell. A prefix with nothing after it is a row without bytes, as at the end of hexdump's. */
    @Nullable
    Row rowOf(String line, int index) {
        Row prefixed = prefixedRowOf(line, index);
        if (prefixed != null
                && (prefixed.end() == Row.End.CLEAN || prefixed.digits() >= first.digits())
                && prefixed.digits() > 0) {
            return prefixed;
        }
        Cells longest = longestIn(line, reader);
        if (prefixed != null
                && (longest.digits() < LONG_ROW
                        || longest.start() == prefixed.cells().start())) {
            return prefixed;
        }
        Row.Start start = longest.start() == Words.start(line, 0) ? Row.Start.NO_WORDS : Row.Start.OTHER_WORDS;
        Cells cells = withoutText(line, longest);
        return cells.digits() == 0 ? null : new Row(index, line, start, List.of(), cells, endOf(line, cells));
    }

    @Nullable
    Row prefixedRowOf(String line, int index) {
        Prefix.Match match = prefix.on(line);
        if (match == null) {
            return null;
        }
        Cells cells = withoutText(line, reader.read(line, match.end()));
        boolean bare = match.end() == line.length() && prefix.endsInNumber();
        return cells.digits() > 0 || bare
                ? new Row(index, line, Row.Start.PREFIX, match.numbers(), cells, endOf(line, cells))
                : null;
    }

    /** The most cells that follow each other anywhere on a line. */
    static Cells longestIn(String line, CellReader reader) {
        var longest = new Cells(0, 0, "");
        int at = Words.start(line, 0);
        while (at < line.length()) {
            Cells cells = Words.continuesNumber(line, at) ? new Cells(at, at, "") : reader.read(line, at);
            longest = cells.digits() > 0 && cells.digits() >= longest.digits() ? cells : longest;
            at = Words.start(line, Math.max(cells.end(), Words.end(line, at)));
        }
        return longest;
    }

    /** Text may look like hex, so a row ends where the rest of its line is the text of its bytes. */
    private Cells withoutText(String line, Cells cells) {
        boolean plain =
                !text.shown() && cells.digits() == first.digits() && Words.start(line, cells.end()) == line.length();
        if (plain
                || first.digits() > 2 * TextColumn.MAX_BYTES
                || (!text.shown() && notation().isMarked())) {
            return cells;
        }
        Cells widest = cells.digits() > first.digits() ? reader.read(line, cells.start(), first.digits()) : cells;
        int step = 2 * Math.max(1, notation().size());
        for (int digits = widest.digits(); digits > 0; digits -= step) {
            Cells fewer = digits == widest.digits() ? widest : reader.read(line, cells.start(), digits);
            if (text.shows(line, fewer)) {
                return fewer;
            }
        }
        return text.shown() ? widest : cells;
    }

    private Row.End endOf(String line, Cells cells) {
        int word = Words.start(line, cells.end());
        if (text.shown()) {
            boolean agrees =
                    text.shows(line, cells) || line.substring(cells.end()).isBlank();
            return agrees ? Row.End.CLEAN : Row.End.OTHER_TEXT_COLUMN;
        }
        boolean clean = word == line.length()
                || Words.startsComment(line.substring(cells.end(), word))
                || text.shows(line, cells);
        return clean ? Row.End.CLEAN : Row.End.WORDS;
    }

    private boolean runsOnFrom(Row row, int column) {
        int digits = 2 * Math.max(1, notation().size()) + LONG_ROW;
        return !Words.continuesNumber(row.line(), column)
                && reader.read(row.line(), column, digits).end() > row.cells().start();
    }
}
