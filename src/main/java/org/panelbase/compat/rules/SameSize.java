package org.panelbase.compat.rules;

import java.util.List;
import java.util.stream.Stream;
import org.panelbase.compat.Side;
import org.panelbase.spec.Decimals;
import org.panelbase.spec.Spec;

/**
 * The candidate's width and height must be the system's. A host that states none takes any.
 *
 * @param slack the difference that does not count, in the specs' unit
 * @param vital whether a gap makes the verdict unknown
 */
record SameSize(Spec width, Spec height, double slack, boolean vital, String subject, String remedy) implements Check {

    @Override
    public void run(Swap swap, Report report) {
        if (!swap.both(this::isStated)) {
            String gap = "The " + subject + " is not stated for " + swap.lacking(this::isStated) + ".";
            boolean takesAny = swap.system().isHost() && isStated(swap.candidate());
            if (vital && !takesAny) {
                report.unknown(gap);
            } else {
                report.unchecked(gap);
            }
            return;
        }
        report.compared(width, height);
        if (ends().anyMatch(end -> end.isCrossed(swap.system(), swap.candidate()))) {
            String from = text(swap.system());
            String to = text(swap.candidate());
            String message =
                    "The candidate's %s is %s, against %s for %s.".formatted(subject, to, from, swap.systemName());
            report.add(Remark.of(swap.unmet(), message).values(from, to).remedy(remedy.formatted(to)));
        }
    }

    @Override
    public List<Threshold> thresholds() {
        Stream<Threshold> gap =
                vital ? Stream.of(Threshold.stated(side -> side.isHost() || isStated(side))) : Stream.empty();
        return Stream.concat(ends(), gap).toList();
    }

    private Stream<Threshold> ends() {
        return Stream.of(width, height)
                .flatMap(spec -> Threshold.equal(side -> figure(side, spec), slack).stream())
                .map(threshold -> threshold.where(this::isStated));
    }

    private boolean isStated(Side side) {
        return side.spec(width).hasNumber() && side.spec(height).hasNumber();
    }

    private String text(Side side) {
        return Decimals.text(Decimals.rounded(figure(side, width), 3)) + " × "
                + Span.text(figure(side, height), height);
    }

    private static double figure(Side side, Spec spec) {
        return Span.number(side.spec(spec).nominal());
    }
}
