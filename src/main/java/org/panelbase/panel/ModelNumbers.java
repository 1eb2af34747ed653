package org.panelbase.panel;

import static java.util.regex.Pattern.CASE_INSENSITIVE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.panelbase.panel.LabelText.Model;

/** Finds model numbers among other words, each with and without the revisions and suffixes that follow it. */
final class ModelNumbers {
    private static final int MIN_KEY_LENGTH = 5;
    private static final int MAX_SUFFIXES = 3;

    /** Rev.C1, V8.1, HW0A, H/W:0A, F/W:1. */
    private static final String REVISION = "(?:(?:rev(?:ision)?|ver(?:sion)?|[hf]/?w)"
            + "(?:[ .:]{1,3}[a-z0-9]{1,3}|[a-z]?\\d[a-z0-9]?)|v\\.? ?\\d{1,2}|v\\.[a-z])(?:\\.\\d{1,2})?(?![a-z0-9])";

    private static final String UNITS = "hz|pins?|nits?|cd|inch(?:es)?|mm|bits?|lanes?|ms|pcs?";

    private static final Pattern IS_REVISION = pattern(REVISION);
    private static final Pattern WORD = pattern(REVISION + "|[a-z0-9]+(?:[.-][a-z0-9]+)*|[^\\s()\\[\\]/_-]");

    /** A bare V needs its dot to be told from the model's own letters. */
    private static final Pattern JOINED_REVISION =
            pattern("(?<=[a-z0-9.]{2}[a-z0-9])(?=rev|[hf]/?w:?\\d[a-z]\\b|v\\d?\\.\\d\\b)(?=" + REVISION
                    + ")|(?<=[a-z0-9])-(?=" + REVISION + ")");

    /** LG Display prints LP156WF6-SPB1 as LP156WF6 (SP)(B1). */
    private static final Pattern BRACKETED_CODE = pattern("[ -]?\\( ?([a-z]{2}) ?\\)[ -]?\\( ?([a-z0-9]{2}) ?\\)");

    private static final Pattern DECIMAL_COMMA = pattern("(?<=[a-z]\\d\\d),(?=\\d(?!\\d))");
    private static final Pattern SPACED_UNIT = pattern("(?<![a-z0-9.-])([\\d.]+) (?=(?:" + UNITS + ")\\b)");
    private static final Pattern SPACED_SIZE = pattern("(?<![a-z0-9])([a-z]{1,3}\\d{3}) (?=[a-z]{1,3}\\d)");

    /** Device paths, a dump's bytes, the captions P/N and S/N, and the end of a file's name. */
    private static final Pattern SYSTEM_TEXT =
            pattern("(?:monitor|display)[\\\\#]\\S*|\\S*display(?:vendorid|productid)?-\\S*"
                    + "|\\p{XDigit}{20,}|\\b[ps]/n\\b|\\.pdf\\b");

    /** A few letters, the diagonal, then letters again: B156HAN07.0, NV156FHM-N48, ATNA56WR06. */
    private static final Pattern USUAL_SHAPE = pattern("[a-z]{1,4}-?\\d{2,3}[a-z]{1,4}(?:\\d|(?<=[a-z]{3})).*");

    /** Figures, sockets and the stock words of listings. */
    private static final Pattern NO_MODEL = pattern(
            "0x\\p{XDigit}+|\\d+x\\d+(?:mm|cm|p)?|[\\d.]+-?(?:p|k|in|" + UNITS + ")"
                    + "|(?:card\\d-)?(?:monitor|edp|lvds|dsi|hdmi|dp|aux)(?:-?\\d.*)?|\\d+\\.\\d+"
                    + "|lc[dm]|o?led|tft|ips|tn|[fqu]?hd|w?[sqxu]{0,2}[xv]ga|rgb|new|used|oem|for|fits?|or|and|with|made|slim|fru");

