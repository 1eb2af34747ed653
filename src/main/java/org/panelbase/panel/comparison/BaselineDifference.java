package org.panelbase.panel.comparison;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.panelbase.spec.Better;
import org.panelbase.spec.Bound;
import org.panelbase.spec.Decimals;
import org.panelbase.spec.SpecValue;
import org.panelbase.spec.Unit;
import org.panelbase.text.Coded;

/**
 * How a value differs from the baseline's.
 *
 * @param figures one for each bound that both state, so a typ is never held against a max
 * @param rating absent where neither is better, or the dictionary does not know which is
 */
public record BaselineDifference(
        List<BoundDifference> figures, @Nullable Rating rating) {
    static final BaselineDifference NONE = new BaselineDifference(List.of(), null);

    private static final List<Bound> TYP_FIRST = List.of(Bound.TYP, Bound.MIN, Bound.MAX);

    /** Twice the figure is not twice as much of the thing. */
    private static final Set<Unit> WITHOUT_RATIO = EnumSet.of(Unit.CELSIUS, Unit.PERCENT, Unit.BIT, Unit.DEGREE);

    public enum Rating implements Coded {
        BETTER,
        WORSE
    }

    /**
     * How one bound differs from the same bound of the baseline.
     *
     * @param amount the figure minus the baseline's, in their unit
     * @param percent of the baseline's figure; absent where a ratio means nothing
     */
    public record BoundDifference(
            Bound bound, BigDecimal amount, @Nullable BigDecimal percent) {}

    static BaselineDifference of(SpecValue baseline, SpecValue value, Better better) {
        if (!Objects.equals(baseline.unit(), value.unit())) {
            return NONE;
        }
        var figures = new ArrayList<BoundDifference>();
        for (Bound bound : TYP_FIRST) {
            BigDecimal from = baseline.bound(bound);
            BigDecimal to = value.bound(bound);
            if (from != null && to != null) {
                BigDecimal amount = Decimals.plain(to.subtract(from));
                boolean hasRatio = hasRatio(value.unit(), better) && from.signum() > 0 && to.signum() >= 0;
                figures.add(new BoundDifference(bound, amount, hasRatio ? percent(amount, from) : null));
            }
        }
        List<Integer> best = BestValues.among(List.of(baseline, value), better);
        return new BaselineDifference(
                List.copyOf(figures), best.isEmpty() ? null : best.contains(0) ? Rating.WORSE : Rating.BETTER);
    }

    /** A line for each bound that differs: "typ +50 cd/m² (+16.7 %)". */
    public List<String> describe(@Nullable String unit) {
        String suffix = Unit.PERCENT.symbol().equals(unit) ? " points" : SpecValue.afterFigure(unit);
        return figures.stream()
                .filter(figure -> figure.amount().signum() != 0)
                .map(figure -> figure.bound().code() + " " + signed(figure.amount()) + suffix
                        + (figure.percent() == null || figure.percent().signum() == 0
                                ? ""
                                : " (" + signed(figure.percent()) + " %)"))
                .toList();
    }

    /** A bare number without a better end is a count or a coordinate, such as pins or white x. */
    private static boolean hasRatio(@Nullable String unit, Better better) {
        return unit == null
                ? better != Better.NEITHER
                : WITHOUT_RATIO.stream().map(Unit::symbol).noneMatch(unit::equals);
    }

    private static BigDecimal percent(BigDecimal amount, BigDecimal of) {
        return Decimals.plain(amount.movePointRight(2).divide(of, 1, RoundingMode.HALF_UP));
    }

    private static String signed(BigDecimal number) {
        return (number.signum() > 0 ? "+" : "−") + Decimals.text(number.abs());
    }
}
