package org.panelbase.panel.driver;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.panelbase.edid.Compilers;
import org.panelbase.edid.SampleEdid;
import org.panelbase.panel.Panel;
import org.panelbase.panel.PanelBuilder;
import org.panelbase.pinout.Connector;
import org.panelbase.pinout.Pin;
import org.panelbase.spec.Spec;
import org.panelbase.spec.SpecValue;
import org.panelbase.testing.Api;

/** Compiles each export, and holds its nodes to the bindings of Linux 6.12. */
class DeviceTreeTest {
    private record Binding(String required, String optional) {}

    private static final Binding EDP = new Binding(
            "compatible power-supply",
            "hpd-reliable-delay-ms hpd-absent-delay-ms backlight enable-gpios port no-hpd hpd-gpios");
    private static final Binding LVDS = new Binding(
            "compatible data-mapping width-mm height-mm panel-timing port",
            "data-mirror label rotation power-supply backlight enable-gpios reset-gpios");

    /** As in the bindings of dual-channel panels, with the supply that the generic one allows. */
    private static final Binding DUAL_LVDS =
            new Binding("compatible data-mapping width-mm height-mm panel-timing ports", "power-supply");

    private static final Binding DPI = new Binding(
            "compatible panel-timing power-supply", "backlight enable-gpios height-mm label port reset-gpios width-mm");
    private static final Binding TIMING = new Binding(
            "clock-frequency hactive vactive hfront-porch hback-porch hsync-len vfront-porch vback-porch vsync-len",
            "hsync-active vsync-active de-active pixelclk-active syncclk-active interlaced doublescan doubleclk");

    @TempDir
    Path folder;

    @Test
    void anEdpPanelStandsUnderTheAuxBus() throws Exception {
        var tree = compiled(write(Api.starter(Api.EDP_40)));

        assertThat(tree.get("/edp-controller/aux-bus")).containsOnlyKeys("panel");
        assertThat(held(tree, "/edp-controller/aux-bus/panel", EDP))
                .containsEntry("compatible", "\"edp-panel\"")
                .containsEntry("hpd-absent-delay-ms", cell(200));
    }

    @Test
    void onlyAnEdpPanelNeedsNoMode() throws Exception {
        String source = DeviceTree.withoutMode(panel("eDP").edid(null).build()).orElseThrow();

        held(compiled(source), "/edp-controller/aux-bus/panel", EDP);
        assertThat(source).contains("no EDID");
        assertThat(DeviceTree.withoutMode(panel("LVDS").edid(null).build())).isEmpty();
    }

    @Test
    void anLvdsPanelHasItsTimingAndAPort() throws Exception {
        var tree = compiled(write(panel("LVDS").connectors(pairs(3)).build()));

        assertThat(held(tree, "/panel", LVDS)).containsEntry("width-mm", cell(344));
        assertThat(held(tree, "/panel/panel-timing", TIMING))
                .containsEntry("clock-frequency", cell(141_000_000))
                .containsEntry("hactive", cell(1920))
                .containsEntry("hfront-porch", cell(16))
                .containsEntry("hsync-len", cell(16))
                .containsEntry("hback-porch", cell(152))
                .containsEntry("vactive", cell(1080))
                .containsEntry("vfront-porch", cell(3))
                .containsEntry("vsync-len", cell(14))
                .containsEntry("vback-porch", cell(19));
    }

