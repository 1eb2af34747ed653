package org.panelbase.text.wording;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The named patterns of the files in {@code wordings}. docs/wordings.md describes the format. */
public final class Phrases {
    private static final Set<String> KEYS = Set.of("any", "whole", "loose", "cased", "matches", "rejects");
    private static final Pattern REFERENCE = Pattern.compile("(?<!\\\\[pPx])\\{([a-z][a-z0-9.-]*)}");
    private static final Map<String, List<WordingEntry>> FILES = new ConcurrentHashMap<>();

    private Phrases() {}

    /** Takes the file and the phrase, as in {@code sections.optical}. */
    public static Pattern named(String name) {
        WordingEntry phrase = find(name);
        return Pattern.compile(phrase.flag("whole") ? "\\A" + sourceOf(phrase) + "\\z" : sourceOf(phrase));
    }

    /**
     * The alternatives as one group, with each {@code {phrase}} filled in.
     *
     * @param file where to look for a phrase that is named without its file
     * @param loose whether a space stands for any spacing, hyphen or underscore, or none
     */
    public static String join(List<String> alternatives, String file, boolean loose) {
        return alternatives.stream()
                .map(alternative -> loose ? alternative.replace(" ", "[ _-]*") : alternative)
                .map(alternative -> REFERENCE.matcher(alternative).replaceAll(reference -> {
                    String name = reference.group(1);
                    return Matcher.quoteReplacement(sourceOf(find(name.contains(".") ? name : file + "." + name)));
                }))
                .collect(Collectors.joining("|", "(?:", ")"));
    }

    static List<WordingEntry> allIn(String file) {
        return FILES.computeIfAbsent(file, unread -> WordingEntry.allIn(unread, KEYS));
    }

    private static String sourceOf(WordingEntry phrase) {
        return join(phrase.list("any"), phrase.file(), phrase.flag("loose"));
    }

    private static WordingEntry find(String name) {
        int dot = name.indexOf('.');
        return allIn(name.substring(0, dot)).stream()
                .filter(phrase -> phrase.name().equals(name.substring(dot + 1)))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("No file in wordings has the phrase " + name));
    }
}
