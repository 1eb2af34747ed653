package org.panelbase.panel.driver;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.panelbase.edid.Compilers;
import org.panelbase.edid.Edid;
import org.panelbase.edid.RealDump;
import org.panelbase.edid.SampleEdid;
import org.panelbase.edid.decode.EdidDecoder;
import org.panelbase.panel.Delay;
import org.panelbase.panel.Panel;
import org.panelbase.panel.PanelBuilder;
import org.panelbase.panel.SequenceStep;
import org.panelbase.spec.Spec;
import org.panelbase.spec.SpecValue;
import org.panelbase.testing.Api;

class DriverFormatTest {
    /** The members of the kernel's two structures that the export sets. */
    private static final String KERNEL = """
            #include <stdio.h>
            enum { DRM_MODE_FLAG_PHSYNC = 1, DRM_MODE_FLAG_NHSYNC = 2, DRM_MODE_FLAG_PVSYNC = 4,
                   DRM_MODE_FLAG_NVSYNC = 8, DRM_MODE_FLAG_INTERLACE = 16 };
            struct drm_display_mode { int clock; unsigned short hdisplay, hsync_start, hsync_end, htotal,
                    vdisplay, vsync_start, vsync_end, vtotal, width_mm, height_mm; unsigned flags; };
            struct panel_delay { unsigned hpd_absent, enable, disable, unprepare; };
            """;

    @TempDir
    Path folder;

    @Test
    void writesAModeline() {
        assertThat(write(DriverFormat.MODELINE, Api.starter(Api.EDP_40)))
                .endsWith(
                        "\nModeline \"1920x1080_144.01\" 368.14  1920 1968 2000 2092  1080 1090 1095 1222 -HSync -VSync\n");
    }

    @Test
    void countsBothFieldsOfAnInterlacedMode() {
        Edid television = SampleEdid.panel()
                .descriptor(0, "011d8018711c1620582c250058c11000009e")
                .decode();

        assertThat(DriverFormat.MODELINE.write(DriverMode.allOf(television).get(0)))
                .contains("74.25  1920 2008 2052 2200  1080 1084 1094 1125 +HSync +VSync Interlace");
    }

    @Test
    void theDrmModeCompilesWithTheDelaysOfPanelEdp() throws Exception {
        Panel panel = Api.starter(Api.EDP_40).toBuilder()
                .named("A", "B")
                .powerSequence(List.of(
                        step(Delay.POWER_TO_HPD, null, "200"),
                        step(Delay.LINK_IDLE, "10", null),
                        step(Delay.VIDEO_TO_PICTURE, "0", "50"),
                        step(Delay.VIDEO_TO_BACKLIGHT, "80.5", null),
                        step(Delay.BACKLIGHT_OFF_TO_VIDEO_END, "30", null),
                        step(Delay.POWER_OFF_TIME, "500", null)))
                .build();
        String program = KERNEL + write(DriverFormat.DRM, panel) + """
                int main(void) {
                    printf("%d %d %d %d; %d %d %d %d", a_b_mode.clock, a_b_mode.htotal, a_b_mode.vtotal, a_b_mode.flags,
                        a_b_delay.hpd_absent, a_b_delay.enable, a_b_delay.disable, a_b_delay.unprepare);
                }
                """;

        assertThat(Compilers.runC(program, folder)).isEqualTo("368140 2092 1222 10; 200 91 30 500");
        assertThat(program).contains("EDP_PANEL_ENTRY('A', 'U', 'O', 0x70ed, &a_b_delay, \"B\")");
    }

    @ParameterizedTest
    @ValueSource(strings = {"*/ #error \"x\" /*", "a\n#error x\n/include/ \"x\"", "9 ??/", "液晶\\"})
    void aNameStaysText(String name) throws Exception {
        Panel panel = Api.starter(Api.EDP_40).toBuilder().named(name, name).build();

        assertThat(Compilers.deviceTree(write(DriverFormat.DEVICE_TREE, panel), folder))
                .contains("edp-panel");
        assertThat(Compilers.runC(KERNEL + write(DriverFormat.DRM, panel) + "int main(void) {}", folder))
                .isEmpty();
        assertThat(write(DriverFormat.MODELINE, panel).lines()).hasSize(2);
    }

    @Test
    void theModesOfRealDumpsCompile() throws Exception {
        var program = new StringBuilder(KERNEL).append("int main(void) {\n");
        RealDump.sample(1000).stream()
                .flatMap(edid -> DriverMode.allOf(edid).stream())
                .forEach(mode -> program.append("{\n")
                        .append(DriverFormat.DRM.write(mode))
                        .append("}\n"));

        assertThat(Compilers.runC(program + "}", folder)).isEmpty();
    }

    @Test
    void takesPrintedPorchesWhereThereIsNoEdid() {
        PanelBuilder panel = Panel.builder("Example", "WVGA");
        Map.of(
                        Spec.PIXELS_HORIZONTAL,
                        800,
                        Spec.PIXELS_VERTICAL,
                        480,
                        Spec.PIXEL_CLOCK,
                        33,
                        Spec.H_TOTAL,
                        1056,
                        Spec.H_FRONT_PORCH,
                        210,
                        Spec.H_SYNC,
                        20,
                        Spec.H_BACK_PORCH,
                        46,
                        Spec.V_FRONT_PORCH,
                        22,
                        Spec.V_SYNC,
                        3,
                        Spec.V_BACK_PORCH,
                        20)
                .forEach((spec, value) -> panel.spec(spec, SpecValue.typical(BigDecimal.valueOf(value), spec.unit())));

        assertThat(write(DriverFormat.MODELINE, panel.build())).endsWith(" 33  800 1010 1030 1056  480 502 505 525\n");
        assertThat(DriverMode.allOf(panel.without(Spec.V_SYNC).build())).isEmpty();
    }

    @Test
    void offersNoModeFromBytesThatFailTheirChecksum() {
        byte[] damaged = SampleEdid.panel().bytes();
        damaged[55]++;

        assertThat(DriverMode.allOf(EdidDecoder.decode(damaged))).isEmpty();
    }

    private static String write(DriverFormat format, Panel panel) {
        return format.write(DriverMode.allOf(panel).get(0));
    }

    private static SequenceStep step(Delay meaning, @Nullable String min, @Nullable String max) {
        return new SequenceStep(
                "T",
                meaning,
                min == null ? null : new BigDecimal(min),
                null,
                max == null ? null : new BigDecimal(max),
                null,
                null,
                null);
    }
}
