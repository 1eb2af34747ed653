package org.panelbase.compat.rules;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.panelbase.compat.Answer;
import org.panelbase.compat.Side;
import org.panelbase.spec.Decimals;
import org.panelbase.spec.Spec;
import org.panelbase.spec.Unit;

/** Whether the candidate's picture is the size of the system's window. */
final class SizeChecks {
    /** Pictures that differ by more than this share are of different size classes: 13.3 and 14 inches differ by 5 %. */
    private static final double SIZE_CLASS = 0.03;

    /** A diagonal is often only the trade size, in tenths of an inch. */
    private static final double DIAGONAL_SLACK = Unit.MM_PER_INCH / 10;

    private record Measure(String subject, ToDoubleFunction<Side> millimetres, double slack) {
        double of(Side side) {
            return millimetres.applyAsDouble(side);
        }

        boolean isKnown(Side side) {
            return of(side) > 0;
        }
    }

    private static final Measure WIDTH =
            new Measure("picture width", side -> side.nominal(Spec.ACTIVE_WIDTH), Replacement.ACTIVE_AREA_SLACK);
    private static final Measure HEIGHT =
            new Measure("picture height", side -> side.nominal(Spec.ACTIVE_HEIGHT), Replacement.ACTIVE_AREA_SLACK);
    private static final Measure DIAGONAL = new Measure("diagonal", SizeChecks::diagonal, DIAGONAL_SLACK);
    private static final List<Measure> MEASURES = List.of(DIAGONAL, WIDTH, HEIGHT);

    private SizeChecks() {}

    static Check sizeClass() {
        Check check = (swap, report) -> {
            MEASURES.stream()
                    .filter(measure -> isAnotherClass(swap, measure))
                    .findFirst()
                    .ifPresent(measure -> report.add(differs(swap, measure, Answer.NO, " It is of another size.")
                            .remedy("Needs another housing.")));
            if (!swap.both(SizeChecks::hasAnySize)) {
                report.add(Remark.fit(
                                Answer.UNKNOWN, "No size is stated for " + swap.lacking(SizeChecks::hasAnySize) + ".")
                        .remedy("Hold the candidate's outline against the room in the housing.")
                        .missing(swap.missing(Spec.OUTLINE_WIDTH, Spec.OUTLINE_HEIGHT)));
            }
        };
        return check.indexedBy(Stream.concat(
                        MEASURES.stream()
                                .flatMap(measure ->
                                        Stream.of(Threshold.atMost(measure::of), Threshold.atLeast(measure::of)))
                                .map(end -> end.withShare(SIZE_CLASS).meaning(Threshold.Outcome.MISFIT)),
                        Stream.of(Threshold.stated(SizeChecks::hasAnySize).meaning(Threshold.Outcome.CHECK)))
                .toList());
    }

    /** A host that states no picture size takes any. */
    static Check activeArea() {
        Check check = (swap, report) -> {
            if (settlesTheFit(swap)) {
                return;
            }
            Predicate<Side> complete = side -> WIDTH.isKnown(side) && HEIGHT.isKnown(side);
            Optional<Measure> differing = (swap.both(complete) ? List.of(WIDTH, HEIGHT) : MEASURES)
                    .stream()
                            .filter(measure -> Math.abs(measure.of(swap.candidate()) - measure.of(swap.system()))
                                    > measure.slack())
                            .findFirst();
            report.compared(Spec.ACTIVE_WIDTH, Spec.ACTIVE_HEIGHT);
            if (differing.isPresent()) {
                report.add(differs(swap, differing.get(), swap.unmet(), "")
                        .remedy("The window must suit the candidate's picture."));
            } else if (!swap.both(complete.or(Side::isHost))) {
                report.add(Remark.fit(Answer.CHECK, "The active area is not stated for " + swap.lacking(complete) + ".")
                        .remedy("Compare the two drawings.")
                        .missing(swap.missing(Spec.ACTIVE_WIDTH, Spec.ACTIVE_HEIGHT)));
            }
        };
        return check.indexedBy(Stream.of(WIDTH, HEIGHT)
                .flatMap(measure -> Threshold.equal(measure::of, measure.slack()).stream())
                .toList());
    }

    /** A panel of another size, or of none that is known, has one finding for it. */
    static boolean settlesTheFit(Swap swap) {
        return MEASURES.stream().anyMatch(measure -> isAnotherClass(swap, measure))
                || !swap.both(SizeChecks::hasAnySize);
    }

    private static boolean hasAnySize(Side side) {
        return MEASURES.stream().anyMatch(measure -> measure.isKnown(side))
                || side.spec(Spec.OUTLINE_WIDTH).hasNumber()
                || side.spec(Spec.OUTLINE_HEIGHT).hasNumber();
    }

    private static boolean isAnotherClass(Swap swap, Measure measure) {
        double own = measure.of(swap.system());
        return Math.abs(measure.of(swap.candidate()) - own) > Math.abs(own) * SIZE_CLASS;
    }

    private static Remark differs(Swap swap, Measure measure, Answer answer, String consequence) {
        String from = text(measure, swap.system());
        String to = text(measure, swap.candidate());
        return Remark.fit(
                        answer,
                        "The candidate's %s is %s, against %s for %s.%s"
                                .formatted(measure.subject(), to, from, swap.systemName(), consequence))
                .values(from, to);
    }

    private static String text(Measure measure, Side side) {
        return measure.equals(DIAGONAL)
                ? Decimals.text(Decimals.rounded(measure.of(side) / Unit.MM_PER_INCH, 1)) + " in"
                : Span.text(measure.of(side), Spec.ACTIVE_WIDTH);
    }

    private static double diagonal(Side side) {
        double measured = Math.hypot(side.nominal(Spec.ACTIVE_WIDTH), side.nominal(Spec.ACTIVE_HEIGHT));
        return Double.isNaN(measured) ? side.nominal(Spec.DIAGONAL) : measured;
    }
}
