package org.panelbase.panel;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panelbase.spec.Decimals;
import org.panelbase.spec.Spec;
import org.panelbase.spec.SpecValue;

/**
 * The few figures that a datasheet and an EDID both can state. Each is absent where it is not stated.
 *
 * @param inches the trade size
 * @param refreshHz a datasheet's typical rate, or that of an EDID's fastest mode
 * @param gamutArea against sRGB, in percent
 * @param srgbCoverage in percent
 */
public record PictureFigures(
        @Nullable BigDecimal inches,
        @Nullable Integer pixelsAcross,
        @Nullable Integer pixelsDown,
        @Nullable String interfaceType,
        @Nullable BigDecimal refreshHz,
        @Nullable BigDecimal gamutArea,
        @Nullable BigDecimal srgbCoverage) {

    public static PictureFigures of(Panel panel) {
        Map<Spec, SpecValue> derived = DerivedFigures.of(panel);
        return new PictureFigures(
                derived.getOrDefault(Spec.SIZE, SpecValue.ABSENT).nominal(),
                panel.figure(Spec.PIXELS_HORIZONTAL).map(Double::intValue).orElse(null),
                panel.figure(Spec.PIXELS_VERTICAL).map(Double::intValue).orElse(null),
                panel.spec(Spec.INTERFACE_TYPE).text(),
                panel.spec(Spec.FRAME_RATE).nominal(),
                derived.getOrDefault(Spec.GAMUT_AREA, SpecValue.ABSENT).nominal(),
                derived.getOrDefault(Spec.SRGB_COVERAGE, SpecValue.ABSENT).nominal());
    }

    /** 0 if the resolution is not stated. */
    public long pixelCount() {
        return pixelsAcross == null || pixelsDown == null ? 0 : (long) pixelsAcross * pixelsDown;
    }

    /** As in "1920 × 1080"; empty if it is not stated. */
    public String resolution() {
        return pixelCount() == 0 ? "" : pixelsAcross + " × " + pixelsDown;
    }

    /** As in "15.6″, 1920 × 1080, eDP, 60 Hz". */
    public String describe() {
        return Stream.of(
                        inches == null ? "" : Decimals.text(inches) + "″",
                        resolution(),
                        Objects.toString(interfaceType, ""),
                        refreshHz == null ? "" : Decimals.text(refreshHz) + " Hz")
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
    }
}
