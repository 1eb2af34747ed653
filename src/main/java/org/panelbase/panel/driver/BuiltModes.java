package org.panelbase.panel.driver;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.panelbase.edid.DetailedTiming;
import org.panelbase.edid.DetailedTiming.Axis;
import org.panelbase.edid.block.Timings;
import org.panelbase.edid.edit.TimingBytes;
import org.panelbase.edid.edit.TypedTiming;
import org.panelbase.panel.Panel;
import org.panelbase.panel.TimingMode;
import org.panelbase.spec.Decimals;
import org.panelbase.spec.Spec;
import org.panelbase.text.BadInput;

/** The modes of a record's timing tables, brought into the form that an EDID takes. */
final class BuiltModes {
    private static final int MAX_FURTHER_MODES = 8;
    private static final List<Integer> FALLBACK_HERTZ = List.of(60, 30);

    private final List<String> notes;
    private final DetailedTiming preferred;
    private final DetailedTiming first;
    private final List<DetailedTiming> further = new ArrayList<>();

    /** What is not the record's own figure is said in the notes. */
    BuiltModes(Panel panel, @Nullable String typedTiming, List<String> notes) {
        this.notes = notes;
        preferred = typedTiming == null || typedTiming.isBlank() ? ofDefaultTable(panel) : typed(panel, typedTiming);
        first = forTheBaseBlock(preferred);
        further.add(preferred);
        panel.timingModes().stream().limit(MAX_FURTHER_MODES).forEach(mode -> addFurther(panel, mode));
    }

    DetailedTiming preferred() {
        return preferred;
    }

    /** The preferred one if the base block can hold it, else its raster at a slower clock. */
    DetailedTiming first() {
        return first;
    }

    List<DetailedTiming> further() {
        return further;
    }

    private DetailedTiming ofDefaultTable(Panel panel) {
        TableTiming table;
        try {
            table = TableTiming.completed(panel);
        } catch (BadInput noTable) {
            throw BadInput.invalid("timing", noTable.detail() + " To build an EDID all the same, type its timing.");
        }
        if (table.pixelsPerClock() > 1) {
            notes.add("The table's clock carries " + Decimals.rounded(table.pixelsPerClock(), 2)
                    + " pixels at a time, so the EDID's is that many times as fast.");
        }
        notes.addAll(table.choices());
        if (!table.choices().isEmpty()) {
            notes.add(
                    "A panel that goes by data enable takes any split. On one that counts from the syncs, a wrong split"
                            + " shifts the picture.");
        }
        notes.add("The record gives no sync polarity, so both are negative.");
        return storable(panel, table, notes);
    }

    private DetailedTiming typed(Panel panel, String typedTiming) {
        notes.add("The first mode was typed, and is not from the record.");
        try {
            return TypedTiming.read(typedTiming, rasterOf(panel).orElse(null));
        } catch (BadInput refusal) {
            throw BadInput.invalid("timing", refusal.detail());
        }
    }

    /** A further mode names only the figures in which it differs, so a new total outdates the default's blanking. */
    private void addFurther(Panel panel, TimingMode mode) {
        var changed = panel.toBuilder();
        for (TableAxis.Rows rows : List.of(TableAxis.Rows.HORIZONTAL, TableAxis.Rows.VERTICAL)) {
            if (mode.specs().containsKey(rows.total()) || mode.specs().containsKey(rows.blanking())) {
                changed.without(rows.total()).without(rows.blanking());
            }
        }
        if (mode.specs().containsKey(Spec.PIXEL_CLOCK) || mode.specs().containsKey(Spec.FRAME_RATE)) {
            changed.without(Spec.PIXEL_CLOCK).without(Spec.FRAME_RATE);
        }
        mode.specs().forEach(changed::spec);
        String heading = "Mode “" + mode.name() + "”: ";
        try {
            Panel inThatMode = changed.build();
            TableTiming table = TableTiming.completed(inThatMode);
            List<String> own = new ArrayList<>(table.choices());
            further.add(storable(inThatMode, table, own));
            own.stream().filter(note -> !notes.contains(note)).toList().forEach(note -> notes.add(heading + note));
        } catch (BadInput noTable) {
            notes.add(heading + noTable.detail() + " It is left out.");
        }
    }

    private static DetailedTiming storable(Panel panel, TableTiming table, List<String> notes) {
        DetailedTiming timing = table.timing();
        int clockKhz = TimingBytes.storedClockKhz(timing);
        BigDecimal most = panel.spec(Spec.PIXEL_CLOCK).max();
        boolean mayRunFaster = Decimals.orNaN(most) * table.pixelsPerClock() * 1000 >= Timings.SLOW_CLOCK_KHZ
                && !(timing.withClock(Timings.SLOW_CLOCK_KHZ).refreshHz()
                        > Decimals.orNaN(panel.spec(Spec.FRAME_RATE).max()));
        if (clockKhz < Timings.SLOW_CLOCK_KHZ && mayRunFaster) {
            notes.add("Some software discards a clock under 10 MHz. The table allows 10 MHz, so that replaces its "
                    + Decimals.text(timing.pixelClockMhz()) + " MHz.");
            clockKhz = Timings.SLOW_CLOCK_KHZ;
        }
        return TypedTiming.checked(new DetailedTiming(
                clockKhz,
                withPorches(timing.horizontal(), "horizontal", TimingBytes.MAX_HORIZONTAL_PORCH, notes),
                withPorches(timing.vertical(), "vertical", TimingBytes.MAX_VERTICAL_PORCH, notes),
                false,
                null,
                0));
    }

    /** Each of the three must be at least 1, and the front porch and the sync have few bits. */
    private static Axis withPorches(Axis axis, String direction, int most, List<String> notes) {
        int front = Math.max(1, Math.min(axis.frontPorch(), Math.min(most, axis.blanking() - 2)));
        int sync = Math.min(axis.sync(), Math.min(most, axis.blanking() - front - 1));
        var stored = new Axis(axis.active(), axis.blanking(), front, sync, axis.syncPositive());
        if (!stored.equals(axis)) {
            notes.add("An EDID cannot hold the " + direction + " front porch " + axis.frontPorch() + ", sync "
                    + axis.sync() + " and back porch " + axis.backPorch() + ", so they are " + front + ", " + sync
                    + " and " + stored.backPorch() + ".");
        }
        return stored;
    }

    private DetailedTiming forTheBaseBlock(DetailedTiming timing) {
        Optional<String> obstacle = TimingBytes.beyondADescriptor(timing);
        if (obstacle.isEmpty()) {
            return timing;
        }
        DetailedTiming slower = FALLBACK_HERTZ.stream()
                .map(timing::at)
                .map(candidate -> candidate.withClock(TimingBytes.storedClockKhz(candidate)))
                .filter(candidate -> TimingBytes.beyondADescriptor(candidate).isEmpty())
                .findFirst()
                .orElseThrow(() -> BadInput.invalid("An EDID starts with an 18-byte timing, which cannot hold "
                        + timing.describe() + ", since " + obstacle.get() + "."));
        notes.add("The base block needs a slower mode, and has " + slower.describe()
                + ". Check that the panel takes that rate.");
        return slower;
    }

    private static Optional<DetailedTiming> rasterOf(Panel panel) {
        try {
            return Optional.of(storable(panel, TableTiming.completed(panel), new ArrayList<>()));
        } catch (BadInput noTable) {
            return Optional.empty();
        }
    }
}
