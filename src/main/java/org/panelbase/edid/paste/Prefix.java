package org.panelbase.edid.paste;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What stands before the bytes on each row of a dump: a log's time and source, a line number, an address. Rows have
 * the same prefix if only its numbers differ. Punctuation before the first word, such as a mail's quoting, is no part of it.
 */
record Prefix(List<String> parts) {
    private static final String NUMBER = "0";
    private static final String CLOSERS = ":|]>)=,";
    private static final int MAX_LENGTH = 250;

    /** Linux grades each block of one dump by itself. */
    private static final Set<String> GRADES = Set.of("BAD", "GOOD", "ZERO");

    /**
     * A prefix on one line.
     *
     * @param numbers the columns at which its numbers start
     * @param end the column of the first word after it
     */
    record Match(List<Integer> numbers, int end) {}

    /** The prefix of the bytes at a column. One too long to be repeated on every row is none. */
    static Prefix before(String line, int column) {
        List<String> parts = new ArrayList<>();
        String text = column > MAX_LENGTH ? "" : line.substring(0, column);
        for (int at = Words.start(text, 0); at < text.length(); at = nextPart(text, at)) {
            parts.add(partAt(text, at));
        }
        return endingAtWord(parts, parts.size());
    }

    /** Without its last word, which has turned out to be data. */
    Prefix shortened() {
        return endingAtWord(parts, afterLastWord(parts, parts.size()) - 1);
    }

    boolean isEmpty() {
        return parts.isEmpty();
    }

    boolean endsInNumber() {
        return !isEmpty() && parts.get(afterLastWord(parts, parts.size()) - 1).equals(NUMBER);
    }

    /** Whether it has a word that is no number, as a log's has. */
    boolean isNamed() {
        return parts.stream().anyMatch(part -> Character.isLetter(part.charAt(0)));
    }

    @Nullable
    Match on(String line) {
        List<Integer> numbers = new ArrayList<>();
        int at = Words.start(line, 0);
        for (String part : parts) {
            if (at == line.length() || !part.equals(partAt(line, at))) {
                return null;
            }
            if (part.equals(NUMBER)) {
                numbers.add(at);
            }
            at = nextPart(line, at);
        }
        return new Match(numbers, Words.start(line, at));
    }

    /** A mark that closes the last word belongs to the prefix; one that opens a list is on the first row only. */
    private static Prefix endingAtWord(List<String> parts, int limit) {
        int end = afterLastWord(parts, limit);
        boolean closed = end > 0 && end < limit && CLOSERS.contains(parts.get(end));
        return new Prefix(List.copyOf(parts.subList(0, closed ? end + 1 : end)));
    }

    private static int afterLastWord(List<String> parts, int limit) {
        int end = limit;
        while (end > 0 && !Words.isPart(parts.get(end - 1).charAt(0))) {
            end--;
        }
        return end;
    }

    private static String partAt(String line, int at) {
        String word = line.substring(at, Math.max(at + 1, Words.end(line, at)));
        if (GRADES.contains(word)) {
            return "BAD";
        }
        // Three letters from A to F are a month or a word, and never an address in an EDID.
        boolean number = Digits.are(Digits.unmarked(word), 16)
                && (word.length() != 3 || !word.chars().allMatch(Character::isLetter));
        return number ? NUMBER : withoutDigits(word);
    }

    /** A date and time such as 2024-03-12T10:20 has a word that changes by the hour. */
    private static String withoutDigits(String word) {
        var letters = new StringBuilder();
        word.chars().filter(unit -> !Character.isDigit(unit)).forEach(unit -> letters.append((char) unit));
        return letters.isEmpty() ? NUMBER : letters.toString();
    }

    private static int nextPart(String line, int at) {
        int next = Math.max(at + 1, Words.end(line, at));
        while (next < line.length() && Character.isWhitespace(line.charAt(next))) {
            next++;
        }
        return next;
    }
}
