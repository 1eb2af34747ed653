package org.panelbase.audit;

import java.util.List;
import org.panelbase.panel.Panel;
import org.panelbase.panel.PixelRate;
import org.panelbase.pinout.Bus;
import org.panelbase.spec.Spec;

/** Whether the link can carry the picture. */
final class LinkCapacityChecks {
    /** What 8b/10b coding leaves of an eDP lane's rate. */
    private static final double EDP_PAYLOAD = 0.8;

    /** HBR3, the fastest rate of any eDP version. */
    private static final double MAX_EDP_GIGABITS = 8.1;

    private static final int MIN_BITS_PER_COLOUR = 6;

    private LinkCapacityChecks() {}

    static List<Contradiction> capacity(AuditedPanel subject) {
        if (subject.uses(Bus.LVDS)) {
            return lvds(subject);
        }
        return subject.uses(Bus.EDP) || subject.uses(Bus.DSI) ? lanes(subject) : List.of();
    }

    private static List<Contradiction> lvds(AuditedPanel subject) {
        double channels = ApproximateFigures.nominal(subject.panel(), Spec.CHANNELS);
        double clock = wholeClock(subject);
        if (clock / channels > PixelRate.MAX_LVDS_MEGAHERTZ) {
            return List.of(Contradiction.of(
                            "The picture takes {} MHz, which is {} MHz on each of {} LVDS channels: more than receivers take.",
                            clock,
                            clock / channels,
                            channels)
                    .about(Spec.CHANNELS, Spec.PIXEL_CLOCK));
        }
        return List.of();
    }

    private static List<Contradiction> lanes(AuditedPanel subject) {
        Panel panel = subject.panel();
        boolean isEdp = subject.uses(Bus.EDP);
        double lanes = ApproximateFigures.of(panel.spec(Spec.LANES).highest());
        double stated = ApproximateFigures.of(panel.spec(Spec.LINK_RATE).highest());
        double rate = Double.isNaN(stated) && isEdp ? MAX_EDP_GIGABITS : stated;
        double depth = ApproximateFigures.of(panel.spec(Spec.COLOR_DEPTH).lowest());
        double needed = wholeClock(subject) * 3 * (Double.isNaN(depth) ? MIN_BITS_PER_COLOUR : depth) / 1000;
        double carried = lanes * rate * (isEdp ? EDP_PAYLOAD : 1);
        if (needed > carried) {
            return List.of(Contradiction.of(
                            "Uncompressed, the picture takes {} Gbit/s, but {} lanes at {} Gbit/s carry {}.",
                            needed,
                            lanes,
                            rate,
                            carried)
                    .about(Spec.LANES, Spec.LINK_RATE, Spec.PIXEL_CLOCK));
        }
        return List.of();
    }

    private static double wholeClock(AuditedPanel subject) {
        return PixelRate.megahertz(subject.panel()).filter(Double::isFinite).orElse(Double.NaN);
    }
}
