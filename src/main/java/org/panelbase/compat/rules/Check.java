package org.panelbase.compat.rules;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.panelbase.compat.Side;

/** The logic of a {@link Rule}. */
@FunctionalInterface
interface Check {
    void run(Swap swap, Report report);

    /** The part of its logic that a database can apply to many candidates at once. */
    default List<Threshold> thresholds() {
        return List.of();
    }

    static Check all(Check... checks) {
        return new Check() {
            @Override
            public void run(Swap swap, Report report) {
                for (Check check : checks) {
                    check.run(swap, report);
                }
            }

            @Override
            public List<Threshold> thresholds() {
                return Arrays.stream(checks)
                        .flatMap(check -> check.thresholds().stream())
                        .toList();
            }
        };
    }

    /** This check, with thresholds that say the same as its logic does, or less. */
    default Check indexedBy(List<Threshold> thresholds) {
        Check inner = this;
        return new Check() {
            @Override
            public void run(Swap swap, Report report) {
                inner.run(swap, report);
            }

            @Override
            public List<Threshold> thresholds() {
                return thresholds;
            }
        };
    }

    /** This check, for swaps in which both sides have what it is about. */
    default Check where(Predicate<Side> applies) {
        Check inner = this;
        return new Check() {
            @Override
            public void run(Swap swap, Report report) {
                if (swap.both(applies)) {
                    inner.run(swap, report);
                }
            }

            @Override
            public List<Threshold> thresholds() {
                return inner.thresholds().stream()
                        .map(threshold -> threshold.where(applies))
                        .toList();
            }
        };
    }
}
