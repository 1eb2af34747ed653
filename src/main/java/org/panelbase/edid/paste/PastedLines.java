package org.panelbase.edid.paste;

import java.util.Arrays;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.panelbase.text.BadInput;

/**
 * The lines of a paste. The reader of each format marks the lines that it has read as taken, so that no other reads
 * them again.
 */
final class PastedLines {
    /** Stands for a line that was taken. It is not blank, so it still separates its neighbours. */
    private static final String TAKEN = "\u0000taken";

    private static final Pattern TERMINAL_COLOUR = Pattern.compile("\u001B\\[[0-9;]{0,20}[mK]");
    private static final Pattern MARKUP = Pattern.compile("</?(?:b|i|em|strong|span|code|pre|p|div|t[dhr])>");
    private static final Pattern INVISIBLE = Pattern.compile("[\u200B-\u200D\uFEFF]");

    /** Line breaks as they stand inside a JSON string or a web page. */
    private static final Pattern ESCAPED_BREAK = Pattern.compile("\\\\[rn]|<br ?/?>");

    private static final Pattern IN_A_STRING =
            Pattern.compile("(?:\\\\/){3}|\\\\[nt](?:\"|\\p{XDigit}{16}|\\p{XDigit}{2}(?: \\p{XDigit}{2}){7})");
    private static final Pattern ENTITY = Pattern.compile("&(nbsp|lt|gt|amp|quot|#39);");
    private static final Map<String, String> ENTITIES =
            Map.of("lt", "<", "gt", ">", "amp", "&", "quot", "\"", "#39", "'");

    /** Comments and casts may stand between any two bytes of an array. */
    private static final Pattern ASIDE =
            Pattern.compile("(?<![^\\s,{(\\w])/\\*.{0,200}?\\*/|\\((?:byte|char|u8|uint8_t)\\)");

    /** Text converted from a PDF has Cyrillic letters in place of the hex digits that they look like. */
    private static final String CYRILLIC = "АВСЕасеОо";

    private static final String LATIN = "ABCEace00";

    private static final int MAX_LINES = 500_000;

    private final String[] lines;

    PastedLines(String text) {
        String plain = text.chars().allMatch(unit -> unit < 0x80) ? text : plainForm(text);
        if (plain.indexOf('\u001B') >= 0) {
            plain = TERMINAL_COLOUR.matcher(plain).replaceAll("");
        }
        if (plain.contains("</")) {
            plain = MARKUP.matcher(plain).replaceAll(" ");
        }
        if (plain.indexOf('&') >= 0) {
            plain = ENTITY.matcher(plain).replaceAll(entity -> ENTITIES.getOrDefault(entity.group(1), " "));
        }
        lines = plain.lines()
                .flatMap(PastedLines::unescaped)
                .map(PastedLines::withoutAsides)
                .limit(MAX_LINES + 1)
                .toArray(String[]::new);
        if (lines.length > MAX_LINES) {
            throw BadInput.tooLarge("An EDID paste or file may have at most 500,000 lines.");
        }
    }

    int count() {
        return lines.length;
    }

    /** Empty past the last line. */
    String get(int index) {
        return index < lines.length ? lines[index] : "";
    }

    boolean anyHas(String text) {
        return Arrays.stream(lines).anyMatch(line -> line.contains(text));
    }

    /** Whether any line in a range is taken. The range may reach past either end. */
    boolean isTaken(int from, int until) {
        return IntStream.range(Math.max(0, from), until)
                .anyMatch(index -> get(index).equals(TAKEN));
    }

    void replace(int index, String line) {
        lines[index] = line;
    }

    void take(int from, int until) {
        Arrays.fill(lines, from, until, TAKEN);
    }

    /** One backslash may be a byte in a hex dump's text column, so it takes more to show that a line is a string. */
    private static Stream<String> unescaped(String line) {
        boolean escaped = line.contains("<br")
                || (line.indexOf('\\') >= 0
                        && (line.indexOf("\\n") != line.lastIndexOf("\\n")
                                || IN_A_STRING.matcher(line).find()));
        return escaped ? ESCAPED_BREAK.splitAsStream(line.replace("\\t", " ").replace("\\/", "/")) : Stream.of(line);
    }

    private static String withoutAsides(String line) {
        return line.contains("*/") || line.indexOf(')') >= 0
                ? ASIDE.matcher(line).replaceAll(" ")
                : line;
    }

    private static String plainForm(String text) {
        var plain = new StringBuilder(text.length());
        INVISIBLE.matcher(text).replaceAll("").chars().forEach(unit -> plain.append(plainForm((char) unit)));
        return plain.toString();
    }

    private static char plainForm(char unit) {
        if (Character.isSpaceChar(unit)) {
            return ' ';
        }
        int lookalike = CYRILLIC.indexOf(unit);
        if (lookalike >= 0) {
            return LATIN.charAt(lookalike);
        }
        boolean fullWidth = unit >= '！' && unit <= '～';
        return fullWidth ? (char) (unit - '！' + '!') : unit;
    }
}
