package org.panelbase.app.lookalikes;

import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panelbase.compat.Tradeoff;
import org.panelbase.panel.PictureFigures;
import org.panelbase.spec.Spec;
import org.panelbase.spec.SpecValue;

/** What gets better or worse in the figures that look-alikes are ordered by. */
final class PictureTradeoffs {
    /** Less than this share is how makers round: 59 Hz or 60, 98 % of sRGB or 100. */
    private static final double LEAST_CHANGE = 0.04;

    private static final Set<Spec> OWN = EnumSet.of(Spec.PIXELS_HORIZONTAL, Spec.FRAME_RATE, Spec.GAMUT_AREA);

    private PictureTradeoffs() {}

    /** Those of the picture, then the others that say something else. */
    static List<Tradeoff> between(PictureFigures from, PictureFigures to, List<Tradeoff> others) {
        return Stream.concat(
                        Stream.of(
                                        resolution(from, to),
                                        figure(Spec.FRAME_RATE, from.refreshHz(), to.refreshHz()),
                                        figure(Spec.GAMUT_AREA, from.gamutArea(), to.gamutArea()))
                                .flatMap(Optional::stream),
                        others.stream().filter(other -> !OWN.contains(other.spec())))
                .toList();
    }

    private static Optional<Tradeoff> resolution(PictureFigures from, PictureFigures to) {
        long before = from.pixelCount();
        long after = to.pixelCount();
        return before == 0 || after == 0 || before == after
                ? Optional.empty()
                : Optional.of(new Tradeoff(
                        Spec.PIXELS_HORIZONTAL, "Resolution", from.resolution(), to.resolution(), after > before));
    }

    private static Optional<Tradeoff> figure(Spec spec, @Nullable BigDecimal from, @Nullable BigDecimal to) {
        return from == null || to == null || to.subtract(from).abs().doubleValue() < LEAST_CHANGE * from.doubleValue()
                ? Optional.empty()
                : Tradeoff.of(spec, SpecValue.typical(from, spec.unit()), SpecValue.typical(to, spec.unit()));
    }
}
