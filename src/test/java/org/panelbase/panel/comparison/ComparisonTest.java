package org.panelbase.panel.comparison;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.panelbase.panel.Panel;
import org.panelbase.spec.Spec;
import org.panelbase.spec.SpecValue;
import org.panelbase.spec.Unit;

class ComparisonTest {
    @Test
    void marksTheHigherLuminanceAndTheLowerWeight() {
        assertThat(row(Spec.LUMINANCE, value(null, 250, null), value(null, 300, null))
                        .best())
                .containsExactly(1);
        assertThat(row(Spec.WEIGHT, value(null, null, 260), value(null, 300, 370))
                        .best())
                .containsExactly(0);
    }

    @Test
    void neverHoldsATypicalValueAgainstALimit() {
        assertThat(row(Spec.WEIGHT, value(null, 300, null), value(null, null, 310))
                        .best())
                .isEmpty();
    }

    @Test
    void aRangeIsBetterOnlyIfItContainsTheOthers() {
        assertThat(row(Spec.PWM_FREQUENCY, value(200, null, 10000), value(900, null, 1100))
                        .best())
                .containsExactly(0);
        assertThat(row(Spec.PWM_FREQUENCY, value(200, null, 1000), value(900, null, 9000))
                        .best())
                .isEmpty();
    }

    @Test
    void aValueIsNotBetterThanAGap() {
        ComparisonRow row = row(Spec.LUMINANCE, value(null, 300, null), SpecValue.ABSENT);
        assertThat(row.differs()).isTrue();
        assertThat(row.best()).isEmpty();
    }

    @Test
    void showsThatEqualValuesWereMeasuredDifferently() {
        SpecValue value = value(null, 300, null);
        ComparisonRow row = row(Spec.LUMINANCE, value.withCondition("centre"), value.withCondition("5-point average"));
        assertThat(row.differs()).isFalse();
        assertThat(row.conditionsDiffer()).isTrue();
    }

    @Test
    void givesEachBoundsDifferenceFromTheBaseline() {
        ComparisonRow row = pinned(Spec.LUMINANCE, value(255, 300, null), value(240, 350, 400), value(255, 250, null));
        assertThat(row.differenceOf(0)).isEmpty();
        assertThat(row.differenceOf(1)).containsExactly("typ +50 cd/m² (+16.7 %)", "min −15 cd/m² (−5.9 %)");
        assertThat(row.differenceOf(2)).containsExactly("typ −50 cd/m² (−16.7 %)");
        assertThat(List.of(row.ratingOf(0), row.ratingOf(1), row.ratingOf(2))).containsExactly("", "better", "worse");
    }

    @Test
    void givesNoDifferenceBetweenUnlikeBoundsOrFromAGap() {
        ComparisonRow row = pinned(Spec.WEIGHT, value(null, 300, null), value(null, null, 310), SpecValue.ABSENT);
        assertThat(row.differences()).containsOnly(BaselineDifference.NONE);
    }

    @Test
    void givesNoPercentageWhereARatioMeansNothing() {
        assertThat(pinned(Spec.OPERATING_TEMPERATURE, value(0, null, 50), value(-20, null, 70))
                        .differenceOf(1))
                .containsExactly("min −20 °C", "max +20 °C");
        assertThat(pinned(Spec.LANES, value(null, 2, null), value(null, 4, null))
                        .differenceOf(1))
                .containsExactly("typ +2");
        assertThat(pinned(Spec.WEIGHT, value(null, 0, null), value(null, 4, null))
                        .differenceOf(1))
                .containsExactly("typ +4 g");
    }

    /** The first value is the baseline. */
    private static ComparisonRow pinned(Spec spec, SpecValue... values) {
        List<Panel> panels = Arrays.stream(values)
                .map(value -> value.withBounds(value.min(), value.typ(), value.max(), spec.unit()))
                .map(value -> Panel.builder("Test", "X").spec(spec, value).build())
                .toList();
        return Comparison.of(panels, "test-x").rows().get(0);
    }

    private static ComparisonRow row(Spec spec, SpecValue... values) {
        List<Panel> panels = Arrays.stream(values)
                .map(value -> Panel.builder("Test", "X").spec(spec, value).build())
                .toList();
        return Comparison.of(panels).rows().get(0);
    }

    private static SpecValue value(Integer min, Integer typ, Integer max) {
        return SpecValue.of(decimal(min), decimal(typ), decimal(max), Unit.NONE);
    }

    private static BigDecimal decimal(Integer number) {
        return number == null ? null : BigDecimal.valueOf(number);
    }
}
