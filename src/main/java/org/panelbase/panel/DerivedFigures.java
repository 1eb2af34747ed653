package org.panelbase.panel;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.panelbase.spec.Decimals;
import org.panelbase.spec.Spec;
import org.panelbase.spec.SpecValue;
import org.panelbase.spec.TradeSize;
import org.panelbase.spec.Unit;

/** Computes the {@code derived.*} specs. Each says in its condition what it was computed from. */
public final class DerivedFigures {
    private static final int COLOURS = 3;
    private static final double MAX_SHOWN_FIGURE = 1e9;

    private final Panel panel;
    private final Map<Spec, SpecValue> figures = new EnumMap<>(Spec.class);

    private DerivedFigures(Panel panel) {
        this.panel = panel;
    }

    public static Map<Spec, SpecValue> of(Panel panel) {
        var derived = new DerivedFigures(panel);
        derived.size();
        derived.gamut();
        derived.uniformity();
        derived.linkLoad();
        return derived.figures;
    }

    /** The panel's own specs and the derived ones. */
    public static Map<Spec, SpecValue> withPrinted(Panel panel) {
        Map<Spec, SpecValue> all = of(panel);
        all.putAll(panel.specs());
        return all;
    }

    private void size() {
        Optional<Double> active = diagonal(Spec.ACTIVE_WIDTH, Spec.ACTIVE_HEIGHT);
        String basis = active.isPresent() ? "from the active area" : "from the stated diagonal";
        active.or(() -> panel.figure(Spec.DIAGONAL)).ifPresent(millimetres -> {
            BigDecimal sold = active.isPresent()
                    ? TradeSize.ofArea(
                            panel.figure(Spec.ACTIVE_WIDTH).orElseThrow(),
                            panel.figure(Spec.ACTIVE_HEIGHT).orElseThrow())
                    : TradeSize.ofDiagonal(millimetres);
            put(Spec.SIZE, sold.doubleValue(), 1, basis);
            double inches = millimetres / Unit.MM_PER_INCH;
            diagonal(Spec.PIXELS_HORIZONTAL, Spec.PIXELS_VERTICAL)
                    .ifPresent(pixels -> put(Spec.DENSITY, pixels / inches, 0, basis));
        });
    }

    private void gamut() {
        Gamut.of(panel).ifPresent(gamut -> {
            put(Spec.GAMUT_AREA, 100 * gamut.areaAgainstSrgb(), 0, "CIE 1931 xy");
            put(Spec.SRGB_COVERAGE, 100 * gamut.srgbCoverage(), 0, "CIE 1931 xy");
        });
    }

    private void uniformity() {
        BigDecimal percent = panel.spec(Spec.UNIFORMITY_PERCENT).lowest();
        BigDecimal ratio = panel.spec(Spec.UNIFORMITY_RATIO).highest();
        if (percent != null) {
            put(
                    Spec.UNIFORMITY,
                    percent.doubleValue(),
                    0,
                    panel.spec(Spec.UNIFORMITY_PERCENT).condition());
        } else if (ratio != null) {
            put(
                    Spec.UNIFORMITY,
                    100 / ratio.doubleValue(),
                    0,
                    panel.spec(Spec.UNIFORMITY_RATIO).condition());
        }
    }

    private void linkLoad() {
        panel.figure(Spec.COLOR_DEPTH)
                .flatMap(depth -> PixelRate.megahertz(panel).map(clock -> clock * COLOURS * depth / 1000))
                .ifPresent(gigabits -> put(Spec.LINK_LOAD, gigabits, 2, "whole pixel clock × bits per pixel"));
    }

    private Optional<Double> diagonal(Spec width, Spec height) {
        return panel.figure(width).flatMap(across -> panel.figure(height).map(down -> Math.hypot(across, down)));
    }

    private void put(Spec spec, double figure, int places, @Nullable String basis) {
        if (figure > 0 && figure < MAX_SHOWN_FIGURE) {
            figures.put(
                    spec,
                    SpecValue.typical(Decimals.rounded(figure, places), spec.unit())
                            .withCondition(basis));
        }
    }
}
