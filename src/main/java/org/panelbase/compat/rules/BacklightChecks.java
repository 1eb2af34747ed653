package org.panelbase.compat.rules;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.panelbase.compat.Side;
import org.panelbase.compat.Verdict;
import org.panelbase.pinout.PinFunction;
import org.panelbase.pinout.Wire;
import org.panelbase.spec.Spec;
import org.panelbase.spec.SpecValue;

/** Whether the system can light the candidate. */
final class BacklightChecks {
    private static final String DRIVER = "LED driver";
    private static final String STRINGS = "bare LED strings";
    private static final String LAMP = "CCFL";
    private static final String NONE = "none";
    private static final String EITHER_DIMMING = "PWM or AUX";

    /** The share by which string voltages and currents of one design differ between datasheets. */
    private static final double LED_SLACK = 0.05;

    private BacklightChecks() {}

    /** The kind of backlight that the pins show. */
    static @Nullable String wiredDrive(Side side) {
        if (side.has(Wire.VLED)) {
            return DRIVER;
        }
        if (side.has(PinFunction.LED_STRING)) {
            return STRINGS;
        }
        return side.has(Wire.LAMP_HIGH)
                ? LAMP
                : NONE.equals(side.spec(Spec.BACKLIGHT_DRIVE).text()) ? NONE : null;
    }

    static boolean hasBareStrings(Side side) {
        return STRINGS.equals(wiredDrive(side));
    }

    static void drive(Swap swap, Report report) {
        String from = wiredDrive(swap.system());
        String to = wiredDrive(swap.candidate());
        if (from == null || to == null) {
            report.unknown("No backlight pin is known for " + swap.lacking(side -> wiredDrive(side) != null) + ".");
        } else if (!from.equals(to)) {
            report.add(Remark.of(
                            Verdict.INCOMPATIBLE,
                            "The system is made for one kind of backlight (%s), and the candidate has another (%s)."
                                    .formatted(from, to))
                    .values(from, to)
                    .remedy("Needs another backlight circuit."));
        } else if (!swap.both(BacklightChecks::driveAgreesWithPins)) {
            report.add(Remark.of(
                            Verdict.UNKNOWN,
                            "The pins are those of one kind of backlight (%s), but another is stated for %s."
                                    .formatted(from, swap.lacking(BacklightChecks::driveAgreesWithPins)))
                    .remedy("Correct the backlight drive or the pin table."));
        } else if (from.equals(LAMP)) {
            report.add(Remark.of(
                            Verdict.CONDITIONAL,
                            "Both have a lamp, whose starting voltage and current are not recorded.")
                    .remedy("Check the inverter against the lamp."));
        }
    }

    static void stringVoltage(Swap swap, Report report) {
        if (isStated(swap, report, Spec.LED_VOLTAGE, "LED string voltage")) {
            SpecValue covered = swap.system().spec(Spec.LED_VOLTAGE);
            SpecValue needed = swap.candidate().spec(Spec.LED_VOLTAGE);
            boolean higher = Span.number(needed.highest()) > Span.number(covered.highest());
            boolean lower = Span.number(needed.nominal()) < (1 - LED_SLACK) * Span.number(covered.lowest());
            if (higher || lower) {
                String message =
                        "The candidate's strings take %s, but the driver is known to cover %s. It may not regulate."
                                .formatted(needed.describe(), covered.describe());
                report.add(Remark.of(swap.unmet(), message)
                        .values(covered.describe(), needed.describe())
                        .remedy("The LED driver must cover " + needed.describe() + "."));
            }
        }
    }

    static void stringCurrent(Swap swap, Report report) {
        if (isStated(swap, report, Spec.LED_CURRENT, "LED current")) {
            double driven = Span.number(swap.system().spec(Spec.LED_CURRENT).nominal());
            double rated = Span.number(swap.candidate().spec(Spec.LED_CURRENT).nominal());
            String from = Span.text(driven, Spec.LED_CURRENT);
            String to = Span.text(rated, Spec.LED_CURRENT);
            String facts = "The driver gives %s, and the candidate's LEDs are rated for %s.".formatted(from, to);
            String remedy = "Set the LED driver to " + to + ".";
            if (driven > rated) {
                report.add(Remark.of(swap.unmet(), facts + " They age fast or burn out.")
                        .values(from, to)
                        .remedy(remedy));
            } else if (driven < (1 - LED_SLACK) * rated) {
                report.add(Remark.of(Verdict.CONDITIONAL, facts + " The panel is dimmer than stated.")
                        .values(from, to)
                        .remedy(remedy));
            }
        }
    }

    static void dimming(Swap swap, Report report) {
        String from = swap.system().spec(Spec.DIMMING).text();
        String to = swap.candidate().spec(Spec.DIMMING).text();
        if (from == null || to == null) {
            return;
        }
        report.compared(Spec.DIMMING);
        boolean candidateTakesBoth = to.equals(EITHER_DIMMING) && EITHER_DIMMING.contains(from);
        boolean hostDoesBoth = swap.system().isMeasured() && from.equals(EITHER_DIMMING) && EITHER_DIMMING.contains(to);
        if (!from.equals(to) && !candidateTakesBoth && !hostDoesBoth) {
            report.add(Remark.of(
                            swap.unmet(),
                            "The system dims by %s, but the candidate by %s. The brightness may not follow."
                                    .formatted(from, to))
                    .values(from, to)
                    .remedy("Dim by " + to + "."));
        }
    }

    private static boolean driveAgreesWithPins(Side side) {
        String stated = side.spec(Spec.BACKLIGHT_DRIVE).text();
        return stated == null || stated.equals(wiredDrive(side));
    }

    private static boolean isStated(Swap swap, Report report, Spec spec, String subject) {
        Predicate<Side> stated = side -> side.spec(spec).hasNumber();
        if (swap.both(stated)) {
            report.compared(spec);
            return true;
        }
        report.unknown("The " + subject + " is not stated for " + swap.lacking(stated) + ".");
        return false;
    }
}
