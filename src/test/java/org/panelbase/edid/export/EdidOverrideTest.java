package org.panelbase.edid.export;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.panelbase.edid.Edid;
import org.panelbase.edid.SampleEdid;
import org.panelbase.edid.paste.EdidReader;

class EdidOverrideTest {
    private static final Edid TWO_BLOCKS =
            SampleEdid.panel().displayId("13", SampleEdid.DISPLAY_ID_TIMING).decode();

    @Test
    void theLinuxZipHoldsTheFileThatItsParameterNames() throws IOException {
        var override = new EdidOverride(TWO_BLOCKS, "../Co., Ltd: A", "card0-eDP-1", "EXP1234", List.of("A remark."));

        try (var zip = new ZipInputStream(new ByteArrayInputStream(override.forLinux()))) {
            assertThat(zip.getNextEntry().getName()).isEqualTo("edid/co.-ltd-a.bin");
            assertThat(zip.readAllBytes()).isEqualTo(TWO_BLOCKS.bytes());
            assertThat(zip.getNextEntry().getName()).isEqualTo("README.txt");
            assertThat(new String(zip.readAllBytes(), UTF_8))
                    .contains("A remark.", " drm.edid_firmware=eDP-1:edid/co.-ltd-a.bin\n");
        }
    }

    @Test
    void theInfNamesTheDeviceAndReadsBackAsTheSameBytes() {
        byte[] inf = new EdidOverride(TWO_BLOCKS, "a", "eDP-1", "MONITOR\\EXP1234", List.of()).forWindows();

        assertThat(new String(inf, US_ASCII))
                .contains("=Override,MONITOR\\EXP1234\r\n", "HKR,EDID_OVERRIDE,\"1\",0x00000001,0x70,0x13,");
        assertThat(EdidReader.readOne(inf).hex()).isEqualTo(TWO_BLOCKS.hex());
    }

    @Test
    void usersTextStaysInsideItsCommentOrString() {
        var override = new EdidOverride(TWO_BLOCKS, "\"%a%\"", "eDP-1", "EXP1234", List.of("8 × é\r\n[Version]\\"));

        assertThat(new String(override.forWindows(), US_ASCII))
                .startsWith("; 8 x e??[Version]?\r\n")
                .endsWith("Display=\"a- (EDID override)\"\r\n");
    }

    @Test
    void refusesAnOutputOrDeviceThatIsNone() {
        assertThatThrownBy(() -> new EdidOverride(TWO_BLOCKS, "a", "eDP-1 quiet", "EXP1234", List.of()))
                .hasMessageStartingWith("connector:");
        assertThatThrownBy(() -> new EdidOverride(TWO_BLOCKS, "a", "eDP-1", "A,B\n[C]", List.of()))
                .hasMessageStartingWith("device:");
    }
}
