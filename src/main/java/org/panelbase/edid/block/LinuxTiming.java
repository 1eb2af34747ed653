package org.panelbase.edid.block;

import org.panelbase.edid.DetailedTiming;
import org.panelbase.edid.DetailedTiming.Axis;
import org.panelbase.edid.EdidCheck;

/**
 * What Linux 6.12 makes of one detailed timing, if it reads the block that holds it.
 *
 * @param timing with the figures that Linux would use
 */
public record LinuxTiming(DetailedTiming timing, Treatment treatment) {
    private static final int LEAST_SIDE = 64;

    public enum Treatment {
        AS_STATED(EdidCheck.BAD_PORCH.effect()),
        CLAMPED("Linux shortens the sync to end with the blanking, which leaves no back porch."),
        NOT_READ("Linux 6.12 does not read a timing in this form, so a driver has to be given the mode."),
        TINY("Linux skips a mode of fewer than 64 pixels or lines."),
        STEREO("Linux skips a stereo mode."),
        NO_SYNC("Linux skips a mode without a sync width."),
        OVERRUN("Linux discards the mode, since its sync lies beyond the blanking.");

        private final String effect;

        Treatment(String effect) {
            this.effect = effect;
        }

        public String effect() {
            return effect;
        }

        /** Whether Linux offers the mode to programs. */
        public boolean offers() {
            return this == AS_STATED || this == CLAMPED;
        }
    }

    /** Linux looks at one of the two stereo bits, and takes the polarity bits as such whatever the kind of sync. */
    static LinuxTiming ofDescriptor(DetailedTiming stated, Region descriptor) {
        Axis horizontal = stated.horizontal();
        Axis vertical = stated.vertical();
        var used = new DetailedTiming(
                stated.pixelClockKhz(),
                clamped(horizontal, descriptor.bit(17, 1)),
                clamped(vertical, descriptor.bit(17, 2)),
                stated.interlaced(),
                stated.size(),
                stated.offset());
        Treatment treatment;
        if (horizontal.active() < LEAST_SIDE || vertical.active() / (stated.interlaced() ? 2 : 1) < LEAST_SIDE) {
            treatment = Treatment.TINY;
        } else if (descriptor.bit(17, 5)) {
            treatment = Treatment.STEREO;
        } else if (horizontal.sync() == 0 || vertical.sync() == 0) {
            treatment = Treatment.NO_SYNC;
        } else if (used.horizontal().sync() < 0 || used.vertical().sync() < 0) {
            treatment = Treatment.OVERRUN;
        } else {
            treatment = overruns(stated) ? Treatment.CLAMPED : Treatment.AS_STATED;
        }
        return new LinuxTiming(used, treatment);
    }

    /** Linux corrects nothing in a DisplayID timing. */
    static LinuxTiming ofDisplayId(DetailedTiming stated, boolean read) {
        Treatment sound = read ? Treatment.AS_STATED : Treatment.NOT_READ;
        return new LinuxTiming(stated, overruns(stated) ? Treatment.OVERRUN : sound);
    }

    private static boolean overruns(DetailedTiming timing) {
        return timing.horizontal().backPorch() < 0 || timing.vertical().backPorch() < 0;
    }

    private static Axis clamped(Axis axis, boolean syncPositive) {
        int sync = Math.min(axis.sync(), axis.blanking() - axis.frontPorch());
        return new Axis(axis.active(), axis.blanking(), axis.frontPorch(), sync, syncPositive);
    }
}
