package org.panelbase.compat;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.panelbase.app.catalog.ReferenceRecords;
import org.panelbase.compat.rules.Replacement;
import org.panelbase.panel.Panel;
import org.panelbase.pinout.Contact;
import org.panelbase.pinout.Pin;
import org.panelbase.pinout.Wiring;
import org.panelbase.spec.Spec;
import org.panelbase.spec.SpecValue;

@PropertyDefaults(tries = 100, edgeCases = EdgeCasesMode.NONE)
class ReplacementPropertiesTest {
    private static final String SEED = "20455";
    private static final List<Spec> INPUT_RANGES = List.of(
            Spec.LOGIC_VOLTAGE,
            Spec.BACKLIGHT_VOLTAGE,
            Spec.PWM_FREQUENCY,
            Spec.PWM_DUTY,
            Spec.PWM_HIGH,
            Spec.ENABLE_HIGH,
            Spec.DIFFERENTIAL_VOLTAGE,
            Spec.OPERATING_TEMPERATURE,
            Spec.STORAGE_TEMPERATURE,
            Spec.OPERATING_HUMIDITY);

    /** Complete panels, each with a few of its ranges moved. */
    @Provide
    Arbitrary<Panel> panels() {
        Arbitrary<Panel> bases = Arbitraries.of(
                        Panels.EDP_30,
                        Panels.EDP_40,
                        Panels.EDP_40_INDUSTRIAL,
                        Panels.LVDS_40,
                        Panels.N156HGE_LG1,
                        Panels.N116BGE_EA2,
                        Panels.BARE_STRINGS,
                        Panels.RGB)
                .map(ReplacementPropertiesTest::sayingEachVoltageOnce);
        return bases.flatMap(ReplacementPropertiesTest::variants);
    }

    /** Mostly of one family, since strangers fail on their plugs whatever their ranges are. */
    @Provide
    Arbitrary<List<Panel>> pairs() {
        return panels().flatMap(original -> Arbitraries.oneOf(variants(original), variants(original), panels())
                .map(candidate -> List.of(original, candidate)));
    }

    @Property(seed = SEED)
    void aCompletePanelReplacesItself(@ForAll("panels") Panel panel) {
        assertThat(Replacement.check(panel, panel).findings()).isEmpty();
        assertThat(Replacement.check(Host.builtFor(panel), panel).findings()).isEmpty();
    }

    @Property(seed = SEED)
    void wideningACandidatesRangesNeverWorsensTheVerdict(
            @ForAll("pairs") List<Panel> pair, @ForAll @IntRange(max = 300) int percent) {
        Panel wider = pair.get(1);
        for (Spec spec : INPUT_RANGES) {
            wider = change(
                    wider,
                    spec,
                    (low, high) -> Panels.range(
                            spec,
                            low - Math.abs(low) * Math.min(percent, 99) / 100,
                            high + Math.abs(high) * percent / 100));
        }
        for (Side system : List.of(Side.of(pair.get(0)), Side.of(Host.builtFor(pair.get(0))))) {
            assertThat(Replacement.check(system, Side.of(wider)).verdict())
                    .isGreaterThanOrEqualTo(
                            Replacement.check(system, Side.of(pair.get(1))).verdict());
        }
    }

    @Property(seed = SEED)
    void removingAPinTableConnectorOrSupplyRangeNeverGivesDropIn(@ForAll("panels") Panel panel) {
        Spec backlight = panel.spec(Spec.BACKLIGHT_VOLTAGE).hasNumber() ? Spec.BACKLIGHT_VOLTAGE : Spec.LED_VOLTAGE;
        for (Panel reduced : List.of(
                Panels.withMain(panel, main -> main.withPins(List.of())),
                panel.toBuilder().connectors(List.of()).build(),
                panel.toBuilder()
                        .connectors(
                                panel.connectors().subList(0, panel.connectors().size() - 1))
                        .build(),
                Panels.without(panel, Spec.LOGIC_VOLTAGE),
                Panels.without(panel, backlight))) {
            assertThat(List.of(
                            Replacement.check(panel, reduced),
                            Replacement.check(reduced, panel),
                            Replacement.check(reduced, reduced)))
                    .extracting(Assessment::verdict)
                    .containsOnly(Verdict.UNKNOWN);
        }
    }

