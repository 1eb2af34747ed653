package org.panelbase.app.dumps;

import io.quarkus.qute.TemplateExtension;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.panelbase.audit.inspection.Inspection;
import org.panelbase.edid.DetailedTiming;
import org.panelbase.edid.Edid;
import org.panelbase.edid.EdidCheck;
import org.panelbase.edid.EdidStatus;
import org.panelbase.edid.decode.EdidDecoder;
import org.panelbase.edid.edit.EditedEdid;
import org.panelbase.edid.export.EdidFormat;
import org.panelbase.panel.Panel;
import org.panelbase.panel.driver.DeviceTree;
import org.panelbase.panel.driver.DriverFormat;
import org.panelbase.panel.driver.DriverMode;

/** What templates can ask of an EDID, and of a panel about its EDID. */
@TemplateExtension
final class EdidExtensions {
    /** Two such EDIDs in hex still fit the address that servers and proxies commonly accept. */
    private static final int MAX_BYTES_IN_A_LINK = 8 * Edid.BLOCK_SIZE;

    /** A page lists no more modes than this, however many a garbled EDID holds. */
    private static final int MAX_MODES = 12;

    private EdidExtensions() {}

    static @Nullable Edid decodedEdid(Panel panel) {
        return panel.edidBytes().map(EdidDecoder::decode).orElse(null);
    }

    static List<DriverMode> driverModes(Panel panel) {
        return DriverMode.allOf(panel).stream().limit(MAX_MODES).toList();
    }

    /** Null if the panel has a mode to go with its node, or cannot do without one. */
    static @Nullable String nodeWithoutMode(Panel panel) {
        return DriverMode.allOf(panel).isEmpty() ? DeviceTree.withoutMode(panel).orElse(null) : null;
    }

    static List<DriverMode> driverModes(Edid edid) {
        return DriverMode.allOf(edid).stream().limit(MAX_MODES).toList();
    }

    static List<EdidFact> facts(Edid edid) {
        return EdidFact.of(edid);
    }

    static String title(Edid edid) {
        if (edid.has(EdidCheck.FAILED_READ)) {
            return "Failed read";
        }
        return edid.identity().displayName();
    }

    static String model(Edid edid) {
        return edid.identity().model().orElse("");
    }

    static String mode(Edid edid) {
        return edid.summary().fastestTiming().map(DetailedTiming::describe).orElse("");
    }

    /** A link carries only the bytes, so it would lose a doubt about the paste. */
    static boolean linkable(Edid edid) {
        return edid.bytes().length <= MAX_BYTES_IN_A_LINK && !edid.has(EdidCheck.DOUBTFUL_PASTE);
    }

    static boolean editable(Edid edid) {
        return EditedEdid.obstacle(edid).isEmpty();
    }

    static String address(Integer offset) {
        return HexView.address(offset);
    }

    static String tone(EdidStatus status) {
        return switch (status) {
            case BROKEN -> "error";
            case QUIRKS -> "warning";
            case VALID -> "good";
        };
    }

    static String tone(Inspection.Result result) {
        return switch (result) {
            case MISMATCH -> "error";
            case UNKNOWN -> "";
            case MATCH -> "good";
        };
    }

    @TemplateExtension(namespace = "edid")
    static List<EdidFormat> formats() {
        return List.of(EdidFormat.values());
    }

    @TemplateExtension(namespace = "edid")
    static List<DriverFormat> driverFormats() {
        return List.of(DriverFormat.values());
    }
}
