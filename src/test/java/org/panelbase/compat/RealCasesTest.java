package org.panelbase.compat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.panelbase.compat.Panels.B116XW03;
import static org.panelbase.compat.Panels.EDP_30;
import static org.panelbase.compat.Panels.EDP_40;
import static org.panelbase.compat.Panels.EDP_40_INDUSTRIAL;
import static org.panelbase.compat.Panels.LVDS_40;
import static org.panelbase.compat.Panels.N116BGE_EA2;
import static org.panelbase.compat.Panels.N156HGE_LG1;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.panelbase.compat.rules.Replacement;
import org.panelbase.panel.Panel;
import org.panelbase.pinout.diff.Adapter;
import org.panelbase.pinout.diff.PinPair;
import org.panelbase.pinout.diff.PinStatus;
import org.panelbase.spec.Spec;

class RealCasesTest {
    @Test
    void anLedLimitThatIsAssumedIsNotGivenAsTheDatasheets() {
        Variant rated = Variant.of(Panels.RGB).set(Spec.LED_CURRENT, 100);

        assertThat(onLedCurrent(rated))
                .containsExactly(
                        "The driver gives 180 mA, and the candidate's LEDs are rated for 100 mA. No limit is stated, and past 150 mA they are taken to burn out.");
        assertThat(onLedCurrent(rated.set(Spec.LED_CURRENT, 140)))
                .singleElement()
                .asString()
                .contains("No limit is stated");
        assertThat(onLedCurrent(rated.max(Spec.ABSOLUTE_LED_CURRENT, 120)))
                .singleElement()
                .asString()
                .contains("stand 120 mA at most");
    }

    @Test
    void eachSwapOfTheFortyPinPanelsPutsASupplyWhereItDoesDamage() {
        assertHazards(EDP_40, EDP_40_INDUSTRIAL, 18, 19, 20, 21);
        assertHazards(EDP_40, LVDS_40, 36);
        assertHazards(EDP_40_INDUSTRIAL, EDP_40, 26, 27, 28, 29);
        assertHazards(EDP_40_INDUSTRIAL, LVDS_40, 13, 26, 27, 28, 29);
        assertHazards(LVDS_40, EDP_40, 2);
        assertHazards(LVDS_40, EDP_40_INDUSTRIAL, 2);
    }

    @Test
    void theSameSignalsOnAnotherPlugNeedAnAdapter() {
        Assessment result = Replacement.check(EDP_30, EDP_40_INDUSTRIAL);
        Mating main = result.matings().get(0);

        assertThat(result.verdict()).isEqualTo(Verdict.INCOMPATIBLE);
        assertThat(result.reasons()).extracting(Finding::code).containsExactly("connector-pin-count");
        assertThat(main.diff().pairs()).extracting(PinPair::status).containsOnly(PinStatus.SAME, PinStatus.HARMLESS);
        assertThat(main.adapter().orElseThrow().connections())
                .contains(new Adapter.Connection("VLED", List.of(26, 27, 28, 29), List.of(26, 27, 28, 29)));
    }

    @Test
    void noAdapterCanAddLanes() {
        assertThat(Replacement.check(EDP_30, EDP_40).matings().get(0).adapter()).isEmpty();
    }

    @Test
    void aNarrowerPwmRangeIsACondition() {
        Assessment result = Replacement.check(LVDS_40, N156HGE_LG1);

        assertThat(result.verdict()).isEqualTo(Verdict.CONDITIONAL);
        assertThat(result.reasons())
                .extracting(Finding::remedy)
                .containsExactly("Keep the PWM frequency within 190 to 2000 Hz.");
    }

    @Test
    void oneLvdsChannelCannotReplaceTwo() {
        Assessment result = Replacement.check(LVDS_40, B116XW03);

        assertThat(result.verdict()).isEqualTo(Verdict.INCOMPATIBLE);
        assertThat(result.reasons()).extracting(Finding::code).containsExactly("lvds-channels");
    }

    @Test
    void aTwoLanePanelCannotRunOnAOneLaneHost() {
        for (Assessment result : List.of(
                Replacement.check(N116BGE_EA2, EDP_30), Replacement.check(Host.builtFor(N116BGE_EA2), EDP_30))) {
            assertThat(result.verdict()).isEqualTo(Verdict.INCOMPATIBLE);
            assertThat(result.reasons()).extracting(Finding::code).contains("lane-count", "pin-left-open");
        }
    }

    @Test
    void aVerdictNamesTheContradictedValuesThatItRestsOn() {
        assertThat(Replacement.check(EDP_40, EDP_40_INDUSTRIAL).doubts())
                .as("of a pair that shorts a supply")
                .isEmpty();
        assertThat(Replacement.check(EDP_40_INDUSTRIAL, EDP_40_INDUSTRIAL).doubts())
                .filteredOn(doubt -> doubt.panel().equals(EDP_40_INDUSTRIAL.id()))
                .extracting(Doubt::code)
                .contains("supply-range-conflict")
                .doesNotContain("pallet-count");
    }

    @Test
    void theLogicCurrentOfTheGamingPanelIsItsWorstCase() {
        Panel modest = Panels.with(EDP_40, Spec.LOGIC_CURRENT, 700);

        assertThat(Replacement.check(modest, EDP_40).reasons())
                .extracting(Finding::remedy)
                .containsExactly("The logic rail must supply 1300 mA.");
    }

    @Test
    void aSmallerPanelLightsUpButDoesNotFit() {
        Assessment result = Replacement.check(EDP_30, N116BGE_EA2);

        assertThat(result.verdict()).isEqualTo(Verdict.CONDITIONAL);
        assertThat(result.answers().fit()).isEqualTo(Answer.NO);
        assertThat(result.summary()).endsWith("but it does not go into the housing.");
    }

    @Test
    void anUnknownNamesTheFieldThatItLacks() {
        Assessment result = Replacement.check(EDP_30, Panels.without(EDP_30, Spec.LOGIC_VOLTAGE));

        assertThat(result.answers()).isEqualTo(new Answers(Answer.UNKNOWN, Answer.UNKNOWN, Answer.YES));
        assertThat(result.reasons())
                .flatExtracting(Finding::missing)
                .containsExactly(
                        new MissingFact(MissingFact.Owner.CANDIDATE, "specs.electrical.logic-voltage", "Logic supply"));
    }

    private static void assertHazards(Panel original, Panel candidate, Integer... pins) {
        Assessment result = Replacement.check(original, candidate);

        assertThat(result.verdict()).isEqualTo(Verdict.DAMAGING);
        assertThat(result.matings().get(0).diff().pairs())
                .filteredOn(pair -> pair.status() == PinStatus.HAZARD)
                .extracting(PinPair::number)
                .contains(pins);
    }

    private static List<String> onLedCurrent(Variant candidate) {
        return Replacement.check(Panels.RGB, candidate.panel()).findings().stream()
                .filter(finding -> finding.code().equals("led-current"))
                .map(Finding::message)
                .toList();
    }
}
