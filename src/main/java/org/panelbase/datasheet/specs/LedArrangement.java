package org.panelbase.datasheet.specs;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panelbase.datasheet.table.Line;
import org.panelbase.datasheet.wording.Phrases;
import org.panelbase.spec.Spec;
import org.panelbase.text.Groups;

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

    private record Count(int number, Line line, @Nullable String doubt) {}

    private final List<Line> lines;
    private final SpecReadings readings;
    private final Optional<Double> stringVolts;
    private final Optional<Count> total;

    private LedArrangement(List<Line> lines, SpecReadings readings) {
        this.lines = lines;
        this.readings = readings;
        stringVolts = readings.best(Spec.LED_VOLTAGE)
                .map(SpecReading::nominal)
                .filter(volts -> volts > LedFigures.MAX_VOLTS_OF_ONE_LED);
        total = matches(PRODUCT).findFirst().or(() -> matches(TOTAL).findFirst());
    }

    static void read(List<Line> lines, long numberedCathodes, SpecReadings readings) {
        var leds = new LedArrangement(lines, readings);
        Optional<Count> series = leds.series(numberedCathodes);
        Optional<Count> parallel = leds.parallel(series);
        series.ifPresent(count -> leds.add(Spec.LED_SERIES, count));
        parallel.ifPresent(count -> leds.add(Spec.LED_PARALLEL, count));
    }

    private Optional<Count> series(long numberedCathodes) {
        return matches(SERIES)
                .filter(count -> fitsTheVoltage(count.number()) && dividesTheTotal(count.number()))
                .findFirst()
                .or(this::factorThatFitsTheVoltage)
                .or(() -> lines.stream()
                        .filter(line -> line.has(ONE_STRING))
                        .findFirst()
                        .flatMap(line -> total)
                        .filter(all -> fitsTheVoltage(all.number())))
                .or(() -> total.flatMap(all -> workedOut(all, numberedCathodes)));
    }

    private Optional<Count> parallel(Optional<Count> series) {
        Optional<Count> rest = total.flatMap(all -> series.filter(string -> all.number() % string.number() == 0)
                .map(string -> new Count(all.number() / string.number(), string.line(), string.doubt())));
        return matches(PARALLEL)
                .filter(count -> dividesTheTotal(count.number()))
                .filter(count -> rest.isEmpty() || rest.get().number() == count.number())
                .findFirst()
                .or(() -> rest);
    }

    /** "3 x 7" does not say which is which. */
    private Optional<Count> factorThatFitsTheVoltage() {
        return stringVolts.flatMap(volts -> lines.stream()
                .flatMap(line -> PRODUCT.matcher(line.words())
                        .results()
                        .flatMapToInt(LedArrangement::numbersIn)
                        .filter(this::fitsTheVoltage)
                        .mapToObj(factor -> new Count(factor, line, null)))
                .findFirst());
    }

    private Optional<Count> workedOut(Count all, long numberedCathodes) {
        boolean sideBySide = readings.best(Spec.LED_VOLTAGE).isPresent()
                && readings.best(Spec.LED_CURRENT)
                        .filter(current -> !current.line().has(LedFigures.PER_STRING)
                                && current.nominal() / all.number() >= MIN_MILLIAMPERES_PER_LED)
                        .isPresent();
        int[] possible = IntStream.rangeClosed(1, all.number())
                .filter(series -> all.number() % series == 0)
                .filter(series -> stringVolts.isPresent()
                        ? fitsTheVoltage(series)
                        : sideBySide ? series == 1 : numberedCathodes > 1 && series * numberedCathodes == all.number())
                .toArray();
        return possible.length == 1 ? Optional.of(new Count(possible[0], all.line(), WORKED_OUT)) : Optional.empty();
    }

    private boolean fitsTheVoltage(int series) {
        return stringVolts
                .map(volts -> volts >= series * MIN_VOLTS_PER_LED && volts <= series * MAX_VOLTS_PER_LED)
                .orElse(true);
    }

    private boolean dividesTheTotal(int count) {
        return total.map(all -> all.number() % count == 0).orElse(true);
    }

    /** The product of each match's numbers. */
    private Stream<Count> matches(Pattern phrase) {
        return lines.stream()
                .flatMap(line -> phrase.matcher(line.words())
                        .results()
                        .map(match -> new Count(numbersIn(match).reduce(1, Math::multiplyExact), line, null)))
                .filter(count -> count.number() > 0);
    }

    private static IntStream numbersIn(MatchResult match) {
        return Groups.matched(match).mapToInt(Integer::parseInt);
    }

    private void add(Spec spec, Count count) {
        var number = BigDecimal.valueOf(count.number());
        if (spec.plausible(number)) {
            SpecReading reading = SpecReading.number(spec, number, count.line(), SpecReading.IN_PROSE);
            readings.add(count.doubt() == null ? reading : reading.doubting(count.doubt()));
        }
    }
}
