package org.panelbase.panel.driver;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.panelbase.edid.DetailedTiming;
import org.panelbase.edid.ImageSize;
import org.panelbase.panel.Panel;
import org.panelbase.panel.VideoLink;
import org.panelbase.pinout.Bus;

/** A drm_display_mode for a Linux panel driver, and for an eDP panel the delays of panel-edp. */
final class DrmSource {
    private final DriverMode mode;
    private final KernelSource source = new KernelSource();

    private DrmSource(DriverMode mode) {
        this.mode = mode;
    }

    static String write(DriverMode mode) {
        var drm = new DrmSource(mode);
        mode.remarks().forEach(drm.source::comment);
        drm.writeMode();
        Panel panel = mode.panel();
        if (panel != null && VideoLink.of(panel).bus() == Bus.EDP) {
            drm.writeDelays(panel);
        }
        return drm.source.finish();
    }

    private void writeMode() {
        DetailedTiming timing = mode.timing();
        source.open("static const struct drm_display_mode " + mode.identifier() + "_mode =");
        member("clock", timing.pixelClockKhz());
        writeAxis("h", timing.hActive(), mode.horizontalEdges());
        writeAxis("v", timing.vActive(), mode.verticalEdges());
        ImageSize size = mode.size();
        if (size != null) {
            member("width_mm", size.widthMm());
            member("height_mm", size.heightMm());
        }
        if (mode.fromEdid()) {
            member(
                    "flags",
                    (timing.horizontal().syncPositive() ? "DRM_MODE_FLAG_PHSYNC" : "DRM_MODE_FLAG_NHSYNC")
                            + (timing.vertical().syncPositive() ? " | DRM_MODE_FLAG_PVSYNC" : " | DRM_MODE_FLAG_NVSYNC")
                            + (timing.interlaced() ? " | DRM_MODE_FLAG_INTERLACE" : ""));
        }
        source.close();
    }

    private void writeAxis(String prefix, int active, List<Integer> edges) {
        member(prefix + "display", active);
        member(prefix + "sync_start", edges.get(0));
        member(prefix + "sync_end", edges.get(1));
        member(prefix + "total", edges.get(2));
    }

    private void writeDelays(Panel panel) {
        EdpDelays delays = EdpDelays.of(panel);
        source.line("");
        if (delays.isEmpty()) {
            source.comment("The datasheet gives none of the delays of panel-edp.");
            return;
        }
        source.open("static const struct panel_delay " + mode.identifier() + "_delay =");
        writeDelay("hpd_absent", delays.hpdAbsent(), "T3 max");
        writeDelay("enable", delays.enable(), "T6 min + the greater of T7 max and T8 min, as far as given");
        writeDelay("disable", delays.disable(), "T9 min");
        writeDelay("unprepare", delays.unprepare(), "T12 min");
        source.close();
        if (mode.fromEdid()) {
            panel.productId().filter(id -> id.matches("[A-Z]{3}.*")).ifPresent(id -> writeTableEntry(id, panel));
        }
    }

    private void writeTableEntry(String productId, Panel panel) {
        source.line("");
        source.comment("For edp_panels[] in panel-edp.c. Without an entry the driver warns, and waits longer.");
        source.comment("EDP_PANEL_ENTRY('%c', '%c', '%c', 0x%s, &%s_delay, \"%s\"),"
                .formatted(
                        productId.charAt(0),
                        productId.charAt(1),
                        productId.charAt(2),
                        productId.substring(3).toLowerCase(Locale.ROOT),
                        mode.identifier(),
                        KernelSource.plain(panel.model())));
    }

    private void writeDelay(String name, @Nullable Long milliseconds, String origin) {
        if (milliseconds == null) {
            source.comment("." + name + ": the datasheet gives no figure, and the driver does not wait without one");
        } else {
            source.line("." + name + " = " + milliseconds + ", /* " + origin + " */");
        }
    }

    private void member(String name, Object value) {
        source.line("." + name + " = " + value + ",");
    }
}
