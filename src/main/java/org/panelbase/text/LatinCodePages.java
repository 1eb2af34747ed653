package org.panelbase.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.charset.Charset;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVRecord;

/**
 * Tells Central European and Turkish text from Western text, by the code page in which its words are spelled as some
 * language spells. Letter frequencies cannot, since a table often has only one or two such words.
 */
final class LatinCodePages {
    private static final List<Spelling> SPELLINGS = DataFile.rows("/spellings.csv", Spelling::read);
    private static final List<Spelling> WESTERN = SPELLINGS.stream()
            .filter(spelling -> spelling.codePages().contains(CodePages.WESTERN))
            .toList();

    private static final Pattern WORD = Pattern.compile("[A-Za-z\\x80-\\xff]{1,40}");

    /** What shows a wrong code page in a word of any language. */
    private static final Pattern GARBLED = Pattern.compile(String.join(
            "|",
            // A sign where only a letter makes sense.
            "\\p{L}[£¥¹³¼¾¯¬¶©®±»¿¡]+\\p{Ll}(?<!^[cdm]?m³[hs])|\\p{L}{2}[¿¡¯¾¶]|\\p{Lu}[£¥¯]\\p{Lu}",
            "^[³¯¶]¹?\\p{L}{2}|[aó]³$|^£[aoóuy]\\p{L}",
            // A lone accent, or a byte that the code page lacks.
            "[˛˝ˇ˘˙\\x80-\\x9f\\uFFFD]",
            // A capital after a small letter.
            "[\\p{Ll}&&[^a-zµªº]]\\p{Lu}|\\p{Ll}[\\p{Lu}&&[^A-Z]]",
            // No plain letter at all, as in another script.
            "^[\\p{L}&&[^A-Za-z]]{5,}$"));

    private static final int MAX_WORDS = 500;

    /** A foreign name or two must not rule a language out. */
    private static final int WORDS_PER_FAULT = 4;

    /**
     * How one language uses the letters beyond ASCII, from {@code spellings.csv}.
     *
     * @param codePages the usual one first
     * @param never finds what none of its words has, in lower case
     */
    private record Spelling(List<Charset> codePages, String letters, Pattern never) {
        static Spelling read(CSVRecord row) {
            return new Spelling(
                    DataFile.list(row.get("code pages")).stream()
                            .map(Charset::forName)
                            .toList(),
                    row.get("letters"),
                    Pattern.compile(row.get("never")));
        }

        boolean fits(String word) {
            String lower = word.replace('İ', 'i').toLowerCase(Locale.ROOT);
            return lower.chars().allMatch(this::hasOrIsNoLetter)
                    && !never.matcher(lower).find()
                    && !GARBLED.matcher(word).find();
        }

        private boolean hasOrIsNoLetter(int character) {
            return character <= 'z'
                    || character == 'µ'
                    || !Character.isLetter(character)
                    || letters.indexOf(character) >= 0;
        }
    }

    /** @param rank 0 for a language's usual code page */
    private record Reading(Charset codePage, List<String> words, long faults, int rank) {}

    private LatinCodePages() {}

    /**
     * The code pages that read the bytes better than the Western one, and than all others: none for Western text and for
     * other scripts, and several if the words do not settle it.
     */
    static List<Charset> betterThanWestern(byte[] bytes) {
        List<byte[]> words = WORD.matcher(new String(bytes, ISO_8859_1))
                .results()
                .map(MatchResult::group)
                .filter(word -> word.chars().anyMatch(unit -> unit > 'z'))
                .distinct()
                .limit(MAX_WORDS)
                .map(word -> word.getBytes(ISO_8859_1))
                .toList();
        // Western files often mix their languages.
        Reading western =
                read(words, CodePages.WESTERN, 0, word -> WESTERN.stream().anyMatch(one -> one.fits(word)));
        Comparator<Reading> order = Comparator.comparingLong(Reading::faults).thenComparingInt(Reading::rank);
        List<Reading> better = SPELLINGS.stream()
                .filter(spelling -> !WESTERN.contains(spelling))
                .flatMap(spelling -> spelling.codePages().stream()
                        .map(page -> read(words, page, spelling.codePages().indexOf(page), spelling::fits)))
                .filter(reading ->
                        reading.faults() < western.faults() && reading.faults() * WORDS_PER_FAULT <= words.size())
                .sorted(order)
                .toList();
        List<Reading> best = better.stream()
                .filter(reading -> order.compare(reading, better.get(0)) == 0)
                .toList();
        return best.stream().anyMatch(reading -> reading.words().equals(western.words()))
                ? List.of()
                : best.stream().map(Reading::codePage).distinct().toList();
    }

    private static Reading read(List<byte[]> words, Charset codePage, int rank, Predicate<String> fits) {
        List<String> decoded =
                words.stream().map(word -> new String(word, codePage)).toList();
        return new Reading(
                codePage, decoded, decoded.stream().filter(fits.negate()).count(), rank);
    }
}
