package org.panelbase.compat.rules;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.panelbase.compat.EdpRates;
import org.panelbase.compat.Side;
import org.panelbase.compat.Verdict;
import org.panelbase.pinout.Bus;
import org.panelbase.pinout.Wire;
import org.panelbase.spec.Decimals;
import org.panelbase.spec.Spec;

/** Whether the system's video link can carry the candidate's picture. */
final class LinkChecks {
    private LinkChecks() {}

    static Check sameInterface() {
        Check check = LinkChecks::interfaceType;
        return check.indexedBy(Threshold.equal(LinkChecks::busNumber, 0).stream()
                .map(Threshold::fatal)
                .toList());
    }

    static Check enoughRate() {
        Check check = LinkChecks::edpRate;
        return check.indexedBy(List.of(new Threshold(
                Threshold.Outcome.UNMET,
                side -> side.lanes() > 0
                        ? side.linkLoad().orElse(Double.NaN) / EdpRates.capacity(side.lanes(), 1)
                        : Double.NaN,
                side -> side.lanes() > 0 ? rateOf(side).orElse(Double.NaN) : Double.NaN)));
    }

    private static double busNumber(Side side) {
        Bus bus = side.bus();
        return bus == null ? Double.NaN : List.of(Bus.values()).indexOf(bus);
    }

    private static void interfaceType(Swap swap, Report report) {
        Bus from = swap.system().bus();
        Bus to = swap.candidate().bus();
        if (from == null || to == null) {
            report.unknown("The interface is not known for " + swap.lacking(side -> side.bus() != null) + ".");
            return;
        }
        report.compared(Spec.INTERFACE_TYPE);
        Bus statedFrom = Objects.requireNonNullElse(swap.system().statedBus(), from);
        Bus statedTo = Objects.requireNonNullElse(swap.candidate().statedBus(), to);
        if (from != to) {
            report.add(Remark.of(
                            Verdict.INCOMPATIBLE,
                            "The system sends %s, but the candidate takes %s. There is no picture."
                                    .formatted(from.label(), to.label()))
                    .values(from.label(), to.label())
                    .remedy("Needs an active converter."));
        } else if (statedFrom != statedTo) {
            String message = "The pins of both read as %s, but the interfaces are stated as %s and %s."
                    .formatted(from.label(), statedFrom.label(), statedTo.label());
            report.add(Remark.of(Verdict.UNKNOWN, message)
                    .values(statedFrom.label(), statedTo.label())
                    .remedy("Correct the interface or the pin table."));
        }
    }

    static void lanes(Swap swap, Report report) {
        Bus bus = swap.system().bus();
        int from = swap.system().lanes();
        int to = swap.candidate().lanes();
        if (bus == null
                || bus == Bus.LVDS
                || bus == Bus.RGB
                || bus != swap.candidate().bus()
                || from == 0
                || to == 0) {
            return;
        }
        report.compared(Spec.LANES);
        String facts = "The system drives %s, and the candidate has %s.".formatted(laneCount(from), laneCount(to));
        if (to > from) {
            report.add(Remark.of(Verdict.INCOMPATIBLE, facts + " It cannot show its picture on fewer.")
                    .values(laneCount(from), laneCount(to))
                    .remedy("Needs a " + to + "-lane source and a " + to + "-lane cable."));
        } else if (to < from && bus != Bus.EDP) {
            report.add(Remark.of(Verdict.CONDITIONAL, facts + " This link does not adapt by itself.")
                    .values(laneCount(from), laneCount(to))
                    .remedy("Set the source to " + laneCount(to) + "."));
        }
    }

    private static void edpRate(Swap swap, Report report) {
        int lanes = Math.min(swap.system().lanes(), swap.candidate().lanes());
        OptionalDouble load = swap.candidate().linkLoad();
        if (lanes <= 0) {
            return;
        }
        if (load.isEmpty()) {
            String gap = "The candidate has no pixel clock and no EDID to work out its data rate from.";
            if (sendsAsManyPixels(swap)) {
                report.unchecked(gap);
            } else {
                report.unknown(gap);
            }
            return;
        }
        report.compared(Spec.PIXEL_CLOCK, Spec.COLOR_DEPTH, Spec.LINK_RATE);
        Optional<Double> known = rateOf(swap.system());
        double rate = known.orElse(EdpRates.slowest());
        double capacity = EdpRates.capacity(lanes, rate);
        double statedNeed = Span.number(swap.candidate().spec(Spec.LINK_RATE).lowest());
        if (load.getAsDouble() <= capacity && !(statedNeed > rate)) {
            return;
        }
        Optional<Double> needed =
                EdpRates.leastFor(load.getAsDouble(), lanes).map(least -> statedNeed > least ? statedNeed : least);
        String message = "The candidate sends %s of video%s, and the system is known to carry %s (%s at %s)."
                .formatted(
                        gigabits(load.getAsDouble()),
                        statedNeed > rate ? " at " + gigabits(statedNeed) + " a lane" : "",
                        gigabits(capacity),
                        laneCount(lanes),
                        gigabits(rate));
        Verdict verdict =
                needed.isEmpty() ? Verdict.INCOMPATIBLE : known.isPresent() ? swap.unmet() : Verdict.CONDITIONAL;
        report.add(Remark.of(verdict, message)
                .values(gigabits(capacity), gigabits(load.getAsDouble()))
                .remedy(needed.map(least -> "The source and the cable must run at " + gigabits(least) + " a lane.")
                        .orElse("Needs more lanes.")));
    }

    static void initialisation(Swap swap, Report report) {
        if (swap.candidate().bus() == Bus.DSI || swap.candidate().has(Wire.CS)) {
            report.unchecked("Such a panel usually needs its own start-up commands, which are not recorded.");
        }
    }

    static void edidIdentity(Swap swap, Report report) {
        Optional<String> from = swap.system().edid().map(edid -> edid.identity().productId());
        Optional<String> to =
                swap.candidate().edid().map(edid -> edid.identity().productId());
        if (from.isPresent() && to.isPresent() && !from.equals(to)) {
            report.add(Remark.note(
                            "The EDID names product %s instead of %s. Some firmware accepts only panels that it knows."
                                    .formatted(to.get(), from.get()))
                    .values(from.get(), to.get()));
        }
    }

    /** Whether the system is known to drive a picture that is at least as large as the candidate's. */
    private static boolean sendsAsManyPixels(Swap swap) {
        return Stream.of(Spec.PIXELS_HORIZONTAL, Spec.PIXELS_VERTICAL)
                .allMatch(spec -> Span.number(swap.system().spec(spec).nominal())
                        >= Span.number(swap.candidate().spec(spec).nominal()));
    }

    /** The stated rate, else the least that the original needs. */
    private static Optional<Double> rateOf(Side system) {
        return Optional.ofNullable(system.spec(Spec.LINK_RATE).highest())
                .map(BigDecimal::doubleValue)
                .or(() -> system.isHost() ? Optional.empty() : EdpRates.leastFor(system));
    }

    private static String gigabits(double figure) {
        return Decimals.text(Decimals.rounded(figure, 2)) + " Gbit/s";
    }

    private static String laneCount(int lanes) {
        return lanes == 1 ? "1 lane" : lanes + " lanes";
    }
}
