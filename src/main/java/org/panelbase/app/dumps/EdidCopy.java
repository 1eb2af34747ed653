package org.panelbase.app.dumps;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panelbase.compat.ModeLimits;
import org.panelbase.edid.BuiltIn;
import org.panelbase.edid.Edid;
import org.panelbase.edid.EdidCheck;
import org.panelbase.edid.EdidFinding;
import org.panelbase.edid.decode.EdidDecoder;
import org.panelbase.edid.decode.EdidDiff;
import org.panelbase.edid.edit.EditedEdid;
import org.panelbase.edid.export.EdidOverride;
import org.panelbase.panel.Panel;
import org.panelbase.panel.driver.BuiltEdid;
import org.panelbase.pinout.Bus;
import org.panelbase.text.Coded;

/**
 * An EDID that is not a display's own: built from a record, or edited.
 *
 * @param panel the record whose limits its modes are held to, if one is known
 * @param notes what was chosen in building it, and what each edit did
 */
public record EdidCopy(
        Origin origin, EditedEdid edited, @Nullable Panel panel, List<String> notes, List<Warning> warnings) {
    public enum Origin implements Coded {
        BUILT("Built from the record's tables. It is not the maker's EDID."),
        EDITED("An edited copy. It is not the display's own EDID.");

        private final String notice;

        Origin(String notice) {
            this.notice = notice;
        }

        public String notice() {
            return notice;
        }
    }

    /**
     * A reason why the copy may not work.
     *
     * @param code the limit that a mode passes, or the code of a finding that the original does not have
     */
    public record Warning(String code, String message) {}

    private static final Warning LACKS_BLOCKS = new Warning(
            EdidCheck.EXTENSION_OVERRIDE.code(),
            "HDMI data counts more blocks than this dump has, so Linux refuses it as a firmware file. Read the display"
                    + " again with a tool that fetches them all.");

    static EdidCopy edited(Edid original, @Nullable Panel panel, List<String> edits) {
        EditedEdid edited = EditedEdid.of(original, edits);
        boolean built = original.identity().isBuilt();
        var limits = new ModeLimits(panel, built ? ownEdid(panel) : original);
        Origin origin = built ? Origin.BUILT : Origin.EDITED;
        return new EdidCopy(origin, edited, panel, edited.notes(), warnings(origin, edited, limits));
    }

    static EdidCopy built(Panel panel, @Nullable String timing, List<String> edits) {
        BuiltEdid built = BuiltEdid.of(panel, timing);
        EdidCopy copy = edited(built.edid(), panel, edits);
        List<String> notes =
                Stream.concat(built.notes().stream(), copy.notes.stream()).toList();
        return new EdidCopy(Origin.BUILT, copy.edited, panel, notes, copy.warnings);
    }

    public Edid edid() {
        return edited.copy();
    }

    /** Against the EDID before the edits. */
    public List<EdidDiff.Row> changes() {
        return EdidDiff.of(edited.original(), edid()).differences();
    }

    /** It ends in "built" or "edited", so that no file passes for the maker's. */
    String fileName() {
        return (origin == Origin.BUILT && panel != null
                        ? panel.id()
                        : edid().identity().productId()) + "-" + origin.code();
    }

    /** A blank connector or device stands for the likeliest one. */
    EdidOverride override(@Nullable String connector, @Nullable String device) {
        List<String> remarks = Stream.of(
                        Stream.of(origin.notice()),
                        notes.stream(),
                        warnings.stream().map(warning -> "Warning: " + warning.message()))
                .flatMap(lines -> lines)
                .toList();
        return new EdidOverride(
                edid(),
                fileName(),
                connector == null || connector.isBlank() ? likelyConnector() : connector,
                device == null || device.isBlank() ? likelyDevice() : device,
                remarks);
    }

    /** A panel that needs a built EDID and is not eDP is most likely behind an HDMI bridge. */
    private String likelyConnector() {
        Bus bus = panel == null ? null : panel.statedBus();
        boolean builtIn = origin == Origin.EDITED && BuiltIn.isLikely(edid());
        return switch (edid().summary().input()) {
            case "analog" -> "VGA-1";
            case "DisplayPort" -> builtIn || origin == Origin.BUILT ? "eDP-1" : "DP-1";
            default -> bus == Bus.EDP ? "eDP-1" : builtIn ? "LVDS-1" : "HDMI-A-1";
        };
    }

    /** Windows finds a display by the EDID that it reads from it, and one without an EDID as the default monitor. */
    private String likelyDevice() {
        Edid read = origin == Origin.BUILT ? ownEdid(panel) : edid();
        return read == null || read.has(EdidCheck.BAD_MANUFACTURER)
                ? "Default_Monitor"
                : read.identity().productId();
    }

    /** All of a built EDID is new. */
    private static List<Warning> warnings(Origin origin, EditedEdid edited, ModeLimits limits) {
        boolean built = origin == Origin.BUILT;
        Stream<Warning> breaches = edited.timings().stream()
                .filter(timing -> built || edited.isNew(timing))
                .flatMap(timing -> limits.breachedBy(timing).stream())
                .map(breach -> new Warning(breach.limit().code(), breach.message()));
        Stream<Warning> findings = (built ? edited.copy().findings() : edited.newFindings())
                .stream()
                        .filter(finding -> finding.severity() != EdidFinding.Level.INFO)
                        .map(finding -> new Warning(finding.code().code(), finding.message()));
        Stream<Warning> missing = edited.lacksBlocks() ? Stream.of(LACKS_BLOCKS) : Stream.empty();
        return Stream.of(breaches, findings, missing).flatMap(some -> some).toList();
    }

    private static @Nullable Edid ownEdid(@Nullable Panel panel) {
        return panel == null
                ? null
                : panel.edidBytes()
                        .map(EdidDecoder::decode)
                        .filter(edid -> edid.isIntact() && !edid.identity().isBuilt())
                        .orElse(null);
    }
}
