package org.panelbase.edid;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.panelbase.spec.Decimals;

/**
 * A mode with all its figures.
 *
 * @param vertical if interlaced, the active lines are a frame's and the blanking is a field's
 * @param offset where it stands in the EDID
 */
public record DetailedTiming(
        int pixelClockKhz,
        Axis horizontal,
        Axis vertical,
        boolean interlaced,
        @Nullable ImageSize size,
        int offset) {
    /** The one interlaced mode whose fields have a whole number of lines (CTA-861 video code 39). */
    private static final Axis EVEN_FIELDS = new Axis(1080, 85, 23, 5, false);

    /**
     * One direction of the raster, in pixels or lines.
     *
     * @param blanking front porch, sync and back porch together, with any borders
     */
    public record Axis(int active, int blanking, int frontPorch, int sync, boolean syncPositive) {
        /** Zero or less in some shipping panels. */
        public int backPorch() {
            return blanking - frontPorch - sync;
        }

        public int total() {
            return active + blanking;
        }

        public String describe() {
            return active + " active, front porch " + frontPorch + ", sync " + sync + " ("
                    + (syncPositive ? "positive" : "negative") + "), back porch " + backPorch();
        }
    }

    public int hActive() {
        return horizontal.active();
    }

    public int vActive() {
        return vertical.active();
    }

    /** Fields a second if interlaced, else frames; to three decimals. */
    public double refreshHz() {
        double lines = interlaced ? frameLines() / 2.0 : frameLines();
        return Math.round(pixelClockKhz * 1e6 / (horizontal.total() * lines)) / 1e3;
    }

    /** All lines of a frame, which for an interlaced mode is two fields. */
    public int frameLines() {
        if (!interlaced) {
            return vertical.total();
        }
        return vertical.active() + 2 * vertical.blanking() + (vertical.equals(EVEN_FIELDS) ? 0 : 1);
    }

    public BigDecimal pixelClockMhz() {
        return Decimals.plain(BigDecimal.valueOf(pixelClockKhz, 3));
    }

    public boolean hasResolutionOf(DetailedTiming other) {
        return hActive() == other.hActive() && vActive() == other.vActive();
    }

    /** Whether the two differ at most in their clocks. */
    public boolean hasRasterOf(DetailedTiming other) {
        return horizontal.equals(other.horizontal) && vertical.equals(other.vertical) && interlaced == other.interlaced;
    }

    /** Wherever each stands. Most forms of timing round the clock to 10 kHz. */
    public boolean isSameModeAs(DetailedTiming other) {
        return hasRasterOf(other) && Math.abs(pixelClockKhz - other.pixelClockKhz) < 10;
    }

    public DetailedTiming withClock(int kilohertz) {
        return new DetailedTiming(kilohertz, horizontal, vertical, interlaced, size, offset);
    }

    /** The same raster, with the clock that gives this rate. */
    public DetailedTiming at(double hertz) {
        double lines = interlaced ? frameLines() / 2.0 : frameLines();
        return withClock((int) Math.rint(hertz * horizontal.total() * lines / 1000));
    }

    public String resolution() {
        return hActive() + " × " + vActive() + (interlaced ? "i" : "");
    }

    public String describe() {
        return resolution() + " at " + Decimals.rounded(refreshHz(), 2).toPlainString() + " Hz";
    }
}
