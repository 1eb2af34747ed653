package org.panelbase.panel.driver;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.panelbase.edid.DetailedTiming;

/** A mode for xorg.conf, or for "xrandr --newmode" without its first word. */
final class Modeline {
    private Modeline() {}

    static String write(DriverMode mode) {
        DetailedTiming timing = mode.timing();
        var text = new StringBuilder();
        mode.remarks().forEach(remark -> text.append("# ").append(remark).append('\n'));
        text.append(String.format(
                Locale.ROOT,
                "Modeline \"%dx%d%s_%.2f\" %s  %d %s  %d %s",
                timing.hActive(),
                timing.vActive(),
                timing.interlaced() ? "i" : "",
                timing.refreshHz(),
                timing.pixelClockMhz().toPlainString(),
                timing.hActive(),
                joined(mode.horizontalEdges()),
                timing.vActive(),
                joined(mode.verticalEdges())));
        if (mode.fromEdid()) {
            text.append(timing.horizontal().syncPositive() ? " +HSync" : " -HSync");
            text.append(timing.vertical().syncPositive() ? " +VSync" : " -VSync");
        }
        return text.append(timing.interlaced() ? " Interlace\n" : "\n").toString();
    }

    private static String joined(List<Integer> edges) {
        return edges.stream().map(String::valueOf).collect(Collectors.joining(" "));
    }
}
