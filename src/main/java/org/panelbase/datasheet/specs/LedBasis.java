package org.panelbase.datasheet.specs;

import java.util.Optional;
import java.util.regex.Pattern;
import org.panelbase.compat.electrical.LedStrings;
import org.panelbase.spec.Decimals;
import org.panelbase.spec.Spec;
import org.panelbase.spec.SpecValue;
import org.panelbase.text.wording.Phrases;

/** Tells whether each LED figure is for one LED, one string or all strings. What a sheet only implies is doubtful. */
final class LedBasis {
    private static final Pattern PER_LED = Phrases.named("backlight.per-led");
    private static final Pattern OF_ALL = Phrases.named("backlight.of-all");
    private static final double MAX_VOLTS_OF_TWO_JUNCTIONS = 7;
    /** The small LEDs of most backlights take 15 to 25 mA. */
    private static final double MAX_USUAL_MILLIAMPERES = 30;
    /** A backlight's power is its voltage times its current, give or take its tolerances and its driver's loss. */
    private static final double POWER_SLACK = 1.7;

    private final SpecReadings readings;
    private final double strings;
    private final double powerRatio;

    private LedBasis(SpecReadings readings, long numberedCathodes) {
        this.readings = readings;
        strings = readings.best(Spec.LED_PARALLEL).map(SpecReading::nominal).orElse((double) numberedCathodes);
        powerRatio = figure(Spec.BACKLIGHT_POWER) * 1000 / (figure(Spec.LED_VOLTAGE) * figure(Spec.LED_CURRENT));
    }

    static void read(boolean bare, long numberedCathodes, SpecReadings readings) {
        var basis = new LedBasis(readings, numberedCathodes);
        boolean ofOneLed = readings.best(Spec.LED_VOLTAGE)
                .filter(voltage -> basis.settleVoltage(voltage, bare))
                .isPresent();
        readings.best(Spec.LED_CURRENT).ifPresent(current -> basis.settleCurrent(current, ofOneLed));
        readings.best(Spec.ABSOLUTE_LED_CURRENT).ifPresent(basis::settleLimit);
    }

    /** Returns whether it is that of one LED. */
    private boolean settleVoltage(SpecReading voltage, boolean bare) {
        double series = figure(Spec.LED_SERIES);
        boolean low = voltage.nominal() <= LedStrings.MAX_VOLTS_OF_ONE_LED;
        if (voltage.nominal() > MAX_VOLTS_OF_TWO_JUNCTIONS || series == 1 || (!low && series == 2)) {
            return false;
        }
        if (voltage.line().has(PER_LED) || (low && series > 1)) {
            add(Spec.LED_VOLTAGE_BASIS, "one LED", voltage);
            return true;
        }
        boolean implied = !bare
                || powerRatio > POWER_SLACK * Math.max(1, strings)
                || (low && figure(Spec.LED_CURRENT) <= MAX_USUAL_MILLIAMPERES);
        if (implied) {
            String doubt = "It is too low for a string, so it seems to be the voltage of one LED.";
            readings.doubt(Spec.LED_VOLTAGE, doubt);
            add(Spec.LED_VOLTAGE_BASIS, "one LED", voltage.doubting(doubt));
        }
        return implied;
    }

    private void settleCurrent(SpecReading current, boolean voltageIsOfOneLed) {
        if (current.line().has(LedFigures.PER_STRING)) {
            add(Spec.LED_CURRENT_BASIS, "one string", current);
        } else if (current.line().has(OF_ALL)) {
            add(Spec.LED_CURRENT_BASIS, "all strings", current);
        } else if (strings != 1
                && (voltageIsOfOneLed
                        || (strings > 1 && current.nominal() <= MAX_USUAL_MILLIAMPERES)
                        || (strings > 1 && powerRatio > strings / POWER_SLACK && powerRatio > POWER_SLACK))) {
            add(
                    Spec.LED_CURRENT_BASIS,
                    "one string",
                    current.doubting("It is too low for all strings, so it seems to be the current of one."));
        }
    }

    /** A limit "for each LED" that is not below the whole backlight's current was often left from a template. */
    private void settleLimit(SpecReading limit) {
        if (!limit.line().has(LedFigures.PER_STRING)) {
            return;
        }
        Optional<SpecReading> total = readings.best(Spec.LED_CURRENT)
                .filter(current -> readings.best(Spec.LED_CURRENT_BASIS)
                        .filter(basis -> "one string".equals(basis.value().text()))
                        .isEmpty());
        double most = Decimals.orNaN(limit.value().highest());
        if (total.isEmpty() || most < total.get().nominal() || strings == 1) {
            add(Spec.ABSOLUTE_LED_CURRENT_BASIS, "one string", limit);
        } else if (total.get().nominal() > MAX_USUAL_MILLIAMPERES) {
            add(
                    Spec.ABSOLUTE_LED_CURRENT_BASIS,
                    "all strings",
                    limit.doubting("It is printed for each LED, but is as high as the current of all. "
                            + "The reading that stands less is taken."));
        }
    }

    private double figure(Spec spec) {
        return readings.best(spec).map(SpecReading::nominal).orElse(Double.NaN);
    }

    private void add(Spec basis, String choice, SpecReading figure) {
        SpecReading reading = SpecReading.of(basis, SpecValue.ofText(choice), figure.line(), figure.rank());
        readings.add(figure.doubt() == null ? reading : reading.doubting(figure.doubt()));
    }
}
