package org.panelbase.edid.paste;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.StringTokenizer;

/** Tests of a word's characters, which are faster than patterns on the millions of words in a library. */
final class Digits {
    private Digits() {}

    /** Whether a word is one or more ASCII digits of a radix. */
    static boolean are(String word, int radix) {
        for (int index = 0; index < word.length(); index++) {
            char character = word.charAt(index);
            if (character > 'f' || Character.digit(character, radix) < 0) {
                return false;
            }
        }
        return !word.isEmpty();
    }

    /** A word's value, or -1 if it is not a number of the radix that fits an int. */
    static int value(String word, int radix) {
        if (word.length() > 16 || !are(word, radix)) {
            return -1;
        }
        long value = Long.parseUnsignedLong(word, radix);
        return value < 0 || value > Integer.MAX_VALUE ? -1 : (int) value;
    }

    /** The bytes of hex digits, less a last odd one. */
    static byte[] bytes(String hex) {
        return HexFormat.of().parseHex(hex, 0, hex.length() / 2 * 2);
    }

    static String padded(String digits, int length) {
        return digits.length() >= length ? digits : "0".repeat(length - digits.length()) + digits;
    }

    /** A word without the marks of hex in C (0xFF) and in assembler (FFh). */
    static String unmarked(String word) {
        if (word.length() > 2 && word.regionMatches(true, 0, "0x", 0, 2)) {
            return word.substring(2);
        }
        boolean suffixed = word.length() > 2 && Character.toLowerCase(word.charAt(word.length() - 1)) == 'h';
        return suffixed ? word.substring(0, word.length() - 1) : word;
    }

    /** The words between white space and the given separators, up to a number of them. */
    static List<String> words(String line, String separators, int most) {
        List<String> words = new ArrayList<>();
        var tokens = new StringTokenizer(line, " \t" + separators);
        while (words.size() < most && tokens.hasMoreTokens()) {
            words.add(tokens.nextToken());
        }
        return words;
    }
}
