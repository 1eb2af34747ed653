package org.panelbase.datasheet.specs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.panelbase.datasheet.specs.MadeUpSheet.LIMITS;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panelbase.spec.Spec;

class SizesAndColourTest {
    private static final String MECHANICAL = "# 3. Mechanical specifications\n\n";

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            | Pixel size | 135 x 135 | um |; ''
            Each pixel measures 190 x 110 um.; ''
            It shows 800 x 480 dots.; 800
            It shows 480 x 480 dots.; ? 480
            """)
    void takesNoLengthForTheResolution(String line, String pixels) {
        assertThat(MadeUpSheet.with("VDD", MECHANICAL + line).read(Spec.PIXELS_HORIZONTAL))
                .isEqualTo(pixels);
    }

    @Test
    void doubtsWhichOfTwoNumberedAnglesIsUp() {
        String optics = "# 6. Optical characteristics\n\n" + MadeUpSheet.LIMITS + """
                | Viewing angle, vertical | %s | 55 | 60 | - | deg | |
                | Viewing angle, vertical | θ12 | 30 | 35 | - | deg | |
                """;

        assertThat(MadeUpSheet.with("VDD", optics.formatted("θ11")).read(Spec.VIEW_UP))
                .startsWith("? ");
        assertThat(MadeUpSheet.with("VDD", optics.formatted("θ6")).read(Spec.VIEW_UP))
                .isEqualTo("35° (min 30)");
    }

    @Test
    void aTableOfInputDataIsNoNumberOfColours() {
        String table = "# 6. Display colours\n\n| Item | Specification |\n| Color | %s |\n";

        assertThat(MadeUpSheet.with("VDD", table.formatted("Input signal")).read(Spec.COLORS))
                .isEmpty();
        assertThat(MadeUpSheet.with("VDD", table.formatted("65K")).read(Spec.COLORS))
                .isEqualTo("65K");
    }

    @Test
    void takesTheOutlineThatAHousingMustHold() {
        var sheet = MadeUpSheet.with("VDD", MECHANICAL + LIMITS + """
                | Module size | Horizontal | - | 165 | - | mm | |
                | Module size | Vertical | - | 100 | - | mm | |
                | Module size | Vertical with bracket | - | 112 | - | mm | |
                """);

        assertThat(sheet.read(Spec.OUTLINE_HEIGHT)).isEqualTo("? 112 mm");
        assertThat(sheet.draft().panel().spec(Spec.OUTLINE_HEIGHT).condition()).isEqualTo("with brackets");
        assertThat(sheet.draft().field(Spec.OUTLINE_HEIGHT.path()).orElseThrow().alternatives())
                .extracting(other -> other.value().describe())
                .containsExactly("100 mm");
    }

    @ParameterizedTest
    @CsvSource({"Adobe, ''", "sRGB, ''", "DCI-P3, ''", "NTSC, 72 %", "CIE 1931, 72 %"})
    void takesNoOtherGamutForNtsc(String note, String ntsc) {
        var sheet = MadeUpSheet.with(
                "VDD",
                "# 3. Optical characteristics\n\n" + LIMITS + "| Color gamut | | - | 72 | - | % | " + note + " |");

        assertThat(sheet.read(Spec.NTSC)).isEqualTo(ntsc);
    }
}
