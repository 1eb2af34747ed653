package org.panelbase.spec.typed;

import java.text.Normalizer;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.panelbase.text.BadInput;

/** Dates as people write them: "2017-11-20", "20.11.2017", "Nov. 20, 2017". */
public final class TypedDate {
    private static final List<String> ORDERS = List.of(
            "uuuu M d", "uuuuMMdd", "d M uuuu", "d MMM uuuu", "d MMMM uuuu", "MMM d uuuu", "MMMM d uuuu", "uuuu MMM d");
    private static final String MONTH_FIRST = "M d uuuu";

    private TypedDate() {}

    /**
     * Reads a date.
     *
     * @throws Ambiguous for "03/04/2026", whose day and month change places between countries
     */
    public static LocalDate read(String typed) {
        String words = Normalizer.normalize(typed, Normalizer.Form.NFKC)
                .replaceAll("(?<=\\d)(st|nd|rd|th)\\b", "")
                .replaceAll("[\\s.,/年月日\\p{Pd}]+", " ")
                .strip();
        // Nobody who writes a date with points puts the month first.
        Stream<String> orders =
                typed.contains(".") ? ORDERS.stream() : Stream.concat(ORDERS.stream(), Stream.of(MONTH_FIRST));
        List<LocalDate> dates =
                orders.flatMap(order -> parse(words, order).stream()).distinct().toList();
        if (dates.isEmpty()) {
            throw BadInput.invalid("This is not a date. Write it like 2026-03-31.");
        }
        if (dates.size() > 1) {
            throw new Ambiguous(dates.stream()
                    .map(DateTimeFormatter.ofPattern("d MMMM uuuu", Locale.ENGLISH)::format)
                    .toList());
        }
        return dates.get(0);
    }

    private static Optional<LocalDate> parse(String words, String order) {
        DateTimeFormatter format = new DateTimeFormatterBuilder()
                .parseCaseInsensitive()
                .appendPattern(order)
                .toFormatter(Locale.ENGLISH)
                .withResolverStyle(ResolverStyle.STRICT);
        try {
            return Optional.of(LocalDate.parse(words, format));
        } catch (DateTimeParseException inAnotherOrder) {
            return Optional.empty();
        }
    }
}
