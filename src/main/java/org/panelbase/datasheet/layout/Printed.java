package org.panelbase.datasheet.layout;

import java.text.Normalizer;
import java.util.regex.Pattern;

/** Folds the many ways of printing one character into one. */
public final class Printed {
    private static final String LOOKALIKES = "АВЕКМНОРСТХаеорсухΑΒΕΖΗΙΚΜΝΟΡΤΥΧ٧‐‑‒–—―−─〜∼˜“”″‘’′ㆍ・˚∘◦∗ⅹ╳✕";
    private static final String MEANT = "ABEKMHOPCTXaeopcyxABEZHIKMNOPTYXV--------~~~\"\"\"'''··°°°*×××";
    private static final Pattern BARE_FIGURE = Pattern.compile(
            "[-+±(]*\\d[\\d.,]*\\)?(?: ?°C)?(?: ?(?:~|-|to) ?[-+]?[\\d.]+(?: ?°C)?)?(?<!,)|-+|TBD|[0-9A-F]{2}");

    private Printed() {}

    public static String fold(String text) {
        if (text.chars().allMatch(character -> character < 0x7F)) {
            return text;
        }
        // NFKC would turn the ordinal sign, often printed for a degree, into a letter.
        String kept = replaceLookalikes(text.replace('º', '°'));
        return replaceLookalikes(Normalizer.normalize(kept, Normalizer.Form.NFKC));
    }

    /** Lower case on one line with single spaces: the form that wordings are matched in. */
    public static String words(String text) {
        var words = new StringBuilder(text.length());
        for (int index = 0; index < text.length(); index++) {
            char character = text.charAt(index);
            if (!Character.isWhitespace(character)) {
                words.append(Character.toLowerCase(character));
            } else if (!words.isEmpty() && words.charAt(words.length() - 1) != ' ') {
                words.append(' ');
            }
        }
        return words.toString().stripTrailing();
    }

    /** Whether a line of a cell is a number, a range, a byte or a dash, and nothing else. */
    public static boolean isBareFigure(String line) {
        return BARE_FIGURE.matcher(line).matches();
    }

    private static String replaceLookalikes(String text) {
        char[] characters = text.toCharArray();
        for (int index = 0; index < characters.length; index++) {
            int lookalike = LOOKALIKES.indexOf(characters[index]);
            if (lookalike >= 0) {
                characters[index] = MEANT.charAt(lookalike);
            }
        }
        return new String(characters);
    }
}
