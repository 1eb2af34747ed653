package org.panelbase.edid.edit;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.panelbase.edid.DetailedTiming;
import org.panelbase.edid.DetailedTiming.Axis;
import org.panelbase.edid.ImageSize;
import org.panelbase.edid.block.Timings;

/** Writes a timing as an 18-byte descriptor (E-EDID 1.4, section 3.10.2), or as DisplayID's type I or VII. */
public final class TimingBytes {
    public static final int MAX_DESCRIPTOR_KHZ = 655_350;
    public static final int MAX_HORIZONTAL_PORCH = 1023;
    public static final int MAX_VERTICAL_PORCH = 63;

    /** That of type VII. */
    static final int MAX_DISPLAY_ID_KHZ = 1 << 24;

    static final int DISPLAY_ID_SIZE = 20;

    /** The byte of a DisplayID timing that has the aspect ratio, and the flag for preferred in its top bit. */
    static final int OPTIONS = 3;

    private static final int MAX_TWELVE_BITS = 4095;
    private static final int SIGNAL = 17;
    private static final int DIGITAL_SEPARATE_SYNC = 0x18;
    private static final int ASPECT_NOT_GIVEN = 8;

    private TimingBytes() {}

    public static int storedClockKhz(DetailedTiming timing) {
        return (int) (Math.round(timing.pixelClockKhz() / 10.0) * 10);
    }

    /** Why an 18-byte descriptor cannot hold a timing; empty if it can. */
    public static Optional<String> beyondADescriptor(DetailedTiming timing) {
        Axis across = timing.horizontal();
        Axis down = timing.vertical();
        if (storedClockKhz(timing) > MAX_DESCRIPTOR_KHZ) {
            return Optional.of("its clock is above 655.35 MHz");
        }
        if (Math.max(across.active(), fieldLines(timing)) > MAX_TWELVE_BITS
                || Math.max(across.blanking(), down.blanking()) > MAX_TWELVE_BITS) {
            return Optional.of("its picture or its blanking is longer than " + MAX_TWELVE_BITS);
        }
        if (Math.max(across.frontPorch(), across.sync()) > MAX_HORIZONTAL_PORCH) {
            return Optional.of("its horizontal front porch or sync is longer than " + MAX_HORIZONTAL_PORCH);
        }
        if (Math.max(down.frontPorch(), down.sync()) > MAX_VERTICAL_PORCH) {
            return Optional.of("its vertical front porch or sync is longer than " + MAX_VERTICAL_PORCH);
        }
        return Optional.empty();
    }

    static boolean fitsADescriptor(DetailedTiming timing) {
        return beyondADescriptor(timing).isEmpty();
    }

    /** Some software takes a descriptor with a very slow clock for garbage, so a further mode of that kind avoids one. */
    static boolean suitsAFurtherDescriptor(DetailedTiming timing) {
        return fitsADescriptor(timing) && timing.pixelClockKhz() >= Timings.SLOW_CLOCK_KHZ;
    }

    /** DisplayID stores each figure less 1, so none may be 0. */
    static boolean fitsDisplayId(DetailedTiming timing) {
        return timing.pixelClockKhz() <= MAX_DISPLAY_ID_KHZ
                && !timing.interlaced()
                && hasPorches(timing.horizontal())
                && hasPorches(timing.vertical());
    }

    static byte[] descriptor(DetailedTiming timing, @Nullable ImageSize size) {
        Axis across = timing.horizontal();
        Axis down = timing.vertical();
        byte[] descriptor = new byte[Timings.DESCRIPTOR_SIZE];
        ByteBuffer bytes = writerOf(descriptor).putShort((short) (storedClockKhz(timing) / 10));
        putPair(bytes, across.active(), across.blanking());
        putPair(bytes, fieldLines(timing), down.blanking());
        bytes.put((byte) across.frontPorch()).put((byte) across.sync());
        bytes.put((byte) (((down.frontPorch() & 0xF) << 4) | (down.sync() & 0xF)));
        bytes.put((byte) (((across.frontPorch() >> 8) << 6)
                | ((across.sync() >> 8) << 4)
                | ((down.frontPorch() >> 4) << 2)
                | (down.sync() >> 4)));
        putPair(bytes, size == null ? 0 : size.widthMm(), size == null ? 0 : size.heightMm());
        int signal = (timing.interlaced() ? 0x80 : 0)
                | DIGITAL_SEPARATE_SYNC
                | (down.syncPositive() ? 4 : 0)
                | (across.syncPositive() ? 2 : 0);
        descriptor[SIGNAL] = (byte) signal;
        return descriptor;
    }

    /** Keeps the image size, and where only the clock changes all the rest too. False if the timing does not fit. */
    static boolean overwriteDescriptor(byte[] block, DetailedTiming old, DetailedTiming timing) {
        if (!fitsADescriptor(timing)) {
            return false;
        }
        byte[] bytes = descriptor(timing, old.size());
        int length = old.hasRasterOf(timing) ? Short.BYTES : bytes.length;
        System.arraycopy(bytes, 0, block, TimingBlock.positionOf(old), length);
        return true;
    }

    /**
     * A timing of type I or VII, not marked preferred.
     *
     * @param clockStepKhz 10 for type I, and 1 for type VII
     */
    static byte[] displayId(DetailedTiming timing, int clockStepKhz) {
        int clock = (timing.pixelClockKhz() + clockStepKhz / 2) / clockStepKhz - 1;
        byte[] descriptor = new byte[DISPLAY_ID_SIZE];
        ByteBuffer bytes = writerOf(descriptor).putInt(clock | (ASPECT_NOT_GIVEN << 24));
        for (Axis axis : new Axis[] {timing.horizontal(), timing.vertical()}) {
            bytes.putShort((short) (axis.active() - 1))
                    .putShort((short) (axis.blanking() - 1))
                    .putShort((short) ((axis.frontPorch() - 1) | (axis.syncPositive() ? 0x8000 : 0)))
                    .putShort((short) (axis.sync() - 1));
        }
        return descriptor;
    }

    /** Keeps the flag for preferred, and the aspect ratio while the size stays. False if the timing does not fit. */
    static boolean overwriteDisplayId(byte[] block, DetailedTiming old, DetailedTiming timing, int clockStepKhz) {
        if (!fitsDisplayId(timing)) {
            return false;
        }
        int at = TimingBlock.positionOf(old);
        byte[] bytes = displayId(timing, clockStepKhz);
        bytes[OPTIONS] |= (byte) (block[at + OPTIONS] & 0x80);
        if (old.hasResolutionOf(timing) && !old.interlaced()) {
            bytes[OPTIONS] = block[at + OPTIONS];
        }
        System.arraycopy(bytes, 0, block, at, bytes.length);
        return true;
    }

    static ByteBuffer writerOf(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static boolean hasPorches(Axis axis) {
        return axis.frontPorch() > 0 && axis.sync() > 0 && axis.blanking() > 0;
    }

    private static int fieldLines(DetailedTiming timing) {
        return timing.interlaced() ? timing.vActive() / 2 : timing.vActive();
    }

    /** Two figures of twelve bits: their low bytes, then their high nibbles. */
    private static void putPair(ByteBuffer bytes, int first, int second) {
        bytes.put((byte) first).put((byte) second).put((byte) (((first >> 8) << 4) | (second >> 8)));
    }
}
