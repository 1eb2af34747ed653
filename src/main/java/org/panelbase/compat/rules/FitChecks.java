package org.panelbase.compat.rules;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.panelbase.compat.Verdict;
import org.panelbase.spec.Spec;

/** Whether the candidate goes where the original was. */
final class FitChecks {
    /** Millimetres. A frame that is smaller by more than this no longer sits on the original's supports. */
    private static final double PLAY = 1;

    private static final String TOO_LARGE = "It may not go into the housing.";

    private FitChecks() {}

    static Check noLarger() {
        return Check.all(
                AtMost.of(Spec.OUTLINE_WIDTH, "outline width", TOO_LARGE, "Needs %s of width."),
                AtMost.of(Spec.OUTLINE_HEIGHT, "outline height", TOO_LARGE, "Needs %s of height."));
    }

    static Check noThicker() {
        return AtMost.of(Spec.THICKNESS, "thickness", TOO_LARGE, "Needs %s of depth.");
    }

    static Check noSmaller() {
        Check check = FitChecks::compareSmaller;
        return check.indexedBy(Stream.of(Spec.OUTLINE_WIDTH, Spec.OUTLINE_HEIGHT)
                .map(spec -> Threshold.atLeast(
                                side -> Span.number(side.spec(spec).nominal()))
                        .withSlack(PLAY))
                .toList());
    }

    private static void compareSmaller(Swap swap, Report report) {
        for (Spec spec : List.of(Spec.OUTLINE_WIDTH, Spec.OUTLINE_HEIGHT)) {
            double original = Span.number(swap.system().spec(spec).nominal());
            double candidate = Span.number(swap.candidate().spec(spec).nominal());
            if (candidate < original - PLAY) {
                String from = Span.text(original, spec);
                String to = Span.text(candidate, spec);
                String message = "The candidate's %s is %s, against %s for the original. The mounting may not hold it."
                        .formatted(spec.label().toLowerCase(Locale.ROOT), to, from);
                report.add(Remark.of(Verdict.CONDITIONAL, message)
                        .values(from, to)
                        .remedy("Needs spacers or other brackets."));
            }
        }
    }
}
