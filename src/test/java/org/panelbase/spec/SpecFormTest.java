package org.panelbase.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.BigRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpecFormTest {
    @ParameterizedTest
    @CsvSource({
        "mechanical.weight, 0.37, kg, 370 g",
        "mechanical.weight, 1, LB, 453.59237 g",
        "general.diagonal, 15.6, inch, 396.24 mm",
        "backlight.pwm-frequency, 1.5, KHz, 1500 Hz",
        "timing.pixel-clock, 141000, kHz, 141 MHz",
        "optical.luminance, 300, nits, 300 cd/m²",
        "optical.luminance, 300, cd/m2, 300 cd/m²",
        "environment.operating-temperature, 122, °F, 50 °C",
        "environment.operating-temperature, 50, ℃, 50 °C",
        "electrical.logic-voltage, 3.30, , 3.3 V"
    })
    void convertsExactlyToTheDictionarysUnit(String key, BigDecimal amount, String unit, String stored) {
        assertThat(SpecForm.of(Spec.byKey(key).orElseThrow(), value(amount, unit))
                        .describe())
                .isEqualTo(stored);
    }

    @Test
    void refusesAUnitOfAnotherQuantityAndNamesTheRightOnes() {
        assertThatThrownBy(() -> SpecForm.of(Spec.WEIGHT, value(BigDecimal.ONE, "V")))
                .hasMessageContaining("g, kg");
    }

    @Test
    void spellsAChoiceAsTheDictionaryDoes() {
        assertThat(SpecForm.of(Spec.INTERFACE_TYPE, SpecValue.ofText("mipi dsi"))
                        .text())
                .isEqualTo("MIPI-DSI");
    }

    @Test
    void keepsToBeDecidedAsWordsAndNotAsZero() {
        SpecValue stored = SpecForm.of(Spec.WEIGHT, SpecValue.ofText("TBD"));
        assertThat(stored.hasNumber()).isFalse();
        assertThat(stored.describe()).isEqualTo("TBD");
    }

    @Property(seed = "1", tries = 200)
    void aWeightSurvivesAnyUnitAndBack(@ForAll @BigRange(min = "0", max = "99999") @Scale(3) BigDecimal amount) {
        for (Unit unit : Unit.GRAM.relatives()) {
            assertThat(Unit.GRAM.convert(unit.convert(amount, Unit.GRAM), unit)).isEqualByComparingTo(amount);
        }
    }

    private static SpecValue value(BigDecimal amount, String unit) {
        return new SpecValue(null, amount, null, null, unit, null, null, null);
    }
}
