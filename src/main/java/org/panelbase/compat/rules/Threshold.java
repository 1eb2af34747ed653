package org.panelbase.compat.rules;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.panelbase.compat.Side;
import org.panelbase.compat.Verdict;

/**
 * A rule reduced to two numbers, so that a database can apply it: it is crossed where a candidate's demand exceeds a
 * system's allowance. Either is NaN where it is not known.
 */
public record Threshold(Outcome outcome, ToDoubleFunction<Side> demand, ToDoubleFunction<Side> allowance) {
    /** What crossing it means at the least. */
    public enum Outcome {
        FAILS,
        UNKNOWN,
        /** A check between datasheets, and a refusal on the user's own host. */
        UNMET,
        /** Like unmet, in a way that no check mends: the panel is of another size. */
        MISFIT,
        CHECK
    }

    /** The candidate's figure must be at most the system's. */
    static Threshold atMost(ToDoubleFunction<Side> figure) {
        return new Threshold(Outcome.UNMET, figure, figure);
    }

    static Threshold atLeast(ToDoubleFunction<Side> figure) {
        return atMost(side -> -figure.applyAsDouble(side));
    }

    static List<Threshold> equal(ToDoubleFunction<Side> figure, double slack) {
        return List.of(atMost(figure).withSlack(slack), atLeast(figure).withSlack(slack));
    }

    /** What the candidate accepts must contain what the system applies. */
    static List<Threshold> containing(Function<Side, Span> accepted, Function<Side, Span> applied) {
        return List.of(
                new Threshold(
                        Outcome.UNMET,
                        side -> accepted.apply(side).low(),
                        side -> applied.apply(side).low()),
                new Threshold(
                        Outcome.UNMET,
                        side -> -accepted.apply(side).high(),
                        side -> -applied.apply(side).high()));
    }

    /** Spans with nothing in common fail. */
    static List<Threshold> overlapping(Function<Side, Span> accepted, Function<Side, Span> applied) {
        return List.of(
                new Threshold(
                        Outcome.FAILS,
                        side -> accepted.apply(side).low(),
                        side -> applied.apply(side).high()),
                new Threshold(
                        Outcome.FAILS,
                        side -> -accepted.apply(side).high(),
                        side -> -applied.apply(side).low()));
    }

    /** Crossed if either side lacks a fact. */
    static Threshold stated(Predicate<Side> has) {
        return new Threshold(Outcome.UNKNOWN, side -> has.test(side) ? 0 : 1, side -> has.test(side) ? 0 : -1);
    }

    public boolean isCrossed(Side system, Side candidate) {
        return demand.applyAsDouble(candidate) > allowance.applyAsDouble(system);
    }

    /** The best that a candidate which crosses it can be. */
    public Verdict bestVerdictIn(Side system) {
        return switch (outcome) {
            case FAILS -> Verdict.INCOMPATIBLE;
            case UNKNOWN -> Verdict.UNKNOWN;
            case UNMET, MISFIT -> system.unmet();
            case CHECK -> Verdict.CONDITIONAL;
        };
    }

    Threshold meaning(Outcome other) {
        return new Threshold(other, demand, allowance);
    }

    /** With an allowance that is greater by this share of itself. */
    Threshold withShare(double share) {
        return new Threshold(outcome, demand, side -> {
            double own = allowance.applyAsDouble(side);
            return own + Math.abs(own) * share;
        });
    }

    Threshold withSlack(double slack) {
        return new Threshold(outcome, demand, side -> allowance.applyAsDouble(side) + slack);
    }

    /** Two thresholds, of which one is crossed where this is, and the system or the candidate is of that kind. */
    List<Threshold> whereEither(Predicate<Side> applies) {
        Threshold both = where(applies);
        return List.of(new Threshold(outcome, both.demand, allowance), new Threshold(outcome, demand, both.allowance));
    }

    Threshold where(Predicate<Side> applies) {
        return new Threshold(
                outcome,
                side -> applies.test(side) ? demand.applyAsDouble(side) : Double.NaN,
                side -> applies.test(side) ? allowance.applyAsDouble(side) : Double.NaN);
    }
}
