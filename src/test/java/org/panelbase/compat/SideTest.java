package org.panelbase.compat;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.panelbase.edid.SampleEdid;
import org.panelbase.panel.Panel;

class SideTest {
    @Test
    void takesNoFigureFromAnEdidThatFailsAChecksumEvenIfLinuxUsesIt() {
        byte[] bytes = SampleEdid.panel().cta("4101 e200c0").bytes();
        Side sound = sideWith(bytes);
        bytes[255]++;
        Side damaged = sideWith(bytes);

        assertThat(sound.bitsPerColour()).contains(8);
        assertThat(sound.megapixels()).isEqualTo(141);
        assertThat(damaged.bitsPerColour()).isEmpty();
        assertThat(damaged.megapixels()).isNaN();
    }

    private static Side sideWith(byte[] edid) {
        return Side.of(Panel.builder("Example", "EX156")
                .edid(HexFormat.of().formatHex(edid))
                .build());
    }
}
