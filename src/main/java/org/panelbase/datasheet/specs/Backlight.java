package org.panelbase.datasheet.specs;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.panelbase.compat.electrical.LedStrings;
import org.panelbase.datasheet.pins.PrintedPinTable;
import org.panelbase.datasheet.table.Datasheet;
import org.panelbase.datasheet.table.Line;
import org.panelbase.datasheet.table.Topic;
import org.panelbase.pinout.PinKind;
import org.panelbase.pinout.Wire;
import org.panelbase.spec.Spec;
import org.panelbase.spec.SpecValue;
import org.panelbase.text.wording.Phrases;

/**
 * Tells a driver's supply from the voltage across bare LEDs, which sheets word alike. The pin table shows which of the
 * two the panel has.
 */
final class Backlight {
    private static final String BARE = "bare LED strings";
    private static final Pattern DRIVER = Phrases.named("backlight.driver");
    private static final Pattern LAMP = Phrases.named("backlight.lamp");
    private static final Pattern SUPPLIED = Phrases.named("backlight.supplied");
    private static final Pattern RAIL = Phrases.named("backlight.rail");

    private Backlight() {}

    static void settle(Datasheet sheet, List<PrintedPinTable> tables, SpecReadings readings) {
        Optional<Line> supplied = withPin(tables, PinKind.BACKLIGHT_POWER);
        Optional<Line> bare = withPin(tables, PinKind.LED_STRING);
        Optional<Line> dimmed = readings.best(Spec.PWM_FREQUENCY)
                .or(() -> readings.best(Spec.ENABLE_HIGH))
                .map(SpecReading::line)
                .or(() -> tables.stream()
                        .filter(table -> table.has(Wire.BL_EN))
                        .map(PrintedPinTable::start)
                        .findFirst());
        Optional<Line> driven = supplied.or(() -> bare.isPresent() ? Optional.empty() : dimmed);
        if (driven.isPresent()) {
            add(Spec.BACKLIGHT_DRIVE, "LED driver", driven.get(), readings);
            for (SpecReading voltage : readings.remove(Spec.BACKLIGHT_VOLTAGE)) {
                // A panel with an LED driver may also list the voltage of its LED strings.
                readings.add(isSupply(voltage) ? voltage : voltage.as(Spec.LED_VOLTAGE));
            }
            readings.best(Spec.PWM_FREQUENCY).ifPresent(pwm -> add(Spec.DIMMING, "PWM", pwm.line(), readings));
            return;
        }
        for (SpecReading voltage : readings.remove(Spec.BACKLIGHT_VOLTAGE)) {
            if (!voltage.line().has(DRIVER)) {
                readings.add(voltage.as(Spec.LED_VOLTAGE));
            } else if (bare.isEmpty()) {
                readings.add(voltage.doubting("No pin shows that the driver is on the panel."));
            }
        }
        readings.remove(Spec.BACKLIGHT_CURRENT).stream()
                .filter(current -> !current.line().has(DRIVER))
                .forEach(current -> readings.add(current.as(Spec.LED_CURRENT)));
        readings.remove(Spec.ABSOLUTE_BACKLIGHT_VOLTAGE);
        if (bare.isPresent()) {
            // These describe the panel's output to a driver on the board.
            List.of(Spec.PWM_FREQUENCY, Spec.PWM_DUTY).forEach(readings::remove);
        }
        bare.ifPresentOrElse(
                line -> add(Spec.BACKLIGHT_DRIVE, BARE, line, readings),
                () -> sheet.about(Topic.BACKLIGHT)
                        .filter(line -> line.has(LAMP))
                        .findFirst()
                        .ifPresent(line -> add(Spec.BACKLIGHT_DRIVE, "CCFL", line, readings)));
    }

    /** Whether the panel drives its own backlight, or has a lamp, so that no driver meets its LEDs. */
    static boolean hasDriver(SpecReadings readings) {
        return readings.best(Spec.BACKLIGHT_DRIVE)
                .filter(drive -> !BARE.equals(drive.value().text()))
                .isPresent();
    }

    private static boolean isSupply(SpecReading voltage) {
        return voltage.line().has(SUPPLIED)
                || (voltage.line().has(RAIL) && voltage.nominal() > LedStrings.MAX_VOLTS_OF_ONE_LED);
    }

    private static Optional<Line> withPin(List<PrintedPinTable> tables, PinKind kind) {
        return tables.stream().flatMap(table -> table.lineOf(kind).stream()).findFirst();
    }

    private static void add(Spec spec, String choice, Line line, SpecReadings readings) {
        readings.add(SpecReading.of(spec, SpecValue.ofText(choice), line, SpecReading.FROM_PINS));
    }
}
