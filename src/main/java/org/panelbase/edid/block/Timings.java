package org.panelbase.edid.block;

import java.util.Set;
import org.panelbase.edid.DetailedTiming;
import org.panelbase.edid.DetailedTiming.Axis;
import org.panelbase.edid.EdidCheck;
import org.panelbase.edid.EdidFinding;
import org.panelbase.edid.EdidFinding.Cost;
import org.panelbase.edid.ImageSize;
import org.panelbase.edid.block.LinuxTiming.Treatment;

/** Reads the 18-byte detailed timing that several kinds of block share, and checks timings of any layout. */
public final class Timings {
    public static final int DESCRIPTOR_SIZE = 18;
    public static final int SLOW_CLOCK_KHZ = 10_000;

    private static final int MIN_WIDTH = 64;
    private static final int MIN_REFRESH_HZ = 23;
    private static final int MAX_SLOW_REFRESH_HZ = 130;
    private static final int DIGITAL_SEPARATE_SYNC = 3;
    private static final Set<Treatment> SKIPPED_THOUGH_SOUND =
            Set.of(Treatment.NOT_READ, Treatment.TINY, Treatment.STEREO);

    private Timings() {}

    /** E-EDID 1.4, section 3.10.2. */
    public static void readDescriptor(Region bytes, DisplayFacts facts) {
        bytes.report().section("Detailed timing");
        DetailedTiming timing = timingOf(bytes);
        if (!isPlausible(timing)) {
            bytes.raw("Unusable timing");
            bytes.flag(
                    EdidCheck.IMPLAUSIBLE_TIMING,
                    "A descriptor reads as " + timing.resolution() + " with a clock of "
                            + timing.pixelClockMhz().toPlainString() + " MHz, so it was left out.");
            return;
        }
        if (timing.pixelClockKhz() < SLOW_CLOCK_KHZ) {
            bytes.at(0, 2).flag(EdidCheck.SLOW_CLOCK, "The clock of " + timing.describe() + " is under 10 MHz.");
        }
        LinuxTiming inLinux = LinuxTiming.ofDescriptor(timing, bytes);
        add(timing, inLinux, bytes, bytes.at(0, 2), facts);
        checkBorders(timing, inLinux.treatment(), bytes);
        bytes.at(12, 3)
                .field(
                        "Image size",
                        () -> timing.size() == null
                                ? "not given"
                                : timing.size().describe());
        bytes.at(15, 2).field("Borders", () -> bytes.u8(15) + " pixels, " + bytes.u8(16) + " lines");
        bytes.at(17).field("Signal", () -> describeSignal(bytes));
    }

    /** Notes a timing with its fields, and checks its porches. */
    static void add(DetailedTiming timing, LinuxTiming inLinux, Region bytes, Region clock, DisplayFacts facts) {
        facts.timing(timing, inLinux);
        bytes.field("Mode", timing::describe);
        clock.field("Pixel clock", () -> timing.pixelClockMhz().toPlainString() + " MHz");
        bytes.field("Horizontal", timing.horizontal()::describe);
        bytes.field("Vertical", timing.vertical()::describe);
        Treatment treatment = inLinux.treatment();
        checkPorches(timing, timing.horizontal(), "horizontal", treatment, bytes);
        checkPorches(timing, timing.vertical(), "vertical", treatment, bytes);
        if (SKIPPED_THOUGH_SOUND.contains(treatment)) {
            bytes.flag(
                    EdidCheck.SKIPPED_TIMING,
                    "The EDID lists " + timing.describe() + ".",
                    new Cost(EdidFinding.Level.INFO, treatment.effect()));
        }
    }

    private static DetailedTiming timingOf(Region bytes) {
        boolean interlaced = bytes.bit(17, 7);
        boolean digitalSync = bytes.bit(17, 4);
        boolean separateSync = bytes.bits(17, 4, 3) == DIGITAL_SEPARATE_SYNC;
        var horizontal = new Axis(
                bytes.u8(2) | (bytes.bits(4, 7, 4) << 8),
                bytes.u8(3) | (bytes.bits(4, 3, 0) << 8),
                bytes.u8(8) | (bytes.bits(11, 7, 6) << 8),
                bytes.u8(9) | (bytes.bits(11, 5, 4) << 8),
                digitalSync && bytes.bit(17, 1));
        int lines = bytes.u8(5) | (bytes.bits(7, 7, 4) << 8);
        var vertical = new Axis(
                interlaced ? 2 * lines : lines,
                bytes.u8(6) | (bytes.bits(7, 3, 0) << 8),
                bytes.bits(10, 7, 4) | (bytes.bits(11, 3, 2) << 4),
                bytes.bits(10, 3, 0) | (bytes.bits(11, 1, 0) << 4),
                separateSync && bytes.bit(17, 2));
        ImageSize size =
                ImageSize.of(bytes.u8(12) | (bytes.bits(14, 7, 4) << 8), bytes.u8(13) | (bytes.bits(14, 3, 0) << 8));
        return new DetailedTiming(bytes.u16(0) * 10, horizontal, vertical, interlaced, size, bytes.offset());
    }

    /** A display descriptor with a stray first byte looks like a timing with a very slow clock. */
    private static boolean isPlausible(DetailedTiming timing) {
        if (timing.hActive() == 0 || timing.vActive() == 0) {
            return false;
        }
        return timing.pixelClockKhz() >= SLOW_CLOCK_KHZ
                || (timing.hActive() >= MIN_WIDTH
                        && timing.refreshHz() >= MIN_REFRESH_HZ
                        && timing.refreshHz() <= MAX_SLOW_REFRESH_HZ
                        && timing.horizontal().frontPorch()
                                < timing.horizontal().blanking()
                        && timing.vertical().frontPorch() < timing.vertical().blanking());
    }

    private static void checkPorches(
            DetailedTiming timing, Axis axis, String direction, Treatment treatment, Region bytes) {
        if (axis.backPorch() <= 0 || axis.sync() == 0 || axis.frontPorch() == 0) {
            bytes.flag(
                    EdidCheck.BAD_PORCH,
                    "The " + direction + " blanking of " + timing.describe() + " splits into front porch "
                            + axis.frontPorch() + ", sync " + axis.sync() + " and back porch " + axis.backPorch()
                            + ".",
                    Cost.warning(treatment.effect()));
        }
    }

    /** A border lies on both sides of the picture, and comes out of the blanking. */
    private static void checkBorders(DetailedTiming timing, Treatment treatment, Region bytes) {
        if (fillsBackPorch(bytes.u8(15), timing.horizontal()) || fillsBackPorch(bytes.u8(16), timing.vertical())) {
            bytes.at(15, 2)
                    .flag(
                            EdidCheck.BAD_PORCH,
                            "The borders of " + timing.describe() + " leave no back porch.",
                            Cost.warning(treatment.effect()));
        }
    }

    private static boolean fillsBackPorch(int border, Axis axis) {
        return axis.backPorch() > 0 && 2 * border >= axis.backPorch();
    }

    private static String describeSignal(Region bytes) {
        String sync = FieldText.choice(
                bytes.bits(17, 4, 3),
                "analog composite sync",
                "bipolar analog composite sync",
                "digital composite sync",
                "digital separate sync");
        String stereo = bytes.bits(17, 6, 5) == 0 ? "" : ", stereo";
        return (bytes.bit(17, 7) ? "interlaced, " : "progressive, ") + sync + stereo;
    }
}
