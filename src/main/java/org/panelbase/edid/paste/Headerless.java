package org.panelbase.edid.paste;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.panelbase.edid.base.BaseBlock;
import org.panelbase.edid.paste.CellReader.Cells;

/** Finds the layout of rows that no sound header starts: a damaged EDID's, or a failed read's. */
final class Headerless {
    private static final int MIN_DIGITS = 8;
    private static final List<Notation> NOTATIONS = List.of(
            Notation.HEX,
            Notation.HEX_16,
            Notation.SWAPPED_HEX_16,
            Notation.HEX_32,
            Notation.SWAPPED_HEX_32,
            Notation.HEX_IN_ANY_GROUPS,
            Notation.LITERAL);

    private Headerless() {}

    /** The notation is the one that reads most of the line, and then comes nearest to a header. */
    static @Nullable RowLayout layoutAt(PastedLines lines, int index) {
        String line = lines.get(index);
        if (!mayHoldRow(line)) {
            return null;
        }
        int firstWord = Words.start(line, 0);
        CellReader reader = CellReader.at(line, firstWord, NOTATIONS.get(0));
        Cells best = RowLayout.longestIn(line, reader);
        for (Notation notation : NOTATIONS.subList(1, NOTATIONS.size())) {
            CellReader candidate = CellReader.at(line, firstWord, notation);
            Cells cells = RowLayout.longestIn(line, candidate);
            if (isBetter(cells, best)) {
                best = cells;
                reader = candidate;
            }
        }
        boolean alone =
                best.digits() > 0 && best.start() == firstWord && Words.start(line, best.end()) == line.length();
        if (best.digits() < MIN_DIGITS && !alone) {
            return null;
        }
        RowLayout addressed = RowLayout.at(line, index, reader, Words.start(line, Words.end(line, best.start())));
        boolean counts =
                addressed.first().digits() > 0 && RowSample.of(addressed, lines).prefixEndsInAddress();
        return counts ? addressed : RowLayout.at(line, index, reader, best.start());
    }

    /** Spares prose the closer look: whether a line is all hex words, or has enough of them in a row. */
    private static boolean mayHoldRow(String line) {
        int digits = 0;
        boolean allHex = true;
        for (int at = Words.start(line, 0);
                at < line.length() && digits < MIN_DIGITS;
                at = Words.start(line, Words.end(line, at))) {
            String word = Digits.unmarked(line.substring(at, Words.end(line, at)));
            boolean cell = (word.length() > 1 && Digits.are(word, 16)) || Literal.at(line, at) != null;
            allHex &= cell;
            digits = cell ? digits + Math.max(2, word.length()) : 0;
        }
        return digits >= MIN_DIGITS || (allHex && digits > 0);
    }

    /** An address before the bytes adds at most one word to the reading that takes any group. */
    private static boolean isBetter(Cells cells, Cells best) {
        boolean same = cells.start() == best.start() && cells.end() == best.end();
        return same ? headerScore(cells) > headerScore(best) : cells.digits() > 2 * best.digits();
    }

    private static int headerScore(Cells cells) {
        return BaseBlock.headerScore(
                Digits.bytes(cells.hex().substring(0, Math.min(cells.digits(), Header.HEX.length()))), 0);
    }
}
