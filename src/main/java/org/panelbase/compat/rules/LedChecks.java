package org.panelbase.compat.rules;

import java.util.ArrayList;
import java.util.Optional;
import java.util.function.Predicate;
import org.panelbase.compat.Answer;
import org.panelbase.compat.Question;
import org.panelbase.compat.Side;
import org.panelbase.compat.electrical.LedStrings;
import org.panelbase.compat.electrical.Voltage;
import org.panelbase.spec.Decimals;
import org.panelbase.spec.Spec;
import org.panelbase.spec.SpecValue;

/** Whether the system's LED driver suits the candidate's bare strings. */
final class LedChecks {
    /** The share by which string voltages and currents of one design differ between datasheets. */
    private static final double SLACK = 0.05;

    /** In mA. A current that equals the limit is not past it, however the limit was worked out. */
    private static final double ROUNDING = 1e-6;

    /** Without a stated limit, LEDs are taken to stand this many times their typical current. */
    private static final double USUAL_HEADROOM = 1.5;

    private LedChecks() {}

    /** Where a side does not state its voltage, only as many LEDs in series can save the verdict from being unknown. */
    static Check voltage() {
        Predicate<Side> unstated = side -> !side.spec(Spec.LED_VOLTAGE).hasNumber();
        var sameSeries = new ArrayList<>(Threshold.equal(side -> side.leds().series(), 0));
        sameSeries.add(Threshold.stated(side -> !Double.isNaN(side.leds().series())));
        Check check = LedChecks::compareVoltages;
        return check.indexedBy(sameSeries.stream()
                .flatMap(threshold -> threshold.meaning(Threshold.Outcome.UNKNOWN).whereEither(unstated).stream())
                .toList());
    }

    private static void compareVoltages(Swap swap, Report report) {
        Predicate<Side> stated = side -> side.spec(Spec.LED_VOLTAGE).hasNumber();
        if (!swap.both(stated) && areAlike(swap)) {
            report.compared(Spec.LED_SERIES, Spec.LED_CURRENT);
            report.add(Remark.picture(
                            Answer.CHECK,
                            "The LED string voltage is not stated for " + swap.lacking(stated) + ". Both have "
                                    + Math.round(swap.candidate().leds().series())
                                    + " in series at the same current, but LEDs differ in voltage, and those with two junctions take double.")
                    .remedy(
                            "Measure the voltage across the candidate's LEDs at their rated current; the driver must cover it.")
                    .missing(swap.missing(Spec.LED_VOLTAGE)));
            return;
        }
        if (!isStated(swap, report, Question.PICTURE, Spec.LED_VOLTAGE, "LED string voltage")) {
            return;
        }
        SpecValue covered = swap.system().leds().stringVoltage();
        SpecValue needed = swap.candidate().leds().stringVoltage();
        if (!covered.hasNumber() || !needed.hasNumber()) {
            report.add(Remark.picture(
                            Answer.CHECK,
                            "The LED voltage is that of one LED, and the number in series is not stated for "
                                    + swap.lacking(covered.hasNumber(), needed.hasNumber()) + ".")
                    .remedy("Count the LEDs in series in both circuit diagrams; the driver must cover the candidate's.")
                    .missing(swap.missing(Spec.LED_SERIES)));
            return;
        }
        boolean typicalOnly = !swap.system().isHost()
                && covered.typ() != null
                && needed.typ() != null
                && (covered.max() == null || needed.max() == null);
        double most = Decimals.orNaN(typicalOnly ? needed.typ() : needed.highest());
        boolean higher = most > (1 + Voltage.SLACK) * Decimals.orNaN(typicalOnly ? covered.typ() : covered.highest());
        boolean lower = Decimals.orNaN(needed.nominal()) < (1 - SLACK) * Decimals.orNaN(covered.lowest());
        if (higher || lower) {
            String facts = "The candidate's strings take %s, but the driver is known to cover %s. "
                    .formatted(needed.describe(), covered.describe());
            Remark remark = higher
                    ? Remark.picture(swap.unmet(), facts + "They may stay dim or dark.")
                    : swap.system().isMeasured()
                            ? Remark.picture(Answer.NO, facts + "It cannot regulate so low.")
                            : Remark.safe(
                                    Answer.CHECK,
                                    facts + "A boost driver cannot limit the current of strings below its own supply.");
            report.add(remark.values(covered.describe(), needed.describe())
                    .remedy("The LED driver must cover " + needed.describe() + "."));
        }
    }

