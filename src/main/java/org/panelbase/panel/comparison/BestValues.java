package org.panelbase.panel.comparison;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panelbase.spec.Better;
import org.panelbase.spec.Bound;
import org.panelbase.spec.Decimals;
import org.panelbase.spec.SpecValue;

/** Picks the best of several values, comparing like with like: one panel's typ never meets another's max. */
final class BestValues {
    private BestValues() {}

    static List<Integer> among(List<SpecValue> values, Better better) {
        List<SpecValue> stated = values.stream().filter(SpecValue::hasNumber).toList();
        Predicate<SpecValue> isBest = switch (better) {
            case HIGHER -> extreme(stated, List.of(Bound.TYP, Bound.MIN, Bound.MAX), Comparator.naturalOrder());
            case LOWER -> extreme(stated, List.of(Bound.TYP, Bound.MAX, Bound.MIN), Comparator.reverseOrder());
            case WIDER -> value -> stated.stream().allMatch(other -> contains(value, other));
            case NEITHER -> value -> false;
        };
        List<Integer> best = IntStream.range(0, values.size())
                .filter(index -> values.get(index).hasNumber() && isBest.test(values.get(index)))
                .boxed()
                .toList();
        return best.size() == stated.size() ? List.of() : best;
    }

    private static Predicate<SpecValue> extreme(
            List<SpecValue> stated, List<Bound> preferred, Comparator<BigDecimal> worseFirst) {
        for (Bound bound : preferred) {
            List<BigDecimal> figures = stated.stream()
                    .flatMap(value -> Stream.ofNullable(value.bound(bound)))
                    .toList();
            if (!figures.isEmpty() && figures.size() == stated.size()) {
                BigDecimal best = Collections.max(figures, worseFirst);
                return value -> Decimals.same(value.bound(bound), best);
            }
        }
        return value -> false;
    }

    private static boolean contains(SpecValue outer, SpecValue inner) {
        return inOrder(outer.min(), inner.min()) && inOrder(inner.max(), outer.max());
    }

    /** A bound that only one side states cannot be judged. */
    private static boolean inOrder(@Nullable BigDecimal lower, @Nullable BigDecimal upper) {
        return (lower == null || upper == null) ? Decimals.same(lower, upper) : lower.compareTo(upper) <= 0;
    }
}