    @Property(seed = SEED)
    void aSupplyOnAGroundPinOfAMatingConnectorIsAlwaysDamaging(
            @ForAll("panels") Panel panel, @ForAll @IntRange(max = 99) int choice) {
        List<Contact> supplies = Wiring.of(panel.connectors().get(0)).contacts().stream()
                .filter(contact -> contact.signal().isSupply())
                .toList();
        Panel shorted =
                Panels.withPin(panel, supplies.get(choice % supplies.size()).number(), "GND");

        assertThat(Replacement.check(panel, shorted).verdict()).isEqualTo(Verdict.DAMAGING);
        assertThat(Replacement.check(panel, Panels.without(shorted, Spec.LOGIC_VOLTAGE))
                        .verdict())
                .isEqualTo(Verdict.DAMAGING);
    }

    @Property(seed = SEED)
    void noVerdictIsBetterThanItsWiringAndThresholdsAllow(@ForAll("pairs") List<Panel> pair, @ForAll boolean asHost) {
        assertWithinWiringAndThresholds(
                asHost ? Side.of(Host.builtFor(pair.get(0))) : Side.of(pair.get(0)), Side.of(pair.get(1)));
    }

    /** Real records lack voltages, and a list of substitutes is slow unless the thresholds foresee what follows. */
    @Example
    void theThresholdsHoldForShippedPanelsThatLackAVoltage() {
        List<Side> sides = ReferenceRecords.all().stream()
                .flatMap(panel -> Stream.of(
                        panel, Panels.without(panel, Spec.LOGIC_VOLTAGE), Panels.without(panel, Spec.LED_VOLTAGE)))
                .distinct()
                .map(Side::of)
                .toList();
        for (Side system : sides) {
            sides.stream()
                    .filter(candidate -> candidate.bus() == system.bus())
                    .forEach(candidate -> assertWithinWiringAndThresholds(system, candidate));
        }
    }

    @Example
    void aMissingLogicVoltageOrAMissingVoltageOfOtherLedsIsForeseen() {
        Panel rgb = sayingEachVoltageOnce(Panels.RGB);
        Panel otherLeds = rgb.toBuilder()
                .without(Spec.LED_VOLTAGE)
                .spec(Spec.LED_SERIES, SpecValue.typical(BigDecimal.valueOf(17), Spec.LED_SERIES.unit()))
                .build();
        for (Panel lacking : List.of(Panels.without(rgb, Spec.LOGIC_VOLTAGE), otherLeds)) {
            assertThat(bestByThresholds(Side.of(rgb), Side.of(lacking))).isEqualTo(Verdict.UNKNOWN);
            assertThat(bestByThresholds(Side.of(lacking), Side.of(rgb))).isEqualTo(Verdict.UNKNOWN);
        }
    }

    private static Verdict bestByThresholds(Side system, Side candidate) {
        return Verdict.worstOf(Replacement.thresholds().stream()
                .filter(threshold -> threshold.isCrossed(system, candidate))
                .map(threshold -> threshold.bestVerdictIn(system)));
    }

    private static void assertWithinWiringAndThresholds(Side system, Side candidate) {
        Verdict best = Verdict.worstOf(
                Stream.of(Replacement.byWiring(system, candidate), bestByThresholds(system, candidate)));
        Verdict verdict = Replacement.check(system, candidate).verdict();
        assertThat(best.fails() ? verdict.fails() : !best.isWorseThan(verdict))
                .as(
                        "%s for %s: %s within %s",
                        candidate.panel().name(), system.panel().name(), verdict, best)
                .isTrue();
    }