    /** Whether both sides have as many LEDs in series, at the same current. */
    private static boolean areAlike(Swap swap) {
        LedStrings driver = swap.system().leds();
        LedStrings leds = swap.candidate().leds();
        double ratio = Decimals.orNaN(driver.totalCurrent().nominal())
                / Decimals.orNaN(leds.totalCurrent().nominal());
        if (Double.isNaN(ratio) && driver.currentIsOfOneString() && leds.currentIsOfOneString()) {
            ratio = Decimals.orNaN(swap.system().spec(Spec.LED_CURRENT).nominal())
                    / Decimals.orNaN(swap.candidate().spec(Spec.LED_CURRENT).nominal());
        }
        return driver.series() == leds.series() && Math.abs(ratio - 1) <= SLACK;
    }

    static void current(Swap swap, Report report) {
        if (!isStated(swap, report, Question.SAFE, Spec.LED_CURRENT, "LED current")) {
            return;
        }
        LedStrings driver = swap.system().leds();
        LedStrings leds = swap.candidate().leds();
        double driven = Decimals.orNaN(driver.totalCurrent().nominal());
        double rated = Decimals.orNaN(leds.totalCurrent().nominal());
        if (!Double.isNaN(driven + rated)) {
            boolean sinkForEachString = swap.both(side -> side.numberedCathodes() > 1);
            double used = sinkForEachString
                    ? Math.min(
                            1,
                            swap.candidate().numberedCathodes()
                                    / (double) swap.system().numberedCathodes())
                    : 1;
            judge(driven * used, rated, leds.headroom(), "").ifPresent(report::add);
            return;
        }
        boolean both = driver.currentIsOfOneString() && leds.currentIsOfOneString();
        if (both) {
            judge(
                            swap.system().panel().figure(Spec.LED_CURRENT).orElseThrow(),
                            swap.candidate().panel().figure(Spec.LED_CURRENT).orElseThrow(),
                            leds.headroom(),
                            " a string")
                    .ifPresent(report::add);
        }
        report.add(Remark.safe(
                        both ? Answer.CHECK : Answer.UNKNOWN,
                        "The LED current is that of one string, and the number of strings is not stated for "
                                + swap.lacking(!Double.isNaN(driven), !Double.isNaN(rated)) + ".")
                .remedy("Count the strings in both circuit diagrams, and set the driver to the candidate's total.")
                .missing(swap.missing(Spec.LED_PARALLEL)));
    }

    private static Optional<Remark> judge(double driven, double rated, double headroom, String each) {
        String from = Span.text(driven, Spec.LED_CURRENT) + each;
        String to = Span.text(rated, Spec.LED_CURRENT) + each;
        String facts = "The driver gives %s, and the candidate's LEDs are rated for %s".formatted(from, to);
        boolean stated = !Double.isNaN(headroom);
        double limit = rated * (stated ? headroom : USUAL_HEADROOM);
        String most = Span.text(limit, Spec.LED_CURRENT);
        Remark remark;
        if (driven > limit + ROUNDING) {
            remark = Remark.safe(
                    Answer.NO,
                    facts
                            + (stated
                                    ? " and stand " + most + " at most. They burn out."
                                    : ". No limit is stated, and past " + most + " they are taken to burn out."));
        } else if (driven > rated * (1 + Voltage.SLACK)) {
            remark = Remark.safe(
                    Answer.CHECK,
                    facts
                            + (stated
                                    ? ". They run hot and age fast."
                                    : ". No limit is stated, so they may fail, and not only age fast."));
        } else if (driven < rated * (1 - SLACK)) {
            remark = Remark.picture(Answer.CHECK, facts + ". The panel is dimmer than stated.");
        } else {
            return Optional.empty();
        }
        return Optional.of(remark.values(from, to).remedy("Set the LED driver to " + to + "."));
    }

    private static boolean isStated(Swap swap, Report report, Question question, Spec spec, String subject) {
        Predicate<Side> stated = side -> side.spec(spec).hasNumber();
        if (swap.both(stated)) {
            report.compared(spec);
            return true;
        }
        report.unknown(
                question, "The " + subject + " is not stated for " + swap.lacking(stated) + ".", swap.missing(spec));
        return false;
    }
}
