package org.panelbase.panel.driver;

import java.util.List;
import java.util.Optional;
import org.panelbase.edid.ImageSize;
import org.panelbase.panel.Panel;
import org.panelbase.panel.VideoLink;
import org.panelbase.pinout.Bus;

/**
 * A panel node after the bindings of Linux 6.12, inside a source file that compiles by itself. A panel that none of the
 * generic bindings fits gets its timing alone.
 */
public final class DeviceTree {
    private static final int MAX_LVDS_CHANNELS = 2;

    private final KernelSource source = new KernelSource();

    private DeviceTree(List<String> remarks) {
        remarks.forEach(source::comment);
        source.line("/dts-v1/;");
        source.line("");
        source.open("/");
    }

    /**
     * The node of an eDP panel, which is the only kind that needs no mode. Empty if the record has an EDID, since the
     * driver would find no mode in that either.
     */
    public static Optional<String> withoutMode(Panel panel) {
        VideoLink link = VideoLink.of(panel);
        return link.bus() == Bus.EDP && panel.edid() == null ? Optional.of(edp(link, false)) : Optional.empty();
    }

    static String write(DriverMode mode) {
        Panel panel = mode.panel();
        if (panel == null) {
            return timingAlone(
                    mode, "A dump does not say how the panel is wired: put it in a record for a whole node.");
        }
        VideoLink link = VideoLink.of(panel);
        Bus bus = link.bus();
        if (bus == null) {
            return timingAlone(mode, "The record gives no interface: add that or the pin table for a whole node.");
        }
        return switch (bus) {
            case EDP -> edp(link, mode.fromEdid());
            case RGB -> dpi(mode, link);
            case LVDS ->
                link.channels() <= MAX_LVDS_CHANNELS
                        ? lvds(mode, link)
                        : timingAlone(mode, "No generic binding has more than two LVDS channels: it needs a driver.");
            case DSI ->
                timingAlone(mode, "A DSI panel needs a driver of its own, with its lanes and start-up commands.");
            case VBO -> timingAlone(mode, "V-by-One has no generic binding: see that of the board's transmitter.");
        };
    }

    private static String edp(VideoLink link, boolean edidHasMode) {
        String name = KernelSource.plain(link.panel().name());
        var tree = new DeviceTree(List.of(
                name + ". Linux reads an eDP panel's modes and size from its EDID.",
                "Give this node no timing: its binding forbids one, and the driver crashes on it."));
        KernelSource source = tree.source;
        tree.writeSupply();
        source.comment("Placeholder: move aux-bus into the board's eDP controller. Elsewhere the panel never probes.");
        source.open("edp-controller");
        source.open("aux-bus");
        tree.openPanel(link);
        if (!edidHasMode) {
            source.comment("The record has no EDID with a mode. If the panel has none, panel-edp.c needs its mode.");
        }
        source.line("compatible = \"edp-panel\";");
        tree.writeBoardProperties();
        Long hpdAbsent = EdpDelays.of(link.panel()).hpdAbsent();
        if (hpdAbsent != null) {
            source.cell("hpd-absent-delay-ms", hpdAbsent);
        }
        source.comment("Add no-hpd or hpd-gpios if HPD does not reach the controller"
                + (hpdAbsent == null ? ", with hpd-absent-delay-ms." : "."));
        tree.writePort();
        return source.finish();
    }

