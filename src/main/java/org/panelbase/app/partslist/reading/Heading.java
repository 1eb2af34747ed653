package org.panelbase.app.partslist.reading;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a column's heading says that it holds.
 *
 * @param text as written; empty if the column has none
 * @param number the 2 of "Manufacturer Part Number 2"; 0 without one
 */
record Heading(String text, Side side, Kind kind, int number) {
    static final Heading NONE = new Heading("", Side.UNSAID, Kind.UNKNOWN, 0);

    private static final int MAX_LENGTH = 80;
    private static final Pattern NUMBER_AT_END = Pattern.compile("(?<!\\d)(\\d{1,2})\\W*$");
    private static final Pattern BRACKETED = Pattern.compile("[(（\\[][^)）\\]]*[)）\\]]");

    enum Side {
        ORIGINAL,
        CANDIDATE,
        /** It speaks of replacing, in words that do not settle which panel this is. */
        UNCLEAR,
        UNSAID;

        boolean isSettled() {
            return this == ORIGINAL || this == CANDIDATE;
        }
    }

    /** The first five name a part, the most exact first. */
    enum Kind {
        MAKERS_NUMBER,
        /** "Original" or "Ersatz", with no more said. */
        SIDE_ALONE,
        /** It may also be the model of the product that the panel is in. */
        MODEL,
        /** It may be a house number. */
        PART,
        NAME,
        REFERENCE,
        UNKNOWN,
        MAKER,
        DETAIL,
        RESULT;

        boolean namesAPart() {
            return compareTo(NAME) <= 0;
        }
    }

    static Heading of(String text) {
        List<HeadingWord> words = wordsOf(text);
        Matcher digits = NUMBER_AT_END.matcher(text);
        int number = !words.isEmpty() && digits.find() ? Integer.parseInt(digits.group(1)) : 0;
        Kind kind = kindOf(words);
        Side side = sideOf(words);
        // Altium and most PLM systems number a part's sources, the first being the one that was designed in.
        boolean isFurtherSource =
                side == Side.UNSAID && number > 1 && (kind == Kind.MAKERS_NUMBER || kind == Kind.MAKER);
        return new Heading(text, isFurtherSource ? Side.CANDIDATE : side, kind, number);
    }

    /** This heading under the one in the row above, which often spans several columns. */
    Heading under(Heading above) {
        if (above.text.isEmpty() || above.text.equals(text)) {
            return this;
        }
        if (text.isEmpty()) {
            return above;
        }
        Heading both = of(above.text + " " + text);
        if (side != Side.UNSAID) {
            return new Heading(both.text, side, kind, number);
        }
        return both.isKnown() || !isKnown() ? both : new Heading(both.text, both.side, kind, number);
    }

    boolean isKnown() {
        return kind != Kind.UNKNOWN;
    }

    /** Whether the cell is rather a figure or a part number than a heading. */
    boolean isData() {
        return !isKnown() && Cells.isData(text);
    }

    private static List<HeadingWord> wordsOf(String text) {
        if (text.length() > MAX_LENGTH || Cells.hasPartNumber(text)) {
            return List.of();
        }
        List<HeadingWord> words = HeadingWords.of(text);
        return words.contains(HeadingWord.UNKNOWN)
                ? HeadingWords.of(BRACKETED.matcher(text).replaceAll(" "))
                : words;
    }

    /** One word more turns a side around, as in "Replacement for", so a side counts only where every word is known. */
    private static Side sideOf(List<HeadingWord> words) {
        boolean original = words.contains(HeadingWord.ORIGINAL);
        boolean candidate = words.contains(HeadingWord.CANDIDATE);
        boolean either = words.contains(HeadingWord.EITHER);
        if (!original && !candidate && !either) {
            return Side.UNSAID;
        }
        boolean linkFollows = candidate && words.lastIndexOf(HeadingWord.LINK) > words.indexOf(HeadingWord.CANDIDATE);
        if (original == candidate || either || linkFollows || words.contains(HeadingWord.UNKNOWN)) {
            return Side.UNCLEAR;
        }
        return original ? Side.ORIGINAL : Side.CANDIDATE;
    }

    private static Kind kindOf(List<HeadingWord> words) {
        if (words.contains(HeadingWord.RESULT)) {
            return Kind.RESULT;
        }
        if (words.contains(HeadingWord.DETAIL) || words.equals(List.of(HeadingWord.NUMBER))) {
            return Kind.DETAIL;
        }
        if (words.contains(HeadingWord.UNKNOWN)) {
            return Kind.UNKNOWN;
        }
        boolean numbered = Stream.of(HeadingWord.MODEL, HeadingWord.PART, HeadingWord.NUMBER, HeadingWord.REFERENCE)
                .anyMatch(words::contains);
        if (words.contains(HeadingWord.MAKERS_NUMBER) || (words.contains(HeadingWord.MAKER) && numbered)) {
            return Kind.MAKERS_NUMBER;
        }
        return words.contains(HeadingWord.MAKER) ? Kind.MAKER : kindWithoutMaker(words);
    }

    private static Kind kindWithoutMaker(List<HeadingWord> words) {
        if (words.contains(HeadingWord.MODEL)) {
            return Kind.MODEL;
        }
        if (words.contains(HeadingWord.NAME)) {
            return Kind.NAME;
        }
        if (words.contains(HeadingWord.PART)) {
            return Kind.PART;
        }
        if (sideOf(words) != Side.UNSAID) {
            return Kind.SIDE_ALONE;
        }
        return words.contains(HeadingWord.REFERENCE) ? Kind.REFERENCE : Kind.UNKNOWN;
    }
}
