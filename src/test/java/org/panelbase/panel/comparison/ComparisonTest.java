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
