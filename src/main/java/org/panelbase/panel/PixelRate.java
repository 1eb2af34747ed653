package org.panelbase.panel;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.panelbase.edid.Edid;
import org.panelbase.edid.decode.EdidDecoder;
import org.panelbase.spec.Spec;

/** How many pixels a panel takes in a second, over all its lanes or channels and with blanking. */
public final class PixelRate {
    /** For one channel. It is well above the 85 to 112 MHz of usual receivers, so that none takes more. */
    public static final double MAX_LVDS_MEGAHERTZ = 135;

    private static final double SLOWEST_USUAL_HERTZ = 50;

    private PixelRate() {}

    /** The EDID's fastest clock, else the table's times the pixels that it counts in one clock. */
    public static Optional<Double> megahertz(Panel panel) {
        return megahertz(panel, panel.edidBytes().map(EdidDecoder::decode).orElse(null));
    }

    /** For a caller that has decoded the panel's EDID already. */
    public static Optional<Double> megahertz(Panel panel, @Nullable Edid decoded) {
        return Optional.ofNullable(decoded)
                .filter(Edid::isIntact)
                .flatMap(edid -> edid.summary().fastestTiming())
                .map(timing -> timing.pixelClockMhz().doubleValue())
                .or(() -> panel.figure(Spec.PIXEL_CLOCK).map(clock -> clock * pixelsPerClock(panel)));
    }

    /**
     * How many pixels one tick of the table's clock carries. A table for several channels may count the line for one
     * channel, or count the whole line and still print the clock of one.
     */
    public static double pixelsPerClock(Panel panel) {
        double byTheLine = panel.figure(Spec.PIXELS_HORIZONTAL)
                .flatMap(pixels -> panel.figure(Spec.H_ACTIVE).map(clocks -> pixels / clocks))
                .orElse(1.0);
        if (byTheLine > 1) {
            return byTheLine;
        }
        return isTooSlowForThePicture(panel) ? Math.max(1, VideoLink.of(panel).channels()) : 1;
    }

    private static boolean isTooSlowForThePicture(Panel panel) {
        double picture = panel.figure(Spec.PIXELS_HORIZONTAL).orElse(0.0)
                * panel.figure(Spec.PIXELS_VERTICAL).orElse(0.0)
                * panel.figure(Spec.FRAME_RATE).orElse(SLOWEST_USUAL_HERTZ);
        return panel.figure(Spec.PIXEL_CLOCK).orElse(Double.NaN) * 1e6 < picture;
    }
}
