package org.panelbase.panel.driver;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.panelbase.edid.DetailedTiming;
import org.panelbase.edid.Edid;
import org.panelbase.edid.EdidCheck;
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
 */
public record DriverMode(
        String name,
        DetailedTiming timing,
        boolean fromEdid,
        @Nullable ImageSize size,
        @Nullable Panel panel) {
    public DriverMode {
        name = name.replaceAll("[^A-Za-z0-9 .+-]", "_");
    }

    /** The modes of a panel's EDID, or else the one of its timing table. Empty if neither gives the porches. */
    public static List<DriverMode> allOf(Panel panel) {
        Optional<Edid> edid = panel.edidBytes().map(EdidDecoder::decode);
        ImageSize size = activeArea(panel)
                .or(() -> edid.map(found -> found.summary().size()))
                .orElse(null);
        List<DetailedTiming> timings = edid.map(DriverMode::usableTimings).orElse(List.of());
        if (timings.isEmpty()) {
            return TableTiming.of(panel)
                    .map(timing -> new DriverMode(panel.name(), timing, false, size, panel))
                    .stream()
                    .toList();
        }
        return timings.stream()
                .map(timing -> new DriverMode(panel.name(), timing, true, size, panel))
                .toList();
    }

    public static List<DriverMode> allOf(Edid edid) {
        String name = edid.identity().displayName();
        return usableTimings(edid).stream()
                .map(timing -> new DriverMode(name, timing, true, edid.summary().size(), null))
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

    boolean hasInterface(String type) {
        return panel != null
                && type.equalsIgnoreCase(panel.spec(Spec.INTERFACE_TYPE).text());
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

    /** Figures that fail their checksum, or a sync that outlasts the blanking, must not reach a driver. */
    private static List<DetailedTiming> usableTimings(Edid edid) {
        if (edid.has(EdidCheck.BAD_CHECKSUM) || edid.bytes().length < Edid.BLOCK_SIZE) {
            return List.of();
        }
        return edid.summary().detailedTimings().stream()
                .filter(timing -> timing.horizontal().backPorch() >= 0
                        && timing.vertical().backPorch() >= 0)
                .toList();
    }

    private static Optional<ImageSize> activeArea(Panel panel) {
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
