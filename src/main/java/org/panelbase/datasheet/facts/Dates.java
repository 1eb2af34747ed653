package org.panelbase.datasheet.facts;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads dates as sheets print them. One whose day and month could be either way round is not read. */
final class Dates {
    private static final String MONTHS = "janfebmaraprmayjunjulaugsepoctnovdec";
    private static final String NAME = "(?<name>jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}";
    private static final String YEAR = "(?<year>(?:19|20)\\d\\d)";
    private static final String DAY = "(?<day>\\d\\d?)(?:st|nd|rd|th)?";
    private static final String GAP = "[ .,/'-]{0,3}";
    private static final Pattern NUMERIC =
            Pattern.compile("(?<!\\d)" + YEAR + " ?[./年-] ?(?<month>\\d\\d?) ?[./月-] ?" + DAY + "(?!\\d)");
    private static final Pattern YEAR_LAST = Pattern.compile("(?<!\\d)(\\d\\d?)[./-](\\d\\d?)[./-]" + YEAR);
    private static final List<Pattern> NAMED = Stream.of(
                    NAME + GAP + DAY + GAP + YEAR,
                    "(?<![\\d.])" + DAY + GAP + NAME + GAP + YEAR,
                    YEAR + GAP + NAME + GAP + DAY)
            .map(Pattern::compile)
            .toList();

    private Dates() {}

    static Optional<LocalDate> in(String words) {
        Matcher numeric = NUMERIC.matcher(words);
        if (numeric.find()) {
            return date(numeric, Integer.parseInt(numeric.group("month")), Integer.parseInt(numeric.group("day")));
        }
        for (Pattern form : NAMED) {
            Matcher named = form.matcher(words);
            if (named.find()) {
                return date(named, MONTHS.indexOf(named.group("name")) / 3 + 1, Integer.parseInt(named.group("day")));
            }
        }
        Matcher yearLast = YEAR_LAST.matcher(words);
        if (yearLast.find()) {
            int one = Integer.parseInt(yearLast.group(1));
            int other = Integer.parseInt(yearLast.group(2));
            return one == other || Math.max(one, other) > 12
                    ? date(yearLast, Math.min(one, other), Math.max(one, other))
                    : Optional.empty();
        }
        return Optional.empty();
    }

    private static Optional<LocalDate> date(Matcher printed, int month, int day) {
        int year = Integer.parseInt(printed.group("year"));
        boolean exists = month >= 1 && month <= 12 && YearMonth.of(year, month).isValidDay(day);
        return exists ? Optional.of(LocalDate.of(year, month, day)) : Optional.empty();
    }
}
