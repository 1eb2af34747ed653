package org.panelbase.app.partslist.reading;

import java.text.Normalizer;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import org.panelbase.text.Coded;
import org.panelbase.text.DataFile;

/**
 * Splits a heading into known words. Spaces are no guide to that: German joins its words, Chinese has no spaces, and
 * "Replaced by" is one word here.
 */
final class HeadingWords {
    /** In the data file, before a word that means this only at the start of a heading. */
    private static final String AT_START = "^";
    /** A shorter one, such as "to", would be found inside words that have nothing to do with it. */
    private static final int MIN_LETTERS_IN_A_COMPOUND = 3;

    private static final int UNKNOWN_COST = 100;
    private static final Pattern ACCENT = Pattern.compile("\\p{M}");
    private static final Pattern CAMEL_HUMP = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Pattern WORD = Pattern.compile("\\p{IsHan}|[\\p{L}&&\\P{IsHan}]+");
    private static final Map<String, HeadingWord> KNOWN =
            DataFile.rows("/list-headings.csv", HeadingWords::entries).stream()
                    .flatMap(List::stream)
                    .distinct()
                    .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));
    private static final int MAX_LETTERS =
            KNOWN.keySet().stream().mapToInt(String::length).max().orElseThrow();

    private record Split(List<HeadingWord> words, int cost) {
        Split then(HeadingWord word) {
            return new Split(
                    Stream.concat(words.stream(), Stream.of(word)).toList(),
                    cost + (word == HeadingWord.UNKNOWN ? UNKNOWN_COST : 1));
        }
    }

    private final StringBuilder letters = new StringBuilder();
    private final BitSet wordBreaks = new BitSet();

    private HeadingWords(String heading) {
        String spaced = CAMEL_HUMP.matcher(heading.replace("#", " no ")).replaceAll(" ");
        String plain = ACCENT.matcher(Normalizer.normalize(spaced, Normalizer.Form.NFKD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
        wordBreaks.set(0);
        WORD.matcher(plain)
                .results()
                .forEach(word -> wordBreaks.set(letters.append(word.group()).length()));
    }

    /** The split with the fewest unknown words, and of those the one with the fewest words. */
    static List<HeadingWord> of(String heading) {
        return new HeadingWords(heading).split();
    }

    private List<HeadingWord> split() {
        var best = new HashMap<Integer, Split>(Map.of(0, new Split(List.of(), 0)));
        for (int start = 0; start < letters.length(); start++) {
            Split before = best.get(start);
            if (before == null) {
                continue;
            }
            for (int end = start + 1; end <= Math.min(letters.length(), start + MAX_LETTERS); end++) {
                HeadingWord word = wordAt(start, end);
                if (word != null) {
                    best.merge(end, before.then(word), HeadingWords::cheaper);
                }
            }
            if (wordBreaks.get(start)) {
                best.merge(wordBreaks.nextSetBit(start + 1), before.then(HeadingWord.UNKNOWN), HeadingWords::cheaper);
            }
        }
        return Objects.requireNonNull(best.get(letters.length())).words();
    }

    private @Nullable HeadingWord wordAt(int start, int end) {
        String text = letters.substring(start, end);
        boolean standsAlone = wordBreaks.get(start) && wordBreaks.get(end);
        if (!standsAlone && isShort(text)) {
            return null;
        }
        if (start == 0 && KNOWN.containsKey(AT_START + text)) {
            return KNOWN.get(AT_START + text);
        }
        String singular = text.endsWith("s") ? text.substring(0, text.length() - 1) : text;
        return KNOWN.containsKey(text) || isShort(singular) ? KNOWN.get(text) : KNOWN.get(singular);
    }

    private static boolean isShort(String text) {
        return text.length() < MIN_LETTERS_IN_A_COMPOUND;
    }

    private static Split cheaper(Split one, Split other) {
        return other.cost() < one.cost() ? other : one;
    }

    private static List<Map.Entry<String, HeadingWord>> entries(CSVRecord row) {
        HeadingWord meaning = Coded.find(HeadingWord.class, row.get("meaning")).orElseThrow();
        return DataFile.list(row.get("words")).stream()
                .map(word -> Map.entry(
                        (word.startsWith(AT_START) ? AT_START : "") + new HeadingWords(word).letters, meaning))
                .toList();
    }
}
