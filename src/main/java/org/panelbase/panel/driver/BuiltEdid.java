package org.panelbase.panel.driver;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Year;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.panelbase.edid.DetailedTiming;
import org.panelbase.edid.Edid;
import org.panelbase.edid.ImageSize;
import org.panelbase.edid.Primaries;
import org.panelbase.edid.edit.EditedEdid;
import org.panelbase.edid.edit.NewBaseBlock;
import org.panelbase.edid.edit.TypedTiming;
import org.panelbase.panel.Edition;
import org.panelbase.panel.Gamut;
import org.panelbase.panel.Panel;
import org.panelbase.panel.VideoLink;
import org.panelbase.pinout.Bus;
import org.panelbase.spec.Spec;
import org.panelbase.text.BadInput;

/**
 * An EDID made from a record's timing, size and primaries. It is not the maker's, and whoever offers it must say so.
 *
 * @param notes each figure that the record does not give, and what was taken for it
 */
public record BuiltEdid(Edid edid, List<String> notes) {
    /** The year of EDID 1.4. */
    private static final int FIRST_YEAR = 2006;

    private static final int MAX_MILLIMETRES = 2550;

    /**
     * Refuses a record that gives no mode, unless one is typed.
     *
     * @param typedTiming in place of the timing table's, as {@link TypedTiming} reads it
     */
    public static BuiltEdid of(Panel panel, @Nullable String typedTiming) {
        List<String> notes = new ArrayList<>();
        if (panel.unconfirmed()) {
            notes.add("No editor has confirmed this record. Check the mode against the datasheet.");
        }
        var modes = new BuiltModes(panel, typedTiming, notes);
        Edid base = new NewBaseBlock(
                        productCode(panel),
                        panel.model(),
                        year(panel),
                        VideoLink.of(panel).bus() == Bus.EDP,
                        panel.figure(Spec.COLOR_DEPTH).map(Double::intValue).orElse(null),
                        size(panel, modes.first(), notes),
                        primaries(panel, notes),
                        modes.first())
                .write();
        if (base.summary().detailedTimings().isEmpty()) {
            throw BadInput.invalid(modes.first().describe() + " with a clock of "
                    + modes.first().pixelClockMhz().toPlainString() + " MHz would not be read as a mode.");
        }
        EditedEdid whole = EditedEdid.withTimings(base, modes.further(), modes.preferred());
        notes.addAll(whole.notes());
        return new BuiltEdid(whole.copy(), List.copyOf(notes));
    }

    /** The same for each build of a panel, and seldom the same for two panels. */
    private static int productCode(Panel panel) {
        var sum = new CRC32();
        sum.update(panel.id().getBytes(UTF_8));
        return (int) (sum.getValue() & 0xFFFF);
    }

    private static int year(Panel panel) {
        Edition edition = panel.datasheet();
        int printed =
                edition == null || edition.date() == null ? 0 : edition.date().getYear();
        return Math.max(FIRST_YEAR, Math.min(printed, Year.now(ZoneOffset.UTC).getValue()));
    }

    private static @Nullable ImageSize size(Panel panel, DetailedTiming timing, List<String> notes) {
        ImageSize size = DriverMode.activeArea(panel).orElse(null);
        double diagonal = panel.figure(Spec.DIAGONAL).orElse(0.0);
        if (size == null && diagonal > 0) {
            double pitch = diagonal / Math.hypot(timing.hActive(), timing.vActive());
            size = ImageSize.of((int) Math.round(pitch * timing.hActive()), (int) Math.round(pitch * timing.vActive()));
            notes.add("The record has no active area, so the size is that of square pixels on its diagonal.");
        }
        if (size == null || Math.max(size.widthMm(), size.heightMm()) > MAX_MILLIMETRES) {
            notes.add("The record has no size that an EDID can hold, so none is given.");
            return null;
        }
        return size;
    }

    private static Primaries primaries(Panel panel, List<String> notes) {
        Optional<Gamut> gamut = Gamut.of(panel);
        Optional<Gamut.Point> white = Gamut.Point.of(panel, Spec.WHITE_X, Spec.WHITE_Y);
        Primaries srgb = NewBaseBlock.SRGB;
        List<String> borrowed = new ArrayList<>(List.of("gamma"));
        if (white.isEmpty()) {
            borrowed.add("white point");
        }
        if (gamut.isEmpty()) {
            borrowed.add("primaries");
        }
        notes.add("Taken from sRGB, since the record has none: " + String.join(", ", borrowed) + ".");
        return new Primaries(
                gamut.map(Gamut::red).map(BuiltEdid::xy).orElse(srgb.red()),
                gamut.map(Gamut::green).map(BuiltEdid::xy).orElse(srgb.green()),
                gamut.map(Gamut::blue).map(BuiltEdid::xy).orElse(srgb.blue()),
                white.map(BuiltEdid::xy).orElse(srgb.white()));
    }

    private static Primaries.Xy xy(Gamut.Point point) {
        return new Primaries.Xy(point.x(), point.y());
    }
}
