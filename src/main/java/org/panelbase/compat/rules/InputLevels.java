package org.panelbase.compat.rules;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panelbase.compat.Answer;
import org.panelbase.compat.Question;
import org.panelbase.compat.Side;
import org.panelbase.compat.electrical.Stress;
import org.panelbase.compat.electrical.Voltage;
import org.panelbase.pinout.Volts;
import org.panelbase.pinout.Wire;
import org.panelbase.spec.Decimals;
import org.panelbase.spec.Spec;
import org.panelbase.spec.SpecValue;

/** Whether the levels of a backlight control input suit, and stay below its absolute maximum. */
record InputLevels(String input, Spec high, Spec low, List<Wire> wires) implements Check {
    /** A system at or below this is 3.3 V logic, which any such input stands. */
    private static final double MAX_USUAL_HIGH = 3.6;

    /** Inputs are rated to 5.5 V so that they take 5 V logic, and no board drives them with more. */
    private static final double MAX_LOGIC_LEVEL = 5;

    private static final double RAIL_TOLERANCE = 1.05;

    /** 3.3 and 3.6 V are one logic level. */
    private static final double SAME_LEVEL = 1.15;

    /** A driven low is at most this, whatever more the original would have accepted. */
    private static final double DRIVEN_LOW = 0.4;

    @Override
    public void run(Swap swap, Report report) {
        highLevel(swap, report);
        if (report.remarks().isEmpty()) {
            printedLevel(swap, report);
        }
        lowLevel(swap, report);
    }

    private void highLevel(Swap swap, Report report) {
        String subject = input + " high level";
        Voltage offered = voltage(swap.system()).orElse(null);
        Voltage wanted = voltage(swap.candidate()).orElse(null);
        if (offered != null && wanted != null) {
            report.compared(high);
            Stress stress = swap.system().isHost() ? offered.on(wanted) : stressOfASystem(offered, wanted);
            if (stress != Stress.NO_UPPER_LIMIT && stress != Stress.NO_LOWER_LIMIT) {
                VoltageRemarks.of(swap, subject, offered, wanted, stress).forEach(report::add);
                return;
            }
            if (offered.appliedLow() < wanted.acceptedLow() * (1 - Voltage.SLACK)) {
                VoltageRemarks.of(swap, subject, offered, wanted, Stress.CORNER_LOW)
                        .forEach(report::add);
                return;
            }
        }
        double limit = Decimals.orNaN(limitOf(swap.candidate()));
        if (offered != null
                && offered.usual() > MAX_USUAL_HIGH
                && !(offered.usual() <= limit)
                && (wanted == null || Double.isNaN(wanted.acceptedHigh()))) {
            String facts = "The %s is %s, and the candidate "
                    .formatted(subject, offered.stated().describe());
            report.add((Double.isNaN(limit)
                            ? Remark.safe(Answer.CHECK, facts + "states no limit for it.")
                            : Remark.safe(Answer.NO, facts + "stands " + Span.text(limit, high) + " at most."))
                    .remedy("Drive the input with 3.3 V, or confirm that it stands more.")
                    .missing(swap.missing(high)));
        } else if ((offered == null) != (wanted == null) && !isAskedOfTheEnable(swap)) {
            report.add(Remark.safe(
                            Answer.CHECK,
                            "The " + subject + " is not stated for " + swap.lacking(offered != null, wanted != null)
                                    + ".")
                    .remedy("Confirm that the backlight's control inputs take the board's logic level.")
                    .missing(swap.missing(high)));
        } else {
            report.unchecked("The range of the " + subject + " is not stated for "
                    + swap.lacking(side -> Span.of(side.spec(high)).isClosed()) + ".");
        }
    }

    /** An input that is not made for 5 V logic needs room for that rail's tolerance below its absolute maximum. */
    private static Stress stressOfASystem(Voltage offered, Voltage wanted) {
        Stress nominal = offered.upTo(MAX_LOGIC_LEVEL).on(wanted);
        return nominal == Stress.CORNER_HIGH
                ? offered.upTo(MAX_LOGIC_LEVEL * RAIL_TOLERANCE).on(wanted)
                : nominal;
    }

    /** One board drives both inputs with one level, so one check is enough. */
    private boolean isAskedOfTheEnable(Swap swap) {
        return high != Spec.ENABLE_HIGH
                && swap.both(side -> side.has(Wire.BL_EN))
                && swap.system().spec(Spec.ENABLE_HIGH).hasNumber()
                        != swap.candidate().spec(Spec.ENABLE_HIGH).hasNumber();
    }

    /** A pin's words, such as "0 to 5 V", say what to apply and not what the input stands, so they give no more than a check. */
    private void printedLevel(Swap swap, Report report) {
        Optional<Double> ours = printed(swap.system());
        Optional<Double> theirs = printed(swap.candidate());
        double offered = ours.orElse(Math.min(
                MAX_LOGIC_LEVEL, Decimals.orNaN(swap.system().spec(high).highest())));
        double wanted = theirs.orElse(Decimals.orNaN(swap.candidate().spec(high).max()));
        boolean higher = (ours.isPresent() || theirs.isPresent()) && offered > wanted * SAME_LEVEL;
        if (higher || (ours.isPresent() && theirs.isPresent() && wanted > offered * SAME_LEVEL)) {
            String from = Span.text(offered, high);
            String to = Span.text(wanted, high);
            report.add(Remark.on(
                            higher ? Question.SAFE : Question.PICTURE,
                            Answer.CHECK,
                            "By the pin tables the %s input gets up to %s, and the candidate takes up to %s."
                                    .formatted(input, from, to))
                    .values(from, to)
                    .remedy("Drive the " + input + " input with " + to + "."));
        }
    }

    private Optional<Double> printed(Side side) {
        return side.wirings().stream()
                .flatMap(wiring -> wires.stream().flatMap(wire -> wiring.carrying(wire.signal()).stream()))
                .flatMap(contact -> Volts.of(contact.pin()).stream())
                .map(volts -> volts.highest().doubleValue())
                .max(Comparator.naturalOrder());
    }

    private void lowLevel(Swap swap, Report report) {
        double driven = Decimals.orNaN(swap.system().spec(low).highest());
        double accepted = Decimals.orNaN(swap.candidate().spec(low).highest());
        if (driven > accepted) {
            String from = Span.text(driven, low);
            String to = Span.text(accepted, low);
            Answer answer = swap.system().isHost() || accepted < DRIVEN_LOW ? swap.unmet() : Answer.YES;
            report.add(Remark.picture(
                            answer,
                            "The %s low level may be up to %s, but the candidate needs %s or less."
                                    .formatted(input, from, to))
                    .values(from, to)
                    .remedy("Keep the " + input + " low level at or below " + to + "."));
        }
    }

    private Optional<Voltage> voltage(Side side) {
        return Optional.of(side.spec(high))
                .filter(SpecValue::hasNumber)
                .map(stated -> Voltage.of(stated, limitOf(side), side.isHost()));
    }

    /** A limit on the logic inputs that is below this input's own range is not about this input. */
    private @Nullable BigDecimal limitOf(Side side) {
        return Stream.of(Spec.ABSOLUTE_CONTROL_VOLTAGE, Spec.ABSOLUTE_INPUT_VOLTAGE)
                .map(spec -> side.spec(spec).max())
                .filter(Objects::nonNull)
                .filter(limit ->
                        !(limit.doubleValue() < Decimals.orNaN(side.spec(high).highest())))
                .findFirst()
                .orElse(null);
    }
}
