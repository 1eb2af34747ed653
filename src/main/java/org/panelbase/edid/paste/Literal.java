package org.panelbase.edid.paste;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A number that names its own radix, as in C, assembler, VHDL, Verilog and string escapes.
 *
 * @param hex its value in hex digits, with the leading zeros that its width implies
 * @param end the column after it
 */
record Literal(String hex, int end) {
    /** One group for each way of writing. A mark such as "$" or a quote stands before the word, so it is looked back at. */
    private static final Pattern WRITTEN = Pattern.compile("""
            (?: 0x(\\p{XDigit}++)u?l{0,2} | x"([\\p{XDigit}_]++)" | \\d{0,4}'h([\\p{XDigit}_]++) | 16\\#(\\p{XDigit}++)\\#
              | (?<=[\\\\\\#])x(\\p{XDigit}{1,2}) | (?<=[$%])(\\p{XDigit}{1,8}) | (?<=&)h(\\p{XDigit}{1,8}) | (\\p{XDigit}{1,9})h
              | 0b([01_]{1,40}) | \\d{0,2}'b([01_]{1,40}) | b"([01_]{1,40})" | (?<=")([01]{1,32})"
              | 0o([0-7]{1,10}) | \\d{0,2}'o([0-7]{1,10}) | o"([0-7]{1,10})" | (?<=\\\\)([0-7]{1,3})
              | \\d{0,2}'d(\\d{1,9})
            )(?![a-z0-9])""", Pattern.COMMENTS | Pattern.CASE_INSENSITIVE);

    private static final int[] RADIX_OF_GROUP = {16, 16, 16, 16, 16, 16, 16, 16, 2, 2, 2, 2, 8, 8, 8, 8, 10};

    /** The literal whose first letter or digit is at a column. */
    static @Nullable Literal at(String line, int start) {
        int wordEnd = Words.end(line, start);
        if (!mayBeMarked(line, start, wordEnd)) {
            return null;
        }
        Matcher written = WRITTEN.matcher(line).region(start, line.length()).useTransparentBounds(true);
        if (!written.lookingAt()) {
            return null;
        }
        int group = 1;
        while (written.group(group) == null) {
            group++;
        }
        String digits = written.group(group).replace("_", "");
        int radix = RADIX_OF_GROUP[group - 1];
        if (digits.isEmpty()) {
            return null;
        }
        String hex = radix == 16 ? digits : Long.toHexString(Long.parseLong(digits, radix));
        return new Literal(radix == 2 ? Digits.padded(hex, digits.length() / 4) : hex, written.end());
    }

    /** Spares plain words the pattern. */
    private static boolean mayBeMarked(String line, int start, int end) {
        return (start > 0 && "\\#$%&\"".indexOf(line.charAt(start - 1)) >= 0)
                || (end < line.length() && "\"'#".indexOf(line.charAt(end)) >= 0)
                || (end - start > 1
                        && ("xXbBoO".indexOf(line.charAt(start + 1)) >= 0 || "hH".indexOf(line.charAt(end - 1)) >= 0));
    }

    /** -1 if it does not fit an int. */
    int value() {
        return Digits.value(hex, 16);
    }
}
