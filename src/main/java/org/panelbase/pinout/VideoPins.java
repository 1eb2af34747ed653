package org.panelbase.pinout;

import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The video link that a pin table shows.
 *
 * @param bus null if the table has no video pins
 * @param lanes data pairs, over all channels
 */
public record VideoPins(@Nullable Bus bus, int channels, int lanes) {
    public static final VideoPins NONE = new VideoPins(null, 0, 0);

    public static VideoPins of(Collection<Signal> signals) {
        List<PairLine> pairs = signals.stream()
                .map(Signal::line)
                .filter(line -> line != null && line.carriesPixels())
                .map(line -> line.positive() ? line : line.partner())
                .distinct()
                .toList();
        if (pairs.isEmpty()) {
            boolean parallel = signals.stream().anyMatch(signal -> signal.is(Wire.PCLK));
            return parallel ? new VideoPins(Bus.RGB, 1, 0) : NONE;
        }
        int channels = (int) pairs.stream().map(PairLine::channel).distinct().count();
        return new VideoPins(pairs.get(0).bus(), channels, pairs.size());
    }

    public int lanesPerChannel() {
        return channels == 0 ? 0 : lanes / channels;
    }
}
