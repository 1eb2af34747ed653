package org.panelbase.datasheet.specs;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.panelbase.compat.electrical.LedStrings;
import org.panelbase.datasheet.draft.Found;
import org.panelbase.datasheet.table.Line;
import org.panelbase.spec.Spec;
import org.panelbase.text.Groups;
import org.panelbase.text.wording.Phrases;

/**
 * Reads how many LEDs are in series and how many strings in parallel. Sheets copy such notes from other models, so each
 * count must agree with the string's voltage and the number of LEDs.
 */
final class LedArrangement {
    private static final Pattern SERIES = Phrases.named("backlight.in-series");
    private static final Pattern PARALLEL = Phrases.named("backlight.in-parallel");
    private static final Pattern PRODUCT = Phrases.named("backlight.product");
    private static final Pattern TOTAL = Phrases.named("backlight.total");
    private static final Pattern ONE_STRING = Phrases.named("backlight.one-string");
    private static final double MIN_VOLTS_PER_LED = 2.6;
    private static final double MAX_VOLTS_PER_LED = 3.7;
    /** Below this, a current cannot be that of all LEDs side by side. */
    private static final double MIN_MILLIAMPERES_PER_LED = 8;

    private static final String WORKED_OUT = "It is worked out from the number of LEDs and their voltage or pins.";

    private final List<Line> lines;
    private final SpecReadings readings;
    private final Optional<Double> stringVolts;
    private final Optional<Found<Integer, Line>> total;

    private LedArrangement(List<Line> lines, SpecReadings readings) {
        this.lines = lines;
        this.readings = readings;
        stringVolts = readings.best(Spec.LED_VOLTAGE)
                .map(SpecReading::nominal)
                .filter(volts -> volts > LedStrings.MAX_VOLTS_OF_ONE_LED);
        total = matches(PRODUCT).findFirst().or(() -> matches(TOTAL).findFirst());
    }

    static void read(List<Line> lines, long numberedCathodes, SpecReadings readings) {
        var leds = new LedArrangement(lines, readings);
        Optional<Found<Integer, Line>> series = leds.series(numberedCathodes);
        Optional<Found<Integer, Line>> parallel = leds.parallel(series);
        series.ifPresent(count -> leds.add(Spec.LED_SERIES, count));
        parallel.ifPresent(count -> leds.add(Spec.LED_PARALLEL, count));
    }

    private Optional<Found<Integer, Line>> series(long numberedCathodes) {
        return matches(SERIES)
                .filter(count -> fitsTheVoltage(count.value()) && dividesTheTotal(count.value()))
                .findFirst()
                .or(this::factorThatFitsTheVoltage)
                .or(() -> lines.stream()
                        .filter(line -> line.has(ONE_STRING))
                        .findFirst()
                        .flatMap(line -> total)
                        .filter(all -> fitsTheVoltage(all.value())))
                .or(() -> total.flatMap(all -> workedOut(all, numberedCathodes)));
    }

    private Optional<Found<Integer, Line>> parallel(Optional<Found<Integer, Line>> series) {
        Optional<Found<Integer, Line>> rest =
                total.flatMap(all -> series.filter(string -> all.value() % string.value() == 0)
                        .map(string -> string.with(all.value() / string.value())));
        return matches(PARALLEL)
                .filter(count -> dividesTheTotal(count.value()))
                .filter(count -> rest.isEmpty() || rest.get().value().equals(count.value()))
                .findFirst()
                .or(() -> rest);
    }

    /** "3 x 7" does not say which is which. */
    private Optional<Found<Integer, Line>> factorThatFitsTheVoltage() {
        return stringVolts.flatMap(volts -> lines.stream()
                .flatMap(line -> PRODUCT.matcher(line.words())
                        .results()
                        .flatMapToInt(LedArrangement::numbersIn)
                        .filter(this::fitsTheVoltage)
                        .mapToObj(factor -> new Found<>(factor, line)))
                .findFirst());
    }

    private Optional<Found<Integer, Line>> workedOut(Found<Integer, Line> all, long numberedCathodes) {
        boolean sideBySide = readings.best(Spec.LED_VOLTAGE).isPresent()
                && readings.best(Spec.LED_CURRENT)
                        .filter(current -> !current.line().has(LedFigures.PER_STRING)
                                && current.nominal() / all.value() >= MIN_MILLIAMPERES_PER_LED)
                        .isPresent();
        int[] possible = IntStream.rangeClosed(1, all.value())
                .filter(series -> all.value() % series == 0)
                .filter(series -> stringVolts.isPresent()
                        ? fitsTheVoltage(series)
                        : sideBySide ? series == 1 : numberedCathodes > 1 && series * numberedCathodes == all.value())
                .toArray();
        return possible.length == 1
                ? Optional.of(new Found<>(possible[0], all.source(), WORKED_OUT))
                : Optional.empty();
    }

    private boolean fitsTheVoltage(int series) {
        return stringVolts
                .map(volts -> volts >= series * MIN_VOLTS_PER_LED && volts <= series * MAX_VOLTS_PER_LED)
                .orElse(true);
    }

    private boolean dividesTheTotal(int count) {
        return total.map(all -> all.value() % count == 0).orElse(true);
    }

    /** The product of each match's numbers. */
    private Stream<Found<Integer, Line>> matches(Pattern phrase) {
        return lines.stream()
                .flatMap(line -> phrase.matcher(line.words())
                        .results()
                        .map(match -> new Found<>(numbersIn(match).reduce(1, Math::multiplyExact), line)))
                .filter(count -> count.value() > 0);
    }

    private static IntStream numbersIn(MatchResult match) {
        return Groups.matched(match).mapToInt(Integer::parseInt);
    }

    private void add(Spec spec, Found<Integer, Line> count) {
        var number = BigDecimal.valueOf(count.value());
        if (spec.plausible(number)) {
            SpecReading reading = SpecReading.number(spec, number, count.source(), SpecReading.IN_PROSE);
            readings.add(count.doubt() == null ? reading : reading.doubting(count.doubt()));
        }
    }
}