    /** A third part, or a second of one character, is a variant: HSD050IDW1-A20-0299, ATNA56WR06-0. */
    private static final Pattern VARIANT = Pattern.compile("([^-]{5,}[-.][^-]+|[^-]{8,}(?=-.$))(-.+)");

    private static final Pattern REVISION_WORD = pattern("\\brev(?:ision)?[ .:]*");

    private ModelNumbers() {}

    /** Numbers of the usual shape come first, since a listing also names the laptop and its spare part. */
    static List<Model> in(String text, List<String> productIds) {
        List<String> words =
                WORD.matcher(tidied(text)).results().map(MatchResult::group).toList();
        var numbers = new ArrayList<List<String>>();
        for (int at = 0; at < words.size(); at++) {
            String word = words.get(at);
            if (isModel(word) && !productIds.contains(word.toUpperCase(Locale.ROOT))) {
                numbers.add(words.subList(at, words.size()));
            }
        }
        numbers.sort(Comparator.comparing(
                fromModel -> !USUAL_SHAPE.matcher(fromModel.get(0)).matches()));
        var byKey = new LinkedHashMap<String, Model>();
        numbers.stream().flatMap(ModelNumbers::readings).forEach(model -> byKey.putIfAbsent(model.key(), model));
        return List.copyOf(byKey.values());
    }

    private static String tidied(String written) {
        String text = SYSTEM_TEXT.matcher(written).replaceAll(",");
        text = MakerMention.PATTERN.matcher(text).replaceAll(",");
        text = BRACKETED_CODE.matcher(text).replaceAll("-$1$2");
        text = DECIMAL_COMMA.matcher(text).replaceAll(".");
        text = SPACED_UNIT.matcher(text).replaceAll("$1");
        text = SPACED_SIZE.matcher(text).replaceAll("$1");
        return JOINED_REVISION.matcher(text).replaceAll(" ");
    }

    /** The first word is the model. Its suffixes come right after it; a label may print a revision further on. */
    private static Stream<Model> readings(List<String> words) {
        String model = words.get(0);
        List<String> rest =
                words.stream().skip(1).takeWhile(word -> !isUsualModel(word)).toList();
        List<String> suffixes = rest.stream()
                .takeWhile(ModelNumbers::isSuffix)
                .limit(MAX_SUFFIXES)
                .toList();
        List<String> later = rest.stream()
                .skip(suffixes.size())
                .filter(IS_REVISION.asMatchPredicate())
                .toList();
        var readings = new ArrayList<Model>();
        for (int kept = suffixes.size(); kept >= 0; kept--) {
            String name = joined(List.of(model), suffixes.subList(0, kept));
            String dropped = joined(suffixes.subList(kept, suffixes.size()), later);
            readings.add(new Model(name, dropped));
            readings.add(new Model(REVISION_WORD.matcher(name).replaceAll(""), dropped));
        }
        Matcher variant = VARIANT.matcher(model);
        if (variant.matches()) {
            readings.add(new Model(variant.group(1), (variant.group(2) + " " + joined(suffixes, later)).strip()));
        }
        return readings.stream();
    }

    private static boolean isModel(String word) {
        String key = PanelNames.searchKey(word);
        return key.length() >= MIN_KEY_LENGTH
                && key.chars().anyMatch(Character::isDigit)
                && key.chars().anyMatch(Character::isLetter)
                && !NO_MODEL.matcher(word).matches()
                && !IS_REVISION.matcher(word).matches();
    }

    private static boolean isUsualModel(String word) {
        return isModel(word) && USUAL_SHAPE.matcher(word).matches();
    }

    private static boolean isSuffix(String word) {
        return IS_REVISION.matcher(word).matches()
                || (word.matches("[A-Za-z0-9]{1,4}") && !NO_MODEL.matcher(word).matches());
    }

    private static String joined(List<String> first, List<String> second) {
        return String.join(" ", Stream.concat(first.stream(), second.stream()).toList());
    }

    private static Pattern pattern(String expression) {
        return Pattern.compile(expression, CASE_INSENSITIVE);
    }
}
