package org.panelbase.compat;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.panelbase.compat.rules.Replacement;
import org.panelbase.compat.rules.Rule;
import org.panelbase.compat.rules.SpecReaders;
import org.panelbase.spec.Spec;
import org.panelbase.spec.SpecValue;
import org.panelbase.spec.Unit;
import org.panelbase.testing.InTheBackground;

/** Changes each spec in turn, so that none that a sheet states can go unread without a reason. */
@InTheBackground
class SpecReadersTest {
    private static final Variant LEDS = Variant.of(Panels.RGB);

    /** Between them they have every kind of link, rail and backlight. */
    private static final List<Variant> PANELS = List.of(
            Variant.of(Panels.EDP_30).withoutEdid().pins("VLED", 26, 27, 28, 29),
            Variant.of(Panels.EDP_30)
                    .without(Spec.BACKLIGHT_POWER, Spec.ACTIVE_WIDTH)
                    .set(Spec.ENABLE_HIGH, SpecValue.of(BigDecimal.ONE, null, null, Unit.VOLT)),
            Variant.of(Panels.LVDS_40),
            Variant.of(Panels.BARE_STRINGS),
            Variant.of(Panels.DSI),
            LEDS.set(Spec.H_TOTAL, 1056).set(Spec.H_ACTIVE, 800).pins("TP_VDD", 39),
            LEDS.set(Spec.LED_VOLTAGE, 3.2)
                    .set(Spec.LED_SERIES, 3)
                    .set(Spec.LED_PARALLEL, 9)
                    .set(Spec.LED_CURRENT, 20)
                    .set(Spec.LED_CURRENT_BASIS, "one string")
                    .max(Spec.ABSOLUTE_LED_CURRENT, 200));

    /** Systems that strain the candidate, where a limit decides how badly. */
    private static final List<UnaryOperator<Variant>> STRAINS = List.of(
            system -> system,
            system -> system.set(Spec.LOGIC_VOLTAGE, 5)
                    .set(Spec.BACKLIGHT_VOLTAGE, 24)
                    .set(Spec.ENABLE_HIGH, 5)
                    .set(Spec.LED_CURRENT, 250),
            system -> system.set(Spec.LED_CURRENT, 30).set(Spec.PIXEL_CLOCK, 40));

    @ParameterizedTest
    @EnumSource(Spec.class)
    void aSpecIsReadByItsRuleOrByNoneForAReason(Spec spec) {
        Set<String> readers = rulesThatNotice(spec);

        Optional<Rule> rule = SpecReaders.ruleFor(spec);
        if (rule.isPresent()) {
            assertThat(readers).as(spec.key()).contains(rule.get().code());
        } else {
            assertThat(SpecReaders.whyInformative(spec))
                    .as("why no rule reads %s", spec.key())
                    .isPresent();
            assertThat(readers).as(spec.key()).isEmpty();
        }
    }

    /** The codes of the findings that come or go when only the candidate's value changes. */
    private static Set<String> rulesThatNotice(Spec spec) {
        Set<String> codes = new HashSet<>();
        List<SpecValue> values = valuesOf(spec);
        for (Variant panel : PANELS) {
            for (UnaryOperator<Variant> strain : STRAINS) {
                Side system =
                        Side.of(strain.apply(panel.set(spec, values.get(0))).panel());
                List<List<Finding>> results = values.stream()
                        .map(value -> Replacement.check(
                                        system, Side.of(panel.set(spec, value).panel()))
                                .findings())
                        .toList();
                results.stream()
                        .flatMap(List::stream)
                        .filter(finding -> results.stream().anyMatch(other -> !other.contains(finding)))
                        .forEach(finding -> codes.add(finding.code()));
            }
        }
        return codes;
    }

    private static List<SpecValue> valuesOf(Spec spec) {
        if (!spec.numeric()) {
            return (spec.choices().isEmpty() ? List.of("DE only", "HV sync") : spec.choices())
                    .stream().map(SpecValue::ofText).toList();
        }
        return Stream.of(2, 0.2, 4, 35, 300, 3000)
                .map(figure -> new BigDecimal(figure.toString()))
                .map(figure -> spec.key().startsWith("absolute.")
                        ? SpecValue.of(null, null, figure, spec.unit())
                        : SpecValue.typical(figure, spec.unit()))
                .toList();
    }
}
