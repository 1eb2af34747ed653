package org.panelbase.edid.block;

import org.panelbase.edid.DetailedTiming;
import org.panelbase.edid.DetailedTiming.Axis;
import org.panelbase.edid.EdidCheck;

/** DisplayID's detailed timings, which CTA-861 blocks may carry too. Every figure is stored as its value minus 1. */
public final class DisplayIdTimings {
    private static final int LONG_SIZE = 20;
    private static final int TYPE_II_SIZE = 11;
    private static final int TYPE_VI_SIZE = 14;
    private static final int TYPE_VI_IMAGE_SIZE = 3;
    private static final int CELL = 8;
    private static final int LAST_ASPECT = 8;
    private static final int RESERVED_STEREO = 3;

    private DisplayIdTimings() {}

    /** DisplayID 1.3, section 4.4.1. Like the other methods, it tells whether a timing is marked preferred. */
    public static boolean readTypeI(Region payload, DisplayFacts facts) {
        return readLong(payload, LONG_SIZE, 10, payload.length() % LONG_SIZE == 0, facts);
    }

    /** DisplayID 2.0, section 4.3.1: type I with a clock in kHz. Later revisions may append bytes to each. */
    public static boolean readTypeVii(Region payload, int extraBytes, DisplayFacts facts) {
        boolean linuxReads = extraBytes == 0 && payload.length() % LONG_SIZE == 0;
        return readLong(payload, LONG_SIZE + extraBytes, 1, linuxReads, facts);
    }

    /** The one type VII timing of a CTA-861 data block. */
    public static void readEmbeddedTypeVii(Region payload, int extraBytes, DisplayFacts facts) {
        readLong(payload, LONG_SIZE + extraBytes, 1, false, facts);
    }

    /** DisplayID 1.3, section 4.4.2. */
    public static boolean readTypeII(Region payload, DisplayFacts facts) {
        boolean preferred = false;
        for (Region bytes : payload.entries(TYPE_II_SIZE, "Timings")) {
            var horizontal = new Axis(
                    CELL * (1 + (bytes.u16(4) & 0x1FF)),
                    CELL * (1 + bytes.bits(5, 7, 1)),
                    CELL * (1 + bytes.bits(6, 7, 4)),
                    CELL * (1 + bytes.bits(6, 3, 0)),
                    bytes.bit(3, 3));
            var vertical = new Axis(
                    1 + (bytes.u16(7) & 0xFFF),
                    1 + bytes.u8(9),
                    1 + bytes.bits(10, 7, 4),
                    1 + bytes.bits(10, 3, 0),
                    bytes.bit(3, 2));
            add(bytes, timing(bytes, 10 * (1 + bytes.u24(0)), horizontal, vertical, bytes.bit(3, 4)), false, facts);
            preferred |= readPreferred(bytes.at(3));
        }
        return preferred;
    }

    /** DisplayID 1.3, section 4.4.6. */
    public static boolean readTypeVi(Region payload, DisplayFacts facts) {
        boolean preferred = false;
        Region rest = payload;
        while (rest.length() >= TYPE_VI_SIZE) {
            Region bytes = rest.at(0, TYPE_VI_SIZE + (rest.bit(2, 6) ? TYPE_VI_IMAGE_SIZE : 0));
            var horizontal = new Axis(
                    1 + (bytes.u16(3) & 0x3FFF),
                    1 + (bytes.u8(7) | (bytes.bits(9, 3, 0) << 8)),
                    1 + (bytes.u8(8) | (bytes.bits(9, 7, 4) << 8)),
                    1 + bytes.u8(10),
                    bytes.bit(4, 7));
            var vertical = new Axis(
                    1 + (bytes.u16(5) & 0x3FFF),
                    1 + bytes.u8(11),
                    1 + bytes.u8(12),
                    1 + bytes.bits(13, 3, 0),
                    bytes.bit(6, 7));
            add(
                    bytes,
                    timing(bytes, 1 + (bytes.u24(0) & 0x3FFFFF), horizontal, vertical, bytes.bit(13, 7)),
                    false,
                    facts);
            preferred |= readPreferred(bytes.at(2));
            rest = rest.from(bytes.length());
        }
        return preferred;
    }

    private static boolean readLong(
            Region payload, int size, int clockStepKhz, boolean linuxReads, DisplayFacts facts) {
        boolean preferred = false;
        for (Region bytes : payload.entries(size, "Timings")) {
            int clockKhz = clockStepKhz * (1 + bytes.u24(0));
            add(
                    bytes,
                    timing(bytes, clockKhz, longAxis(bytes.from(4)), longAxis(bytes.from(12)), bytes.bit(3, 4)),
                    linuxReads,
                    facts);
            if (bytes.bits(3, 3, 0) > LAST_ASPECT || bytes.bits(3, 6, 5) == RESERVED_STEREO) {
                bytes.at(3).flag(EdidCheck.RESERVED_VALUE, "A timing's aspect ratio or stereo mode is not assigned.");
            }
            preferred |= readPreferred(bytes.at(3));
        }
        return preferred;
    }

    private static Axis longAxis(Region bytes) {
        return new Axis(
                1 + bytes.u16(0), 1 + bytes.u16(2), 1 + (bytes.u16(4) & 0x7FFF), 1 + bytes.u16(6), bytes.bit(5, 7));
    }

    /** DisplayID counts the blanking of an interlaced mode over the frame. */
    private static DetailedTiming timing(Region bytes, int clockKhz, Axis horizontal, Axis frame, boolean interlaced) {
        Axis vertical = interlaced
                ? new Axis(
                        frame.active(),
                        frame.frontPorch() / 2 + frame.sync() / 2 + frame.backPorch() / 2,
                        frame.frontPorch() / 2,
                        frame.sync() / 2,
                        frame.syncPositive())
                : frame;
        return new DetailedTiming(clockKhz, horizontal, vertical, interlaced, null, bytes.offset());
    }

    private static void add(Region bytes, DetailedTiming timing, boolean linuxReads, DisplayFacts facts) {
        bytes.report().section("Detailed timing");
        Timings.add(timing, LinuxTiming.ofDisplayId(timing, linuxReads), bytes, bytes.at(0, 3), facts);
    }

    private static boolean readPreferred(Region options) {
        options.field("Preferred", () -> options.bit(0, 7) ? "yes" : "no");
        return options.bit(0, 7);
    }
}
