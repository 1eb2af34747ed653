package org.panelbase.datasheet.specs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.panelbase.datasheet.specs.MadeUpSheet.ELECTRICAL;
import static org.panelbase.datasheet.specs.MadeUpSheet.RATINGS;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.panelbase.spec.Spec;

class SuppliesTest {
    private static final String LOGIC = "| Power supply voltage | VDD | 3.0 | 3.3 | 3.6 | V | |\n";

    @Test
    void theMarksOfNotesAreNoFigures() {
        String ratings = MadeUpSheet.RATINGS + "| Operating humidity | | %s | | %%RH | |\n";

        assertThat(MadeUpSheet.with("VDD", ratings.formatted("3) 3)")).read(Spec.OPERATING_HUMIDITY))
                .isEmpty();
        assertThat(MadeUpSheet.with("VDD", ratings.formatted("(8)")).read(Spec.OPERATING_HUMIDITY))
                .isEqualTo("min 8 %");
    }

    @Test
    void doubtsABiasVoltageThatIsOnNoPin() {
        var sheet = MadeUpSheet.with("VDD VGH", ELECTRICAL + LOGIC + """
                | Gate on voltage | VGH | 15 | 16 | 17 | V | |
                | Analog supply voltage | AVDD | 9 | 10 | 11 | V | |
                """);

        assertThat(sheet.read(Spec.GATE_ON_VOLTAGE)).isEqualTo("15 to 17 V (typ 16)");
        assertThat(sheet.read(Spec.ANALOG_VOLTAGE)).isEqualTo("? 9 to 11 V (typ 10)");
    }

    @Test
    void listsTheLimitsOfRailsThatHaveASpec() {
        var sheet = MadeUpSheet.with(
                "VDD VGH VGL", RATINGS + """
                | Power voltage | VDD | -0.3 | 5.0 | V | |
                | Power voltage | VGH-VGL | - | 45 | V | |
                | Power voltage | VGH | -0.3 | 40 | V | |
                | Power voltage | VGL | -20 | 0.3 | V | |
                """ + ELECTRICAL + LOGIC + "| Gate on voltage | VGH | 15 | 16 | 17 | V | |");

        assertThat(rails(sheet))
                .containsExactly(
                        "VGH No operating range, absolute maximum 40 V",
                        "VGL No operating range, absolute maximum -20 V");
        assertThat(sheet.draft().panel().spec(Spec.ABSOLUTE_LOGIC_VOLTAGE).max())
                .isEqualByComparingTo("5");
    }

    @Test
    void listsRailsThatNoSpecHolds() {
        var sheet = MadeUpSheet.with(
                "VDD ELVDD ELVSS", RATINGS + "| OLED supply | ELVDD | -0.3 | 6 | V | |\n" + ELECTRICAL + LOGIC + """
                | OLED supply | ELVDD | - | 4.6 | - | V | |
                | Ripple | ELVSS | - | - | 1 | V | |
                | OLED supply | ELVSS | - | -2.4 | - | V | |
                """);

        assertThat(rails(sheet)).containsExactly("ELVDD 4.6 V, absolute maximum 6 V", "ELVSS -2.4 V");
    }

    @Test
    void doubtsARangeThatStandsOnlyAmongTheRatings() {
        var sheet = MadeUpSheet.with("VDD", RATINGS + "| Supply voltage | VDD | 2.8 | 3.3 | V | |");

        assertThat(sheet.draft().panel().rails().get(0).minV()).isEqualByComparingTo("2.8");
        assertThat(sheet.draft().field("rails[0]").orElseThrow().certain()).isFalse();
        assertThat(sheet.read(Spec.LOGIC_VOLTAGE)).isEmpty();
    }

    @Test
    void takesTheLowerLimitOfTheBacklightsControlInputs() {
        var sheet = MadeUpSheet.with("VDD BL_PWR", RATINGS + """
                | Converter control voltage | LED_PWM | - | 5 | V | |
                | Converter control voltage | LED_EN | - | 4 | V | |
                """);

        assertThat(sheet.draft().panel().spec(Spec.ABSOLUTE_CONTROL_VOLTAGE).max())
                .isEqualByComparingTo("4");
    }

    @Test
    void takesTheWorstPatternsCurrentAndPower() {
        var sheet = MadeUpSheet.with("VDD", ELECTRICAL + LOGIC + """
                | Supply current | ILCD | - | 900 | - | mA | Mosaic |
                | Supply current | ILCD | - | 1450 | - | mA | White |
                | Power consumption | PLCD | - | 3 | - | W | Mosaic |
                | Power consumption | PLCD | - | 4.8 | - | W | White |
                """);

        assertThat(sheet.read(Spec.LOGIC_CURRENT)).isEqualTo("1450 mA");
        assertThat(sheet.read(Spec.LOGIC_POWER)).isEqualTo("4.8 W");
    }

    @Test
    void doesNotTakeAnotherRailsCurrentForAPattern() {
        var sheet = MadeUpSheet.with("VDD", ELECTRICAL + LOGIC + """
                | Supply current | IDD | - | 10 | - | mA | |
                | Supply current | IVSP | - | 30 | - | mA | |
                """);

        assertThat(sheet.read(Spec.LOGIC_CURRENT)).endsWith("10 mA");
    }

    @Test
    void takesTheCurrentThatIsAskedOfTheSupply() {
        var sheet = MadeUpSheet.with("VDD", ELECTRICAL + """
                | Power supply voltage | VDD | 3.0 | 3.3 | 3.6 | V | Max 1.3A |
                | Supply current | IDD | - | - | 606 | mA | |
                """);

        assertThat(sheet.draft().panel().spec(Spec.LOGIC_CURRENT).max()).isEqualByComparingTo("1300");
    }

    private static List<String> rails(MadeUpSheet sheet) {
        return sheet.draft().panel().rails().stream()
                .map(rail -> rail.name() + " " + rail.describe())
                .toList();
    }
}
