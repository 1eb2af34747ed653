package org.panelbase.compat.rules;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.panelbase.compat.Side;
import org.panelbase.compat.Verdict;
import org.panelbase.pinout.PinFunction;
import org.panelbase.pinout.Wire;
import org.panelbase.spec.Spec;
import org.panelbase.spec.SpecValue;
import org.panelbase.spec.Unit;

/**
 * The candidate must accept every voltage that a rail may have.
 *
 * @param main whether the rail's limits must be stated; the lesser rails often have only a nominal figure, in the pin table
 */
record Supply(Wire rail, Spec spec, String subject, boolean main) implements Check {
    /** How far from its nominal figure a rail is taken to stray at most, where no limit is stated. */
    private static final double TOLERANCE = 0.1;

    static Check lesserRails() {
        return Check.all(
                new Supply(Wire.IOVDD, Spec.IO_VOLTAGE, "interface supply", false),
                new Supply(Wire.AVDD, Spec.ANALOG_VOLTAGE, "analogue supply", false),
                new Supply(Wire.VSP, Spec.ANALOG_VOLTAGE, "positive analogue supply", false),
                new Supply(Wire.VSN, Spec.NEGATIVE_ANALOG_VOLTAGE, "negative analogue supply", false),
                new Supply(Wire.VGH, Spec.GATE_ON_VOLTAGE, "gate-on supply", false),
                new Supply(Wire.VGL, Spec.GATE_OFF_VOLTAGE, "gate-off supply", false),
                new Supply(Wire.VCOM, Spec.COMMON_VOLTAGE, "common electrode voltage", false),
                new Supply(Wire.TOUCH_VDD, Spec.TOUCH_VOLTAGE, "touch supply", false),
                PinVoltage.check(Wire.TOUCH_AVDD),
                PinVoltage.check(Wire.VBUS),
                PinVoltage.check(Wire.VEDID));
    }

    @Override
    public void run(Swap swap, Report report) {
        if (!swap.both(this::mayHaveRail)) {
            return;
        }
        SpecValue offered = voltage(swap.system());
        SpecValue wanted = voltage(swap.candidate());
        if (!offered.hasNumber() || !wanted.hasNumber()) {
            report.unknown("The " + subject + " is not stated for "
                    + swap.lacking(side -> voltage(side).hasNumber()) + ".");
            return;
        }
        report.compared(spec);
        if (widest(swap.system()).isApartFrom(widest(swap.candidate()))) {
            report.add(nothingInCommon(offered, wanted));
            return;
        }
        if (!swap.both(this::statesLimits)) {
            report.unknown(
                    "The limits of the " + subject + " are not stated for " + swap.lacking(this::statesLimits) + ".");
        }
        if (Span.of(wanted).isExceededBy(Span.of(offered))) {
            report.add(remark(
                    swap.unmet(),
                    offered,
                    wanted,
                    "Outside its range the panel may fail to start, or be overstressed."));
        }
    }

    @Override
    public List<Threshold> thresholds() {
        if (!main) {
            return List.of();
        }
        List<Threshold> all = new ArrayList<>(Threshold.containing(side -> Span.of(voltage(side))));
        all.addAll(Threshold.overlapping(this::widest));
        all.add(Threshold.stated(this::statesLimits));
        return all.stream().map(threshold -> threshold.where(this::mayHaveRail)).toList();
    }

    /** The main rails are compared even where a pin table is missing. */
    private boolean mayHaveRail(Side side) {
        return side.has(rail)
                || rail == Wire.VDD
                || (main && side.spec(spec).hasNumber() && !side.has(PinFunction.LED_STRING));
    }

    private boolean statesLimits(Side side) {
        SpecValue value = voltage(side);
        return (main && !side.isHost())
                ? value.min() != null && value.max() != null
                : Span.of(value).isClosed();
    }

    private Remark nothingInCommon(SpecValue offered, SpecValue wanted) {
        boolean tooHigh = Math.abs(Span.number(offered.nominal())) > Math.abs(Span.number(wanted.nominal()));
        return tooHigh
                ? remark(Verdict.DAMAGING, offered, wanted, "The overvoltage can destroy the panel.")
                : remark(Verdict.INCOMPATIBLE, offered, wanted, "The panel will not run on so little.");
    }

    private Remark remark(Verdict verdict, SpecValue offered, SpecValue wanted, String consequence) {
        String message = "The %s may be %s, but the candidate accepts %s. %s"
                .formatted(subject, offered.describe(), wanted.describe(), consequence);
        return Remark.of(verdict, message)
                .values(offered.describe(), wanted.describe())
                .remedy("Keep the " + subject + " " + Span.of(wanted).asLimit(spec) + ".");
    }

    private SpecValue voltage(Side side) {
        SpecValue stated = side.spec(spec);
        return stated.hasNumber() || main ? stated : inPinTable(side);
    }

    private SpecValue inPinTable(Side side) {
        BigDecimal sign = rail == Wire.VSN || rail == Wire.VGL ? BigDecimal.ONE.negate() : BigDecimal.ONE;
        return PinVoltage.of(side, rail)
                .map(volts -> {
                    BigDecimal one = volts.lowest().multiply(sign);
                    BigDecimal other = volts.highest().multiply(sign);
                    return one.compareTo(other) == 0
                            ? SpecValue.typical(one, Unit.VOLT)
                            : SpecValue.of(one.min(other), null, one.max(other), Unit.VOLT);
                })
                .orElse(SpecValue.ABSENT);
    }

    /** A host's single figure is what it gives, while a datasheet's leaves the tolerance open. */
    private Span widest(Side side) {
        SpecValue value = voltage(side);
        double low = Span.number(value.min());
        double high = Span.number(value.max());
        double typical = Span.number(value.typ());
        double stray = side.isHost() ? 0 : TOLERANCE * Math.abs(typical);
        return new Span(Double.isNaN(low) ? typical - stray : low, Double.isNaN(high) ? typical + stray : high);
    }
}
