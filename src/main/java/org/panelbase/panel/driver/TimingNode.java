package org.panelbase.panel.driver;

import java.util.List;
import org.panelbase.edid.DetailedTiming;
import org.panelbase.edid.DetailedTiming.Axis;

/** A mode as the panel-timing node of a device tree. */
final class TimingNode {
    private TimingNode() {}

    static void write(DriverMode mode, KernelSource source) {
        DetailedTiming timing = mode.timing();
        source.open("panel-timing");
        source.cell("clock-frequency", timing.pixelClockKhz() * 1000L);
        writeAxis("h", timing.horizontal(), mode.horizontalEdges(), source);
        writeAxis("v", timing.vertical(), mode.verticalEdges(), source);
        if (mode.fromEdid()) {
            source.cell("hsync-active", timing.horizontal().syncPositive() ? 1 : 0);
            source.cell("vsync-active", timing.vertical().syncPositive() ? 1 : 0);
        }
        if (timing.interlaced()) {
            source.line("interlaced;");
        }
        source.close();
    }

    private static void writeAxis(String prefix, Axis axis, List<Integer> edges, KernelSource source) {
        source.cell(prefix + "active", axis.active());
        source.cell(prefix + "front-porch", edges.get(0) - axis.active());
        source.cell(prefix + "sync-len", edges.get(1) - edges.get(0));
        source.cell(prefix + "back-porch", edges.get(2) - edges.get(1));
    }
}
