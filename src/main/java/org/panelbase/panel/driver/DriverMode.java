package org.panelbase.panel.driver;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.panelbase.edid.DetailedTiming;
import org.panelbase.edid.Edid;
import org.panelbase.edid.ImageSize;
import org.panelbase.edid.decode.EdidDecoder;
import org.panelbase.panel.Panel;
import org.panelbase.spec.Spec;

/**
 * One mode as a driver needs it.
 *
 * @param name the panel's, reduced to characters that are safe in a comment
 * @param fromEdid false if it comes from the datasheet's table, which gives no sync polarity
 * @param panel null for an EDID that belongs to no record
 * @param edidRemarks how the timing differs from its bytes, and any doubt about those
 */
public record DriverMode(
        String name,
        DetailedTiming timing,
        boolean fromEdid,
        @Nullable ImageSize size,
        @Nullable Panel panel,
        List<String> edidRemarks) {
    public DriverMode {
        name = KernelSource.plain(name);
        edidRemarks = List.copyOf(edidRemarks);
    }

    public DriverMode(
            String name, DetailedTiming timing, boolean fromEdid, @Nullable ImageSize size, @Nullable Panel panel) {
        this(name, timing, fromEdid, size, panel, List.of());
    }

    /** The modes that Linux would take from a panel's EDID, or else the one of its timing table. May be empty. */
    public static List<DriverMode> allOf(Panel panel) {
        ImageSize area = activeArea(panel).orElse(null);
        List<DriverMode> ofEdid = panel.edidBytes()
                .map(bytes -> allOf(EdidDecoder.decode(bytes), panel.name(), area, panel))
                .orElse(List.of());
        if (!ofEdid.isEmpty()) {
            return ofEdid;
        }
        return TableTiming.of(panel).map(timing -> new DriverMode(panel.name(), timing, false, area, panel)).stream()
                .toList();
    }

    public static List<DriverMode> allOf(Edid edid) {
        return allOf(edid, edid.identity().displayName(), null, null);
    }

    private static List<DriverMode> allOf(Edid edid, String name, @Nullable ImageSize area, @Nullable Panel panel) {
        ImageSize size = area == null ? edid.summary().size() : area;
        return EdidDecoder.linuxModes(edid).stream()
                .map(mode -> new DriverMode(name, mode.timing(), true, size, panel, mode.remarks()))
                .toList();
    }

    /** A name for C and for the device tree. */
    String identifier() {
        String words = name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "_");
        return words.matches("[a-z].*") ? words : "panel_" + words;
    }

    /** What a reader of the generated code should know, a sentence each. */
    List<String> remarks() {
        List<String> remarks = new ArrayList<>();
        remarks.add(name + ", " + timing.describe().replace(" × ", "x") + ", from the "
                + (fromEdid ? "EDID." : "datasheet."));
        remarks.addAll(edidRemarks);
        if (!fromEdid) {
            remarks.add("The record gives no sync polarity, so none is set.");
        }
        if (panel != null
                && (differs(panel, Spec.PIXELS_HORIZONTAL, timing.hActive())
                        || differs(panel, Spec.PIXELS_VERTICAL, timing.vActive()))) {
            remarks.add("Check this mode: the datasheet gives another resolution.");
        }
        return remarks;
    }

    /** Start of sync, end of sync and total, counted from the first active pixel. */
    List<Integer> horizontalEdges() {
        return edges(timing.horizontal(), 1, timing.horizontal().total());
    }

    /** As for the horizontal ones. X and DRM count the lines of an interlaced mode over both fields. */
    List<Integer> verticalEdges() {
        return edges(timing.vertical(), timing.interlaced() ? 2 : 1, timing.frameLines());
    }

    private static List<Integer> edges(DetailedTiming.Axis axis, int fields, int total) {
        int syncStart = axis.active() + fields * axis.frontPorch();
        return List.of(syncStart, syncStart + fields * axis.sync(), total);
    }

    static Optional<ImageSize> activeArea(Panel panel) {
        return panel.figure(Spec.ACTIVE_WIDTH)
                .flatMap(width -> panel.figure(Spec.ACTIVE_HEIGHT)
                        .map(height -> ImageSize.of((int) Math.round(width), (int) Math.round(height))));
    }

    private static boolean differs(Panel panel, Spec spec, int pixels) {
        return panel.figure(spec)
                .filter(printed -> Math.round(printed) != pixels)
                .isPresent();
    }
}
