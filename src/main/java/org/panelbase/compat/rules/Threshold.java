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
        UNMET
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

    /** The candidate's span must contain the system's. */
    static List<Threshold> containing(Function<Side, Span> span) {
        return List.of(
                atMost(side -> span.apply(side).low()),
                atLeast(side -> span.apply(side).high()));
    }

    /** Spans with nothing in common fail. */
    static List<Threshold> overlapping(Function<Side, Span> span) {
        return List.of(
                new Threshold(
                        Outcome.FAILS,
                        side -> span.apply(side).low(),
                        side -> span.apply(side).high()),
                new Threshold(
                        Outcome.FAILS,
                        side -> -span.apply(side).high(),
                        side -> -span.apply(side).low()));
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
            case UNMET -> system.unmet();
        };
    }

    Threshold fatal() {
        return new Threshold(Outcome.FAILS, demand, allowance);
    }

    Threshold withSlack(double slack) {
        return new Threshold(outcome, demand, side -> allowance.applyAsDouble(side) + slack);
    }

    Threshold where(Predicate<Side> applies) {
        return new Threshold(
                outcome,
                side -> applies.test(side) ? demand.applyAsDouble(side) : Double.NaN,
                side -> applies.test(side) ? allowance.applyAsDouble(side) : Double.NaN);
    }
}