    @Test
    void twoLvdsChannelsHaveAPortEach() throws Exception {
        String source = write(Api.starter(Api.LVDS_40));
        var tree = compiled(source);

        assertThat(source).contains("compatible = \"auo,b156htn03.3\", \"panel-lvds\";");
        assertThat(held(tree, "/panel", DUAL_LVDS)).containsEntry("data-mapping", "\"jeida-18\"");
        assertThat(tree.get("/panel/ports/port@0")).containsOnlyKeys("reg", "dual-lvds-odd-pixels", "endpoint");
        assertThat(tree.get("/panel/ports/port@1")).containsOnlyKeys("reg", "dual-lvds-even-pixels", "endpoint");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # pairs in the pin table, stated lanes, channels, bits, order, mapping
            3, 0, 1, 8,  VESA,       jeida-18
            4, 0, 1, 6,  VESA,       vesa-24
            4, 3, 1, 6,  JEIDA,      jeida-24
            4, 0, 1, 6,  ,
            4, 0, 1, 8,  selectable,
            5, 0, 1, 8,  VESA,
            0, 3, 2, 8,  ,           jeida-18
            0, 8, 2, 6,  JEIDA,      jeida-24
            0, 0, 1, 8,  VESA,       vesa-24
            0, 0, 1, 6,  ,
            0, 0, 1, 10, VESA,
            """)
    void theMappingFollowsThePairs(
            int pairs, int lanes, int channels, int bits, @Nullable String order, @Nullable String mapping) {
        PanelBuilder panel = panel("LVDS").connectors(pairs(pairs));
        Map.of(Spec.LANES, lanes, Spec.CHANNELS, channels, Spec.COLOR_DEPTH, bits)
                .forEach((spec, value) -> panel.spec(spec, SpecValue.typical(BigDecimal.valueOf(value), spec.unit())));
        if (order != null) {
            panel.spec(Spec.LVDS_MAPPING, SpecValue.ofText(order));
        }
        String source = write(panel.build());

        if (mapping == null) {
            assertThat(source).contains("INCOMPLETE").doesNotContain("data-mapping =");
        } else {
            assertThat(source).contains("data-mapping = \"" + mapping + "\";").doesNotContain("INCOMPLETE");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            LG Display;   LB070WV8 (SL01); lg,lb070wv8-sl01;     true
            InfoVision;   M101/A;          ivo,m101-a;           true
            AU Optronics; G070VW01 V0;     auo,g070vw01-v0;      true
            Acme & Sons;  X1.2;            acme-sons,x1.2;       false
            3S;           液晶;            vendor-3s,model;      false
            a"*/;         b"*/;            a,b;                  false
            """)
    void aDpiPanelNamesItsModelFirst(String maker, String model, String compatible, boolean registered)
            throws Exception {
        String source = write(panel("RGB").named(maker, model).build());
        var tree = compiled(source);

        held(tree, "/panel", DPI);
        held(tree, "/panel/panel-timing", TIMING);
        assertThat(source).contains("compatible = \"" + compatible + "\", \"panel-dpi\";");
        assertThat(source.contains("vendor-prefixes.yaml")).isEqualTo(!registered);
    }

    @Test
    void takesTheInterfaceFromThePinsIfNoneIsStated() {
        assertThat(write(Api.starter(Api.LVDS_40).toBuilder()
                        .without(Spec.INTERFACE_TYPE)
                        .build()))
                .contains("\"panel-lvds\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"MIPI-DSI", "V-by-One", "SPI"})
    void aPanelThatNoGenericBindingFitsGetsNoNode(String type) throws Exception {
        assertHoldsOnlyATiming(write(panel(type).build()));
    }

    @Test
    void aBareDumpGetsNoNode() throws Exception {
        assertHoldsOnlyATiming(
                DeviceTree.write(DriverMode.allOf(SampleEdid.panel().decode()).get(0)));
    }

    private void assertHoldsOnlyATiming(String source) throws Exception {
        var tree = compiled(source);

        assertThat(tree).containsOnlyKeys("", "/panel-timing");
        held(tree, "/panel-timing", TIMING);
        assertThat(source).contains("NOT A PANEL NODE");
    }

    private static PanelBuilder panel(String type) {
        return Panel.builder("Example", "EX156")
                .spec(Spec.INTERFACE_TYPE, SpecValue.ofText(type))
                .edid(SampleEdid.panel().hex());
    }

    /** The connector of one LVDS channel. */
    private static List<Connector> pairs(int count) {
        List<Pin> pins = new ArrayList<>();
        for (int pair = 0; pair < count; pair++) {
            pins.add(Pin.printed(pins.size() + 1, "RXIN" + pair + "-", null));
            pins.add(Pin.printed(pins.size() + 1, "RXIN" + pair + "+", null));
        }
        return count == 0 ? List.of() : List.of(Connector.ofPins(pins));
    }

    private static String write(Panel panel) {
        return DeviceTree.write(DriverMode.allOf(panel).get(0));
    }

    private static Map<String, String> held(Map<String, Map<String, String>> tree, String path, Binding binding) {
        Map<String, String> node = tree.getOrDefault(path, Map.of());
        Set<String> required = Set.of(binding.required().split(" ", -1));
        assertThat(node.keySet())
                .containsAll(required)
                .isSubsetOf(Stream.concat(
                                required.stream(), Stream.of(binding.optional().split(" ", -1)))
                        .toList());
        return node;
    }

    /** By the path of each node, its properties with their values, and the names of its children. */
    private Map<String, Map<String, String>> compiled(String source) throws Exception {
        Map<String, Map<String, String>> tree = new HashMap<>(Map.of("", new HashMap<>()));
        Deque<String> paths = new ArrayDeque<>(List.of(""));
        for (String line : Compilers.deviceTree(source, folder).lines().toList()) {
            String statement = line.strip();
            if (!line.startsWith("\t")) {
                continue;
            }
            if (statement.equals("};")) {
                paths.pop();
                continue;
            }
            String[] parts = statement.replaceFirst("( \\{|;)$", "").split(" = ", 2);
            tree.get(paths.element()).put(parts[0], parts.length > 1 ? parts[1] : "");
            if (statement.endsWith("{")) {
                paths.push(paths.element() + "/" + parts[0]);
                tree.put(paths.element(), new HashMap<>());
            }
        }
        return tree;
    }

    private static String cell(int value) {
        return "<0x%02x>".formatted(value);
    }
}
