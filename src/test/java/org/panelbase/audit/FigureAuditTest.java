package org.panelbase.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.panelbase.audit.Audited.codes;
import static org.panelbase.audit.Audited.with;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panelbase.panel.Packaging;
import org.panelbase.panel.PanelBuilder;
import org.panelbase.spec.Spec;

class FigureAuditTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bounds-order | LUMINANCE=300 250 -
            bounds-order | FRAME_RATE=60; V_TOTAL=2930 - 1222
            implausible-value | WEIGHT=0.26
            absolute-maximum-exceeded | LOGIC_VOLTAGE=4.5 5 5.5; ABSOLUTE_LOGIC_VOLTAGE=-0.3 - 4
            supply-without-margin | LOGIC_VOLTAGE=3.3 - 3.6
            power-sum | TOTAL_POWER=- - 11.6; LOGIC_POWER=- 1.32 1.58; BACKLIGHT_POWER=- - 8.1
            power-sum | TOTAL_POWER=- - 5; LOGIC_POWER=- - 2; BACKLIGHT_POWER=- - 5
            power-sum | TOTAL_POWER=9; LOGIC_POWER=1; BACKLIGHT_POWER=5
            power-product | LOGIC_VOLTAGE=3 3.3 3.6; LOGIC_CURRENT=400; LOGIC_POWER=13.2
            pixel-pitch-mismatch | PIXELS_HORIZONTAL=2048; PITCH_HORIZONTAL=0.192; ACTIVE_WIDTH=196.608
            diagonal-mismatch | DIAGONAL=15.6; ACTIVE_WIDTH=344.16; ACTIVE_HEIGHT=193.59
            active-area-outside-outline | ACTIVE_WIDTH=293.472; OUTLINE_WIDTH=195.29
            clock-conflict | PIXEL_CLOCK=141; PIXEL_CLOCK_LIMIT=- - 80
            clock-conflict | INTERFACE_TYPE=eDP; PIXEL_CLOCK=72; H_TOTAL=2104; V_TOTAL=1116; FRAME_RATE=60
            clock-per-channel | INTERFACE_TYPE=LVDS; CHANNELS=2; PIXEL_CLOCK=81; H_TOTAL=2160; V_TOTAL=1250; FRAME_RATE=60
            link-capacity | INTERFACE_TYPE=eDP; LANES=4; LINK_RATE=2.7; COLOR_DEPTH=8; PIXEL_CLOCK=368.14
            link-capacity | INTERFACE_TYPE=LVDS; CHANNELS=1; PIXEL_CLOCK=72; H_ACTIVE=960; PIXELS_HORIZONTAL=1920
            timing-sum | V_TOTAL=1525 1550 -; V_ACTIVE=1536
            timing-sum | H_TOTAL=2100; H_ACTIVE=1920; H_BLANKING=160
            timing-limit-sum | V_TOTAL=776 808 1000; V_ACTIVE=768; V_BLANKING=8 40 180
            timing-resolution-mismatch | V_ACTIVE=768; PIXELS_VERTICAL=1080
            """)
    void findsTheContradiction(String code, String specs) {
        assertThat(codes(with(specs))).containsExactly(code);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a variable refresh rate | FRAME_RATE=60 - 144; V_TOTAL=2930 - 1222
            a sub-pixel's pitch | PIXELS_HORIZONTAL=800; PITCH_HORIZONTAL=0.0642; ACTIVE_WIDTH=154.08
            a rounded pitch | PIXELS_HORIZONTAL=1920; PITCH_HORIZONTAL=0.15; ACTIVE_WIDTH=293.472
            a trade size | DIAGONAL=177.8; ACTIVE_WIDTH=154.08; ACTIVE_HEIGHT=85.92
            an unlabelled maximum | TOTAL_POWER=7.8; LOGIC_POWER=- 1.2 2; BACKLIGHT_POWER=- 5 5.8
            sync inside the back porch | H_TOTAL=525; H_ACTIVE=480; H_FRONT_PORCH=2; H_SYNC=41; H_BACK_PORCH=43
            a back porch called blanking | H_TOTAL=1056; H_ACTIVE=800; H_FRONT_PORCH=210; H_BLANKING=46
            a rounded clock | INTERFACE_TYPE=eDP; PIXEL_CLOCK=72; H_TOTAL=1052; V_TOTAL=1116; FRAME_RATE=60
            a wide supply | LOGIC_VOLTAGE=5 12 21
            """)
    void acceptsWhatSoundDatasheetsPrint(String habit, String specs) {
        assertThat(codes(with(specs))).as(habit).isEmpty();
    }

    @Test
    void namesTheSpecsInDoubt() {
        AuditFinding finding = only(with("PIXEL_CLOCK=141; PIXEL_CLOCK_LIMIT=- - 80"));

        assertThat(finding.message()).isEqualTo("A note caps the clock at 80 MHz, but the timing table gives 141 MHz.");
        assertThat(finding.contradicts(Spec.PIXEL_CLOCK)).isTrue();
        assertThat(finding.contradicts(Spec.LANES)).isFalse();
    }

    @Test
    void anIdLastsUntilItsFiguresChange() {
        String id = only(with("LUMINANCE=300 250 -")).id();

        assertThat(only(with("LUMINANCE=300 250 -; WEIGHT=260")).id()).isEqualTo(id);
        assertThat(only(with("LUMINANCE=300 240 -")).id()).isNotEqualTo(id);
    }

    @Test
    void checksCartonsAndPallets() {
        assertThat(codes(packed("16.3", 36, 576))).isEmpty();
        assertThat(codes(packed("16.3", 42, 576))).containsExactly("pallet-count");
        assertThat(codes(packed("16.3", 36, 600))).containsExactly("pallet-count");
        assertThat(codes(packed("9", 36, 576))).containsExactly("carton-weight");
    }

    @Property(seed = "5", tries = 200)
    void anyFiguresGiveWholeMessages(@ForAll long seed) {
        var random = new Random(seed);
        List<String> figures = List.of("-", "0", "-1", "0.00000000000000000001", "3.3", "1920", "999999999999");
        PanelBuilder panel = Audited.panel();
        for (Spec spec : Spec.values()) {
            List<String> choices = spec.numeric() ? figures : spec.choices();
            if (!choices.isEmpty() && random.nextInt(4) > 0) {
                String value = random.ints(spec.numeric() ? 3 : 1, 0, choices.size())
                        .mapToObj(choices::get)
                        .collect(Collectors.joining(" "));
                panel.spec(spec, Audited.value(spec, value));
            }
        }

        assertThat(Audit.of(panel.build()))
                .extracting(AuditFinding::message)
                .isNotEmpty()
                .noneMatch(message -> message.contains("{}"));
    }

    private static PanelBuilder packed(String kilograms, int cartons, int panels) {
        var plan = new Packaging.PalletPlan(
                "Sea", List.of(new Packaging.Tier(6, 4), new Packaging.Tier(6, 2)), cartons, panels);
        return with("WEIGHT=940")
                .packaging(new Packaging(16, new BigDecimal(kilograms), null, null, List.of(plan), null, null));
    }

    private static AuditFinding only(PanelBuilder panel) {
        List<AuditFinding> findings = Audit.of(panel.build());
        assertThat(findings).hasSize(1);
        return findings.get(0);
    }
}
