package org.panelbase.edid.paste;

import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import org.panelbase.edid.paste.CellReader.Cells;

/**
 * One line that may be a row of a dump.
 *
 * @param index of the line in the paste
 * @param numbers the columns of the numbers in its prefix; empty unless it has the dump's prefix
 */
record Row(int index, String line, Start start, List<Integer> numbers, Cells cells, End end) {
    /** What stands before the bytes. */
    enum Start {
        PREFIX,
        NO_WORDS,
        OTHER_WORDS
    }

    /** What stands after them. */
    enum End {
        /** Nothing, punctuation, a comment or the text of these bytes. */
        CLEAN,
        OTHER_TEXT_COLUMN,
        WORDS
    }

    private static final int MAX_RULER_STEP = 8;
    private static final int MAX_RULER_LENGTH = 400;
    private static final Pattern TIME_PART = Pattern.compile("(?<=\\d\\.|\\d:\\d\\d:)|(?<=\\d:)\\d\\d[:.]\\d");
    private static final Pattern COUNT = Pattern.compile(
            "\\b0{1,2}\\W{1,8}0?1\\W{1,8}0?2\\W{1,8}0?3\\W{1,8}0?4\\W{1,8}0?5\\W{1,8}0?6\\W{1,8}0?7\\b");

    int digits() {
        return cells.digits();
    }

    /** A number of the prefix without its mark of hex; empty if it is part of a time, which no row's place can be told from. */
    String number(int column) {
        int at = numbers.get(column);
        return TIME_PART
                        .matcher(line)
                        .region(at, line.length())
                        .useTransparentBounds(true)
                        .lookingAt()
                ? ""
                : Digits.unmarked(line.substring(at, Words.end(line, at)));
    }

    /** Whether its cells number the columns, in hex or in decimal. No block of an EDID starts like that. */
    boolean isRuler() {
        return countsColumns(line) || rises();
    }

    static boolean countsColumns(String line) {
        return COUNT.matcher(line)
                .region(0, Math.min(line.length(), MAX_RULER_LENGTH))
                .find();
    }

    /** A ruler may also start at a later address, or count words. */
    private boolean rises() {
        int count = 0;
        int last = 0;
        for (int at = 0; at + 2 <= digits(); at += 2) {
            int value = HexFormat.fromHexDigits(cells.hex(), at, at + 2);
            if (value == 0) {
                continue;
            }
            if (count++ > 0 && (value <= last || value > last + MAX_RULER_STEP)) {
                return false;
            }
            last = value;
        }
        boolean fromStart = cells.hex().startsWith("00") || cells.hex().startsWith("01");
        return count >= (fromStart ? 3 : 7);
    }

    /** The punctuation before the line's first word, apart from a mail's quoting. */
    static String marginOf(String line) {
        return line.substring(0, Words.start(line, 0)).replace('>', ' ').strip();
    }

    static boolean isCommentedOut(String line) {
        String margin = marginOf(line);
        return margin.startsWith("*") || margin.equals("#") || margin.equals(";") || Words.startsComment(margin);
    }

    boolean isLabelled() {
        return line.substring(Math.max(0, cells.start() - 40), cells.start())
                .strip()
                .endsWith(":");
    }
}
