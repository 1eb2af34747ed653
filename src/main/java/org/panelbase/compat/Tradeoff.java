package org.panelbase.compat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.panelbase.panel.Panel;
import org.panelbase.spec.Better;
import org.panelbase.spec.Bound;
import org.panelbase.spec.Spec;
import org.panelbase.spec.SpecValue;

/** A figure that gets better or worse with another panel. */
public record Tradeoff(Spec spec, String label, String from, String to, boolean better) {
    private static final List<Spec> WEIGHED = List.of(
            Spec.LUMINANCE,
            Spec.CONTRAST,
            Spec.NTSC,
            Spec.RESPONSE_TIME,
            Spec.VIEW_LEFT,
            Spec.VIEW_UP,
            Spec.PIXELS_HORIZONTAL,
            Spec.FRAME_RATE,
            Spec.COLOR_DEPTH,
            Spec.TOTAL_POWER,
            Spec.WEIGHT,
            Spec.THICKNESS,
            Spec.LED_LIFE);

    public static List<Tradeoff> between(Panel original, Panel candidate) {
        return WEIGHED.stream()
                .flatMap(spec -> of(spec, original.spec(spec), candidate.spec(spec)).stream())
                .toList();
    }

    /** Compares like with like, since a typical figure against a limit says nothing. Empty if they are equal. */
    public static Optional<Tradeoff> of(Spec spec, SpecValue from, SpecValue to) {
        for (Bound bound : List.of(Bound.TYP, Bound.MIN, Bound.MAX)) {
            BigDecimal before = from.bound(bound);
            BigDecimal after = to.bound(bound);
            if (before != null && after != null) {
                int rise = after.compareTo(before);
                boolean better = (rise > 0) == (spec.better() == Better.HIGHER);
                return rise == 0
                        ? Optional.empty()
                        : Optional.of(new Tradeoff(spec, spec.label(), text(before, spec), text(after, spec), better));
            }
        }
        return Optional.empty();
    }

    private static String text(BigDecimal figure, Spec spec) {
        return SpecValue.typical(figure, spec.unit()).describe();
    }
}