    /** Whatever else is missing, and on either side, a verdict that lacks one of these facts is no drop-in. */
    @Property(seed = SEED, tries = 400)
    void losingFactsAtRandomNeverGivesADropInThatLacksAnEssentialOne(
            @ForAll("pairs") List<Panel> pair, @ForAll long seed) {
        var random = new Random(seed);
        int loser = random.nextInt(2);
        Panel whole = pair.get(loser);
        List<UnaryOperator<Panel>> losses = essentialLosses(whole);
        Panel reduced = losses.get(random.nextInt(losses.size())).apply(whole);
        for (Spec spec : whole.specs().keySet()) {
            reduced = random.nextInt(10) == 0 ? Panels.without(reduced, spec) : reduced;
        }

        assertThat(Replacement.check(loser == 0 ? reduced : pair.get(0), loser == 1 ? reduced : pair.get(1))
                        .verdict())
                .isNotEqualTo(Verdict.DROP_IN);
        assertThat(Replacement.check(reduced, reduced).verdict()).isNotEqualTo(Verdict.DROP_IN);
    }

    /** The plug, the pins, each rail, the backlight, the link and the size. */
    private static List<UnaryOperator<Panel>> essentialLosses(Panel panel) {
        var losses = new ArrayList<UnaryOperator<Panel>>();
        losses.add(whole -> Panels.withPlug(whole, null, null, null));
        losses.add(whole -> Panels.withMain(
                whole, main -> main.withPins(main.pins().subList(1, main.pins().size()))));
        losses.add(whole ->
                Variant.of(whole).withoutEdid().without(Spec.PIXEL_CLOCK).panel());
        Stream.of(
                        Spec.LOGIC_VOLTAGE,
                        Spec.ANALOG_VOLTAGE,
                        Spec.GATE_ON_VOLTAGE,
                        Spec.GATE_OFF_VOLTAGE,
                        Spec.COMMON_VOLTAGE,
                        Spec.BACKLIGHT_VOLTAGE,
                        Spec.PWM_FREQUENCY,
                        Spec.LED_VOLTAGE,
                        Spec.PIXELS_VERTICAL,
                        Spec.ACTIVE_WIDTH,
                        Spec.OUTLINE_HEIGHT,
                        Spec.THICKNESS)
                .filter(spec -> panel.spec(spec).hasNumber())
                .forEach(spec -> losses.add(whole -> Panels.without(whole, spec)));
        if (panel.spec(Spec.LED_VOLTAGE).hasNumber()) {
            losses.add(whole -> Panels.without(whole, Spec.LED_CURRENT));
        }
        return losses;
    }

    /** Otherwise a moved range would contradict the pin table or the absolute maximum, and a lost one would not be lost. */
    private static Panel sayingEachVoltageOnce(Panel panel) {
        Panel plain = Panels.withMain(
                panel,
                main -> main.withPins(main.pins().stream()
                        .map(pin -> pin.symbol().equals("VEDID") || pin.note() != null
                                ? pin
                                : Pin.printed(pin.number(), pin.symbol(), null))
                        .toList()));
        return Panels.without(plain, Spec.ABSOLUTE_LOGIC_VOLTAGE);
    }

    private static Arbitrary<Panel> variants(Panel base) {
        return Arbitraries.maps(Arbitraries.of(INPUT_RANGES), Arbitraries.of(0.3, 0.9, 1.1, 4.0))
                .ofMaxSize(3)
                .map(factors -> {
                    Panel panel = base;
                    for (var moved : factors.entrySet()) {
                        double factor = moved.getValue();
                        panel = change(
                                panel,
                                moved.getKey(),
                                (low, high) -> Panels.range(moved.getKey(), low * factor, high * factor));
                    }
                    return panel;
                });
    }

    private static Panel change(Panel panel, Spec spec, BiFunction<Double, Double, SpecValue> ends) {
        SpecValue value = panel.spec(spec);
        return value.min() == null || value.max() == null
                ? panel
                : panel.toBuilder()
                        .spec(
                                spec,
                                ends.apply(
                                        value.min().doubleValue(), value.max().doubleValue()))
                        .build();
    }
}
