package org.panelbase.compat.rules;

import java.util.ArrayList;
import java.util.List;
import org.panelbase.compat.Side;
import org.panelbase.compat.Verdict;
import org.panelbase.spec.Spec;
import org.panelbase.spec.SpecValue;

/**
 * The candidate must accept the whole range that the system may apply.
 *
 * @param subject what the value is, to follow "the"
 * @param consequence what happens outside the range
 */
record Within(Spec spec, String subject, String consequence, Weight weight) implements Check {

    enum Weight {
        /** There is no picture without it: a gap makes the verdict unknown, and ranges with nothing in common fail. */
        VITAL,
        /** A gap is only listed. */
        ORDINARY,
        /** Like ordinary, but less is always accepted. */
        CEILING
    }

    static Within vital(Spec spec, String subject, String consequence) {
        return new Within(spec, subject, consequence, Weight.VITAL);
    }

    static Within ceiling(Spec spec, String subject, String consequence) {
        return new Within(spec, subject, consequence, Weight.CEILING);
    }

    static Within of(Spec spec, String subject, String consequence) {
        return new Within(spec, subject, consequence, Weight.ORDINARY);
    }

    @Override
    public void run(Swap swap, Report report) {
        Span applied = span(swap.system());
        Span accepted = span(swap.candidate());
        if (weight == Weight.VITAL && !swap.both(side -> span(side).isClosed())) {
            report.unknown("The range of the " + subject + " is not stated for "
                    + swap.lacking(side -> span(side).isClosed()) + ".");
        } else if (!applied.canBeComparedWith(accepted)) {
            report.unchecked("The " + subject + " is not stated for "
                    + swap.lacking(side -> side.spec(spec).hasNumber()) + ".");
            return;
        }
        report.compared(spec);
        if (weight == Weight.ORDINARY && Double.isNaN(applied.high()) != Double.isNaN(accepted.high())) {
            report.unchecked("The upper limit of the " + subject + " is not stated for "
                    + swap.lacking(side -> !Double.isNaN(span(side).high())) + ".");
        }
        if (weight == Weight.ORDINARY && Double.isNaN(applied.low()) != Double.isNaN(accepted.low())) {
            report.unchecked("The lower limit of the " + subject + " is not stated for "
                    + swap.lacking(side -> !Double.isNaN(span(side).low())) + ".");
        }
        if (accepted.isExceededBy(applied) || accepted.isApartFrom(applied)) {
            boolean hopeless = weight == Weight.VITAL && accepted.isApartFrom(applied);
            String from = swap.system().spec(spec).describe();
            String to = swap.candidate().spec(spec).describe();
            String message = "The %s may be %s, but the candidate accepts %s. %s"
                    .formatted(subject, inASentence(from), inASentence(to), consequence);
            report.add(Remark.of(hopeless ? Verdict.INCOMPATIBLE : swap.unmet(), message)
                    .values(from, to)
                    .remedy("Keep the " + subject + " " + accepted.asLimit(spec) + "."));
        }
    }

    @Override
    public List<Threshold> thresholds() {
        List<Threshold> all = new ArrayList<>(Threshold.containing(this::span));
        if (weight == Weight.VITAL) {
            all.addAll(Threshold.overlapping(this::span));
            all.add(Threshold.stated(side -> span(side).isClosed()));
        }
        return all;
    }

    private static String inASentence(String value) {
        return value.replaceFirst("^max ", "up to ").replaceFirst("^min ", "as little as ");
    }

    private Span span(Side side) {
        SpecValue value = side.spec(spec);
        return weight == Weight.CEILING ? new Span(Double.NaN, Span.number(value.highest())) : Span.of(value);
    }
}
