package org.panelbase.compat.rules;

import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.panelbase.compat.Side;

/**
 * A rule reduced to two numbers: where a candidate's demand exceeds a system's allowance, a figure is
 * {@linkplain Swap#unmet() unmet}, or worse. Either is NaN where it is not known.
 */
public record Threshold(ToDoubleFunction<Side> demand, ToDoubleFunction<Side> allowance) {

    /** The candidate's figure must be at most the system's. */
    static Threshold atMost(ToDoubleFunction<Side> figure) {
        return new Threshold(figure, figure);
    }

    static Threshold atLeast(ToDoubleFunction<Side> figure) {
        return atMost(side -> -figure.applyAsDouble(side));
    }

    Threshold where(Predicate<Side> applies) {
        return new Threshold(
                side -> applies.test(side) ? demand.applyAsDouble(side) : Double.NaN,
                side -> applies.test(side) ? allowance.applyAsDouble(side) : Double.NaN);
    }
}
