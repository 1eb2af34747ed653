package org.panelbase.panel;

import org.jspecify.annotations.Nullable;
import org.panelbase.pinout.Bus;
import org.panelbase.pinout.VideoPins;
import org.panelbase.pinout.Wiring;
import org.panelbase.spec.Spec;

/** How a panel takes its picture, by its specs and its pin tables together. */
public record VideoLink(Panel panel, VideoPins pins) {
    private static final int LEAST_LVDS_PAIRS = 3;
    private static final int MOST_LVDS_PAIRS = 5;

    public static VideoLink of(Panel panel) {
        return new VideoLink(
                panel,
                VideoPins.of(panel.connectors().stream()
                        .filter(connector -> connector.internal() == null)
                        .flatMap(connector -> Wiring.of(connector, panel.statedBus()).signals().stream())
                        .toList()));
    }

    /** As stated, else as the pins show it. */
    public @Nullable Bus bus() {
        Bus stated = panel.statedBus();
        return stated == null ? pins.bus() : stated;
    }

    public boolean pinsDisagree() {
        return pins.bus() != null && pins.bus() != bus();
    }

    /** LVDS channels as stated, else as the pins show them; 0 if neither tells. */
    public int channels() {
        int stated = count(Spec.CHANNELS);
        return stated == 0 && pins.bus() == Bus.LVDS ? pins.channels() : stated;
    }

    /** Data pairs in each LVDS channel as the pins show them, else as stated; 0 if neither tells. */
    public int pairsPerChannel() {
        if (pins.bus() == Bus.LVDS && pins.lanes() % pins.channels() == 0 && isLvdsWidth(pins.lanesPerChannel())) {
            return pins.lanesPerChannel();
        }
        // Sheets count the pairs of one channel or of all, and no number can be both.
        int stated = count(Spec.LANES);
        int channels = channels();
        int pairs = stated > MOST_LVDS_PAIRS && channels > 0 && stated % channels == 0 ? stated / channels : stated;
        return isLvdsWidth(pairs) ? pairs : 0;
    }

    private static boolean isLvdsWidth(int pairs) {
        return pairs >= LEAST_LVDS_PAIRS && pairs <= MOST_LVDS_PAIRS;
    }

    private int count(Spec spec) {
        return Math.max(0, panel.figure(spec).orElse(0.0).intValue());
    }
}
