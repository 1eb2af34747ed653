package org.panelbase.app.dumps;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.panelbase.edid.DetailedTiming;
import org.panelbase.edid.VideoMode;
import org.panelbase.edid.edit.ModeName;
import org.panelbase.edid.export.EdidOverride;

/** A built or edited EDID on its page. */
public record CopyView(EdidCopy copy, EdidOverride override) {
    /** A detailed timing, with the number by which an edit names it. */
    public record Mode(int number, DetailedTiming timing, boolean preferred, boolean added) {}

    /** A mode that is listed by a code, with the name by which an edit drops it. */
    public record CodedMode(String label, String name) {}

    public record Cell(String hex, boolean changed) {}

    public record Row(String address, boolean startsBlock, List<Cell> cells) {}

    static CopyView of(EdidCopy copy) {
        return new CopyView(copy, copy.override(null, null));
    }

    public String title() {
        return copy.panel() == null
                ? copy.edid().identity().displayName()
                : copy.panel().name();
    }

    public List<Mode> modes() {
        List<DetailedTiming> all = copy.edid().summary().detailedTimings();
        DetailedTiming preferred = preferred();
        return copy.edited().timings().stream()
                .map(timing -> new Mode(
                        all.indexOf(timing) + 1,
                        timing,
                        preferred != null && timing.isSameModeAs(preferred),
                        copy.edited().isNew(timing)))
                .toList();
    }

    public List<CodedMode> codedModes() {
        return copy.edid().summary().otherModes().stream()
                .sorted(Comparator.comparingInt(VideoMode::hActive)
                        .thenComparingInt(VideoMode::vActive)
                        .thenComparingInt(VideoMode::refreshHz)
                        .reversed())
                .map(mode -> new CodedMode(mode.describe(), ModeName.of(mode)))
                .toList();
    }

    public List<Row> rows() {
        Set<Integer> changed = Set.copyOf(copy.edited().changedBytes());
        return HexView.of(copy.edid()).rows().stream()
                .map(row -> new Row(
                        row.address(),
                        row.startsBlock(),
                        row.cells().stream()
                                .map(cell -> new Cell(cell.hex(), changed.contains(cell.offset())))
                                .toList()))
                .toList();
    }

    @Nullable
    DetailedTiming preferred() {
        return copy.edited().preferred().orElse(null);
    }
}
