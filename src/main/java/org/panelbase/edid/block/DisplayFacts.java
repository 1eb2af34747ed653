package org.panelbase.edid.block;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panelbase.edid.DetailedTiming;
import org.panelbase.edid.EdidSummary;
import org.panelbase.edid.ImageSize;
import org.panelbase.edid.VideoMode;

/** What the blocks say about the display as a whole. Any block may add to it. */
public final class DisplayFacts {
    private static final int MAX_MODES_NAMED = 6;

    private final List<DetailedTiming> timings = new ArrayList<>();
    private final List<LinuxTiming> linuxTimings = new ArrayList<>();

    /** Each with the offset at which it is first listed. */
    private final Map<VideoMode, Integer> modes = new LinkedHashMap<>();

    private final Set<String> features = new LinkedHashSet<>();
    private final List<String> texts = new ArrayList<>();
    private @Nullable String productName;
    private @Nullable String serialText;
    private EdidSummary.@Nullable RefreshRange refreshRange;
    private @Nullable Integer maxLuminance;
    private @Nullable ImageSize statedSize;

    public List<DetailedTiming> timings() {
        return timings;
    }

    public Set<VideoMode> modes() {
        return modes.keySet();
    }

    /** One for each of {@link #timings}. */
    public List<LinuxTiming> linuxTimings() {
        return linuxTimings;
    }

    void timing(DetailedTiming stated, LinuxTiming inLinux) {
        timings.add(stated);
        linuxTimings.add(inLinux);
    }

    /** Where the timings that Linux would offer and the other modes stand. */
    public Stream<Integer> modeOffsets() {
        return Stream.concat(offered().map(DetailedTiming::offset), modes.values().stream());
    }

    /** A sentence on what goes with a block: its timings, and the other modes that no earlier block lists. */
    public String lossOf(Region block) {
        Stream<String> detailed =
                offered().filter(timing -> block.contains(timing.offset())).map(DetailedTiming::describe);
        Stream<String> listed = modes.entrySet().stream()
                .filter(entry -> block.contains(entry.getValue()))
                .map(entry -> entry.getKey().describe());
        List<String> lost = Stream.concat(detailed, listed).distinct().toList();
        if (lost.isEmpty()) {
            return "The block adds no mode.";
        }
        int named = Math.min(lost.size(), MAX_MODES_NAMED);
        return "That loses " + FieldText.list(lost.subList(0, named))
                + (named < lost.size() ? " and " + (lost.size() - named) + " more." : ".");
    }

    private Stream<DetailedTiming> offered() {
        return linuxTimings.stream().filter(found -> found.treatment().offers()).map(LinuxTiming::timing);
    }

    public Set<String> features() {
        return features;
    }

    public List<String> texts() {
        return texts;
    }

    public void mode(Region region, VideoMode mode) {
        modes.putIfAbsent(mode, region.offset());
    }

    /** Notes a mode that is given by a code or formula, and the bytes that give it. */
    public void mode(Region region, String label, VideoMode mode) {
        mode(region, mode);
        region.field(label, mode::describe);
    }

    public void modes(Region region, String label, List<VideoMode> listed) {
        listed.forEach(mode -> mode(region, mode));
        region.field(label, () -> FieldText.modes(listed));
    }

    /** Keeps the first name that any block gives. */
    public void productName(String name) {
        if (productName == null && !name.isEmpty()) {
            productName = name;
        }
    }

    public @Nullable String productName() {
        return productName;
    }

    public void serialText(String text) {
        if (serialText == null && !text.isEmpty()) {
            serialText = text;
        }
    }

    public @Nullable String serialText() {
        return serialText;
    }

    /** Keeps the range with the highest maximum, since the base block cannot express the fastest rates. */
    public void refreshRange(int minHz, int maxHz) {
        if (minHz > 0 && minHz <= maxHz && (refreshRange == null || maxHz >= refreshRange.maxHz())) {
            refreshRange = new EdidSummary.RefreshRange(minHz, maxHz);
        }
    }

    public EdidSummary.@Nullable RefreshRange refreshRange() {
        return refreshRange;
    }

    public void maxLuminance(double candelas) {
        if (candelas > 0 && Double.isFinite(candelas)) {
            maxLuminance = (int) Math.round(candelas);
        }
    }

    public @Nullable Integer maxLuminance() {
        return maxLuminance;
    }

    /** Notes the picture's size as an extension gives it. */
    public void statedSize(@Nullable ImageSize size) {
        statedSize = size;
    }

    public @Nullable ImageSize statedSize() {
        return statedSize;
    }
}