    private static String lvds(DriverMode mode, VideoLink link) {
        var tree = new DeviceTree(mode.remarks());
        KernelSource source = tree.source;
        tree.writeSupply();
        tree.openPanel(link);
        source.comment("The driver takes any model, but dtbs_check only those that a binding lists.");
        tree.writeCompatible(link.panel(), "panel-lvds");
        tree.writeBoardProperties();
        DataMapping mapping = DataMapping.of(link);
        if (mapping.name() == null) {
            source.comment("INCOMPLETE: the record does not settle data-mapping, without which the driver fails.");
        }
        source.comment(mapping.reason());
        if (mapping.name() != null) {
            source.line("data-mapping = \"" + mapping.name() + "\";");
        }
        if (mode.size() == null) {
            source.comment(
                    "INCOMPLETE: the record gives no active area. The driver fails without width-mm and height-mm.");
        }
        tree.writeSize(mode);
        source.line("");
        if (link.channels() == MAX_LVDS_CHANNELS) {
            source.comment("The clock is that of both channels together.");
            TimingNode.write(mode, source);
            tree.writeDualPorts();
        } else {
            if (link.channels() == 0) {
                source.comment("Check that there is one channel: the record does not say, and two need a port each.");
            }
            TimingNode.write(mode, source);
            tree.writePort();
        }
        return source.finish();
    }

    private static String dpi(DriverMode mode, VideoLink link) {
        var tree = new DeviceTree(mode.remarks());
        KernelSource source = tree.source;
        tree.writeSupply();
        tree.openPanel(link);
        tree.writeCompatible(link.panel(), "panel-dpi");
        tree.writeBoardProperties();
        tree.writeSize(mode);
        source.line("");
        source.comment("Add de-active and pixelclk-active from the datasheet's waveforms.");
        source.comment("This binding has no bus format: set that on the controller's side.");
        TimingNode.write(mode, source);
        tree.writePort();
        return source.finish();
    }

    private static String timingAlone(DriverMode mode, String reason) {
        var tree = new DeviceTree(mode.remarks());
        KernelSource source = tree.source;
        source.comment("NOT A PANEL NODE: no driver binds to this.");
        source.comment(reason);
        source.comment("Copy the timing only into a node whose binding takes one. An eDP panel's must have none.");
        ImageSize size = mode.size();
        if (size != null) {
            source.comment("The picture is " + size.widthMm() + " mm wide and " + size.heightMm() + " mm high.");
        }
        TimingNode.write(mode, source);
        return source.finish();
    }

    private void writeSupply() {
        source.comment("Placeholder: use the board's regulator, which must give the datasheet's voltage.");
        source.open("panel_supply: regulator-panel");
        source.line("compatible = \"regulator-fixed\";");
        source.line("regulator-name = \"panel\";");
        source.close();
        source.line("");
    }

    private void openPanel(VideoLink link) {
        source.open("panel");
        if (link.pinsDisagree()) {
            source.comment("Check the interface: the pin table shows another than the record states.");
        }
    }

    private void writeCompatible(Panel panel, String generic) {
        Compatible own = Compatible.of(panel);
        if (!own.registered()) {
            source.comment("\"" + own.vendor() + "\" is not known to be registered: see vendor-prefixes.yaml.");
        }
        source.line("compatible = \"" + own.text() + "\", \"" + generic + "\";");
    }

    private void writeBoardProperties() {
        source.line("power-supply = <&panel_supply>;");
        source.comment("Add the board's backlight, and enable-gpios if it has that line.");
    }

    private void writeSize(DriverMode mode) {
        ImageSize size = mode.size();
        if (size != null) {
            source.cell("width-mm", size.widthMm());
            source.cell("height-mm", size.heightMm());
        }
    }

    private void writePort() {
        source.line("");
        source.open("port");
        writeEndpoint("panel_in");
        source.close();
    }

    private void writeDualPorts() {
        source.line("");
        source.comment("Pixels count from 1, so the odd channel carries the first of each line.");
        source.open("ports");
        source.cell("#address-cells", 1);
        source.cell("#size-cells", 0);
        List<String> halves = List.of("odd", "even");
        for (int port = 0; port < halves.size(); port++) {
            source.line("");
            source.open("port@" + port);
            source.cell("reg", port);
            source.line("dual-lvds-" + halves.get(port) + "-pixels;");
            source.line("");
            writeEndpoint("panel_in_" + halves.get(port));
            source.close();
        }
        source.close();
    }

    private void writeEndpoint(String label) {
        source.open(label + ": endpoint");
        source.comment("Add remote-endpoint here and in the board's output.");
        source.close();
    }
}
