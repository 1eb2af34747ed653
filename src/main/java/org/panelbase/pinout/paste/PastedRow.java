package org.panelbase.pinout.paste;

import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/**
 * A row of a pasted table.
 *
 * @param line where it starts, from 1
 * @param fromAbove the columns whose cells reach down from the row above
 */
record PastedRow(int line, List<String> cells, Set<Integer> fromAbove) {
    /** A raised figure at the end of a cell, unless it makes square metres. Pin 1 with note 2 is not pin 12. */
    private static final Pattern NOTE_NUMBER =
            Pattern.compile("(?i)(?<!(?-i:m))<sup>[(\\[*]?\\d{1,2}[)\\]]?</sup>(?=[\\s*_']{0,20}$)");

    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");

    PastedRow(int line, List<String> cells) {
        this(line, cells, Set.of());
    }

    /** The words of a cell of Markdown or MediaWiki, on one line. */
    static String words(String marked, UnaryOperator<String> withoutMarks) {
        return singleSpaced(withoutMarks.apply(NOTE_NUMBER.matcher(marked).replaceFirst("")));
    }

    static String singleSpaced(String text) {
        return SPACES.matcher(text).replaceAll(" ").strip();
    }

    /** A heading that is only "#" is none. */
    static boolean isComment(String firstCell) {
        return firstCell.strip().startsWith("# ");
    }

    /** Empty for a column that the row does not reach. */
    String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }
}
