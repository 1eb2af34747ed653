package org.panelbase.compat.rules;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.panelbase.compat.EdpRates;
import org.panelbase.compat.Side;
import org.panelbase.compat.Verdict;
import org.panelbase.spec.Decimals;
import org.panelbase.spec.Spec;

/** Whether the lanes are fast enough for the candidate's picture. */
final class RateChecks {
    private RateChecks() {}

    static Check edp() {
        Check check = RateChecks::edpRate;
        return check.indexedBy(List.of(new Threshold(
                Threshold.Outcome.UNMET,
                side -> side.lanes() > 0
                        ? side.linkLoad().orElse(Double.NaN) / EdpRates.capacity(side.lanes(), 1)
                        : Double.NaN,
                side -> side.lanes() > 0 ? rateOf(side).orElse(Double.NaN) : Double.NaN)));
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
                        LinkChecks.laneCount(lanes),
                        gigabits(rate));
        Verdict verdict =
                needed.isEmpty() ? Verdict.INCOMPATIBLE : known.isPresent() ? swap.unmet() : Verdict.CONDITIONAL;
        report.add(Remark.of(verdict, message)
                .values(gigabits(capacity), gigabits(load.getAsDouble()))
                .remedy(needed.map(least -> "The source and the cable must run at " + gigabits(least) + " a lane.")
                        .orElse("Needs more lanes.")));
    }

    /** DSI and V-by-One negotiate nothing, and only a system that states its rate can be held to it. */
    static void fixedRate(Swap swap, Report report) {
        Side candidate = swap.candidate();
        double offered = Span.number(swap.system().spec(Spec.LINK_RATE).highest());
        double needed = Span.number(candidate.spec(Spec.LINK_RATE).lowest());
        if (Double.isNaN(needed) && candidate.lanes() > 0) {
            needed = candidate.linkLoad().orElse(Double.NaN) / candidate.lanes();
        }
        if (Double.isNaN(offered + needed)) {
            report.unchecked("The rate per lane is not known for "
                    + (Double.isNaN(offered) ? swap.systemName() : "the candidate") + ".");
            return;
        }
        report.compared(Spec.LINK_RATE, Spec.PIXEL_CLOCK, Spec.COLOR_DEPTH);
        if (needed > offered) {
            String message = "The candidate needs at least %s a lane, and the system is known to reach %s."
                    .formatted(gigabits(needed), gigabits(offered));
            report.add(Remark.of(swap.unmet(), message)
                    .values(gigabits(offered), gigabits(needed))
                    .remedy("The source and the cable must run at " + gigabits(needed)
                            + " a lane, and more for the link's overhead."));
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
}
