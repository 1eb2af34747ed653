package org.panelbase.edid.edit;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.panelbase.edid.DetailedTiming;
import org.panelbase.edid.VideoMode;
import org.panelbase.text.BadInput;

/** How an edit names modes: a detailed timing by its number, or all of one size, or of one size and rate. */
public final class ModeName {
    private static final Pattern NAME = Pattern.compile(
            "(?<number>\\d{1,4})|" + TypedTiming.SIZE + "(?<interlaced>i)?(?:" + TypedTiming.RATE + ")?");

    private final String written;
    private final Matcher parts;

    ModeName(String written) {
        this.written = written;
        parts = NAME.matcher(written.toLowerCase(Locale.ROOT));
        if (!parts.matches()) {
            throw BadInput.invalid(
                    "Name a mode by its number, its size, or its size and rate: 2, 4096x2160 or" + " 1920x1080@60.");
        }
    }

    public static String of(VideoMode mode) {
        return mode.hActive() + "x" + mode.vActive() + (mode.interlaced() ? "i" : "") + "@" + mode.refreshHz();
    }

    List<DetailedTiming> among(List<DetailedTiming> timings) {
        if (parts.group("number") == null) {
            return timings.stream()
                    .filter(timing ->
                            names(timing.hActive(), timing.vActive(), timing.interlaced(), timing.refreshHz()))
                    .toList();
        }
        int number = Integer.parseInt(parts.group("number"));
        return number >= 1 && number <= timings.size() ? List.of(timings.get(number - 1)) : List.of();
    }

    boolean names(VideoMode mode) {
        return parts.group("number") == null
                && names(mode.hActive(), mode.vActive(), mode.interlaced(), mode.refreshHz());
    }

    /** A size alone also names its interlaced modes. A rate is compared to as many decimals as it is written with. */
    private boolean names(int width, int height, boolean interlaced, double hertz) {
        if (width != Integer.parseInt(parts.group("width")) || height != Integer.parseInt(parts.group("height"))) {
            return false;
        }
        boolean namedInterlaced = parts.group("interlaced") != null;
        String rate = parts.group("rate");
        if (rate == null) {
            return interlaced || !namedInterlaced;
        }
        double steps = Math.pow(10, rate.replaceFirst("^\\d+[.,]?", "").length());
        return interlaced == namedInterlaced
                && Math.round(hertz * steps) == Math.round(TypedTiming.number(parts, "rate") * steps);
    }

    @Override
    public String toString() {
        return written;
    }
}
