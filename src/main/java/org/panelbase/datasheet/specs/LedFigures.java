package org.panelbase.datasheet.specs;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.panelbase.compat.electrical.LedStrings;
import org.panelbase.datasheet.table.Line;
import org.panelbase.datasheet.table.PrintedBounds;
import org.panelbase.datasheet.table.Topic;
import org.panelbase.spec.Bound;
import org.panelbase.spec.Spec;
import org.panelbase.text.wording.Phrases;

/** Picks the LEDs' voltage and current, and finds those that are printed only as a condition or in a note. */
final class LedFigures {
    static final Pattern PER_STRING = Phrases.named("backlight.per-string");

    private static final Pattern CURRENT = Phrases.named("backlight.current-in-words");
    private static final Pattern VOLTAGE = Phrases.named("backlight.voltage-in-words");
    private static final Pattern PRODUCT = Phrases.named("backlight.current-as-product");
    private static final Pattern ONE_INPUT = Phrases.named("backlight.one-input");

    private LedFigures() {}

    static void read(List<Line> lines, boolean bare, SpecReadings readings) {
        preferTheWhole(Spec.LED_VOLTAGE, voltage -> voltage.nominal() <= LedStrings.MAX_VOLTS_OF_ONE_LED, readings);
        preferTheWhole(Spec.LED_CURRENT, current -> current.line().has(PER_STRING), readings);
        if (bare) {
            findInWords(Spec.LED_VOLTAGE, VOLTAGE, lines, readings);
            readings.best(Spec.LED_VOLTAGE)
                    .filter(voltage -> readings.best(Spec.LED_CURRENT).isEmpty())
                    .flatMap(voltage -> inWords(Spec.LED_CURRENT, CURRENT, voltage.line())
                            .map(current -> voltage.doubt() == null ? current : current.doubting(voltage.doubt())))
                    .ifPresent(readings::add);
            findInWords(Spec.LED_CURRENT, CURRENT, lines, readings);
        }
        readings.remove(Spec.LED_CURRENT).forEach(current -> readings.add(ofAllInputs(current)));
    }

    private static SpecReading ofAllInputs(SpecReading current) {
        Matcher product = PRODUCT.matcher(current.line().words());
        if (product.find() && Double.parseDouble(product.group(1)) == current.nominal()) {
            return current.scaled(new BigDecimal(product.group(2))::multiply)
                    .doubting("It is printed as a product, or with the mark of a footnote.");
        }
        return current.line().has(ONE_INPUT)
                ? current.doubting("It seems to be the current of one input among several.")
                : current;
    }

    /** Where a sheet gives a figure for one LED and for the backlight, a driver meets the second. */
    private static void preferTheWhole(Spec spec, Predicate<SpecReading> ofAPart, SpecReadings readings) {
        List<SpecReading> all = readings.remove(spec);
        boolean wholeIsGiven = all.stream()
                .filter(ofAPart.negate())
                .anyMatch(whole -> all.stream().filter(ofAPart).allMatch(part -> whole.nominal() > part.nominal()));
        all.stream().filter(reading -> !wholeIsGiven || !ofAPart.test(reading)).forEach(readings::add);
    }

    private static void findInWords(Spec spec, Pattern phrase, List<Line> lines, SpecReadings readings) {
        if (readings.best(spec).isPresent()) {
            return;
        }
        lines.stream()
                .flatMap(line -> inWords(spec, phrase, line).stream())
                .map(reading -> reading.ranked(reading.line().about(Topic.BACKLIGHT) ? 1 : 0)
                        .doubting("It is printed only in a note or as a test condition."))
                .forEach(readings::add);
        preferTheWhole(spec, reading -> reading.line().has(PER_STRING), readings);
    }

    private static Optional<SpecReading> inWords(Spec spec, Pattern phrase, Line line) {
        Matcher found = phrase.matcher(line.words());
        if (!found.find()) {
            return Optional.empty();
        }
        Map<Bound, BigDecimal> bounds = PrintedBounds.parse(found.group(1)).in(spec.unit(), "", "");
        return SpecReading.plausible(spec, bounds, line, SpecReading.IN_PROSE);
    }
}
