package org.panelbase.panel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.panelbase.panel.Gamut.Point;
import org.panelbase.spec.Spec;
import org.panelbase.spec.SpecValue;
import org.panelbase.spec.Unit;
import org.panelbase.testing.Api;

class DerivedFiguresTest {
    @Test
    void computesSizeDensityAndLinkLoad() {
        Map<Spec, SpecValue> figures = DerivedFigures.of(Api.starter(Api.EDP_40));
        assertThat(figures.get(Spec.SIZE).describe()).isEqualTo("15.6 in");
        assertThat(figures.get(Spec.DENSITY).describe()).isEqualTo("142 ppi");
        assertThat(figures.get(Spec.LINK_LOAD).describe()).isEqualTo("8.84 Gbit/s");
    }

    @Test
    void doublesAClockThatCountsTwoPixels() {
        Panel panel = Panel.builder("Test", "Dual")
                .spec(Spec.PIXELS_HORIZONTAL, figure(1920))
                .spec(Spec.H_ACTIVE, figure(960))
                .spec(Spec.PIXEL_CLOCK, figure(70))
                .build();
        assertThat(PixelRate.megahertz(panel)).contains(140.0);
    }

    @Test
    void derivesNothingFromZeros() {
        PanelBuilder zeros = Panel.builder("Test", "Zeros");
        Arrays.stream(Spec.values())
                .filter(spec -> spec.numeric() && !spec.derived())
                .forEach(spec -> zeros.spec(spec, figure(0)));
        assertThat(DerivedFigures.of(zeros.build())).isEmpty();
    }

    @Test
    void aLargerGamutNeedNotCoverSrgb() {
        var ntsc = new Gamut(new Point(0.67, 0.33), new Point(0.21, 0.71), new Point(0.14, 0.08));
        assertThat(ntsc.areaAgainstSrgb()).isCloseTo(1.412, within(0.001));
        assertThat(ntsc.srgbCoverage()).isBetween(0.95, 0.98);
        assertThat(Gamut.SRGB.srgbCoverage()).isCloseTo(1, within(1e-9));
    }

    private static SpecValue figure(int figure) {
        return SpecValue.typical(BigDecimal.valueOf(figure), Unit.NONE);
    }
}
