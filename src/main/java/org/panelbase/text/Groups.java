package org.panelbase.text;

import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a pattern captured, where each of its alternatives has groups of its own. */
public final class Groups {
    private Groups() {}

    /** The groups that took part in the match, in order. */
    public static Stream<String> matched(MatchResult match) {
        return IntStream.rangeClosed(1, match.groupCount())
                .mapToObj(match::group)
                .filter(Objects::nonNull);
    }

    /** For a pattern that always captures something. */
    public static String first(MatchResult match) {
        return matched(match).findFirst().orElseThrow();
    }

    public static String joined(MatchResult match) {
        return matched(match).collect(Collectors.joining());
    }
}
