package org.panelbase.edid;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What an EDID says, gathered from all its blocks.
 *
 * @param input "analog", "digital", or the digital interface where EDID 1.4 names it
 * @param size of the picture: from the first timing if that agrees with the coarser screen size, else the latter
 * @param detailedTimings from all blocks, in the order of their bytes
 * @param otherModes those given only by a code or a formula
 * @param refreshRange from DisplayID's adaptive sync or range data, else from the range limits
 * @param features colorimetry, HDR transfer functions and named vendor blocks
 * @param blocks the kind of each block
 */
public record EdidSummary(
        String version,
        EdidIdentity identity,
        String input,
        @Nullable Integer bitsPerColor,
        @Nullable ImageSize size,
        @Nullable Double gamma,
        Primaries chromaticity,
        List<DetailedTiming> detailedTimings,
        List<VideoMode> otherModes,
        @Nullable RefreshRange refreshRange,
        @Nullable Integer maxLuminance,
        List<String> features,
        List<String> blocks) {
    public record RefreshRange(int minHz, int maxHz) {}

    /** The first detailed timing, which drivers set by default. */
    public Optional<DetailedTiming> preferredTiming() {
        return detailedTimings.stream().findFirst();
    }

    /** The timing with the highest clock at the preferred resolution; new panels keep it in an extension. */
    public Optional<DetailedTiming> fastestTiming() {
        return preferredTiming()
                .flatMap(preferred -> detailedTimings.stream()
                        .filter(preferred::hasResolutionOf)
                        .max(Comparator.comparingInt(DetailedTiming::pixelClockKhz)));
    }
}
