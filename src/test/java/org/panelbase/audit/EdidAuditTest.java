package org.panelbase.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.panelbase.audit.Audited.codes;
import static org.panelbase.audit.Audited.panel;
import static org.panelbase.audit.Audited.with;

import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panelbase.edid.SampleEdid;
import org.panelbase.spec.Spec;
import org.panelbase.spec.SpecValue;

class EdidAuditTest {
    /** B133HAN04.4: 1920 × 1080 at 141 MHz, 293 × 165 mm, 6 bits, red at 0.577, 0.344. */
    private static final String EDID =
            "00ffffffffffff0006af2d4400000000141a0104951d117802c315935859922922505400000001010101"
                    + "010101010101010101010101143780b87038244010103e0025a5100000180000000f00000000000000000000"
                    + "00000020000000fe0041554f0a202020202020202020000000fe004231333348414e30342e34200a000a";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            edid-resolution-mismatch | PIXELS_HORIZONTAL=1366; PIXELS_VERTICAL=768
            edid-size-mismatch | ACTIVE_WIDTH=344.16; ACTIVE_HEIGHT=193.59
            edid-depth-mismatch | COLOR_DEPTH=8
            edid-primaries-mismatch | RED_X=0.612 0.642 0.672; RED_Y=0.338
            clock-conflict | INTERFACE_TYPE=eDP; PIXEL_CLOCK=66.6 72 80
            """)
    void findsWhereTheEdidDisagrees(String code, String specs) {
        assertThat(codes(with(specs).edid(EDID))).containsExactly(code);
    }

    @Test
    void twoLvdsChannelsShareTheEdidsClock() {
        assertThat(codes(with("INTERFACE_TYPE=LVDS; CHANNELS=2; PIXEL_CLOCK=66.6 72 80")
                        .edid(EDID)))
                .isEmpty();
    }

    @Test
    void ditheredBitsMayBeDeclaredButNotMissed() {
        String eightBits = EDID.replace("0104951d", "0104a51d").replaceFirst("0a$", "fa");
        SpecValue dithered = SpecValue.ofText("16.2M (6-bit + FRC)");

        assertThat(codes(with("COLOR_DEPTH=6").edid(eightBits))).containsExactly("edid-depth-mismatch");
        assertThat(codes(with("COLOR_DEPTH=6").spec(Spec.COLORS, dithered).edid(eightBits)))
                .isEmpty();
        assertThat(codes(with("COLOR_DEPTH=8").spec(Spec.COLORS, dithered).edid(EDID)))
                .containsExactly("edid-depth-mismatch");
    }

    @Test
    void aNameMayBeCutShortButNotDiffer() {
        assertThat(codes(panel().named("AUO", "B133HAN04.4 HW0A").edid(EDID))).isEmpty();
        assertThat(codes(panel().named("AUO", "B133HAN04.9").edid(EDID))).containsExactly("edid-model-mismatch");
    }

    @Test
    void anEdidThatLinuxPutsUpWithMayStillBeDamaged() {
        byte[] bytes = SampleEdid.panel().cta("4101 e200c0").bytes();
        bytes[255]++;

        assertThat(codes(with("COLOR_DEPTH=6").edid(HexFormat.of().formatHex(bytes))))
                .containsExactly("edid-broken");
    }

    @Test
    void aBrokenEdidIsComparedWithNothing() {
        assertThat(codes(with("COLOR_DEPTH=8").edid(EDID.replace("af2d44", "af2d45"))))
                .containsExactly("edid-broken");
    }
}
