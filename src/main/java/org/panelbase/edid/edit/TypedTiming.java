package org.panelbase.edid.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.panelbase.edid.DetailedTiming;
import org.panelbase.edid.DetailedTiming.Axis;
import org.panelbase.spec.typed.Numeral;
import org.panelbase.text.BadInput;

/** Reads a timing as users type it: "1920x1080@75", "1920x1080@75 rb2", "@75" or an X modeline. */
public final class TypedTiming {
    static final String SIZE = "(?<width>\\d{1,5})\\s*[x×*]\\s*(?<height>\\d{1,5})";
    static final String RATE = "@\\s*(?<rate>\\d{1,4}(?:[.,]\\d{1,3})?)(?:\\s*hz)?";

    private static final Pattern BY_FORMULA = Pattern.compile(SIZE + "\\s*" + RATE + "(?:[\\s:]*(?<formula>rb2?))?");
    private static final Pattern BY_RATE = Pattern.compile(RATE);
    private static final Pattern MODELINE = Pattern.compile("(?:modeline\\s+)?(?:[\"“][^\"”]*[\"”]\\s*)?"
            + "(?<clock>\\d{1,4}(?:[.,]\\d{1,6})?)(?<edges>(?:\\s+\\d{1,5}){8})(?<flags>(?:\\s+\\S+){0,4})");

    /** Linux skips a smaller mode. */
    private static final int MIN_PIXELS = 64;

    private static final int MAX_PIXELS = 16_384;
    private static final int MAX_TOTAL = 32_767;
    private static final int MIN_HERTZ = 10;
    private static final int MAX_HERTZ = 1000;

    private TypedTiming() {}

    /**
     * The timing, with its clock in the steps of 10 kHz that an EDID stores.
     *
     * @param model the timing whose raster "@75" keeps; null where there is none
     */
    public static DetailedTiming read(String typed, @Nullable DetailedTiming model) {
        String text = Numeral.plain(typed).toLowerCase(Locale.ROOT);
        Matcher formula = BY_FORMULA.matcher(text);
        if (formula.matches()) {
            var blanking =
                    "rb2".equals(formula.group("formula")) ? ReducedBlanking.VERSION_2 : ReducedBlanking.VERSION_1;
            return checked(blanking.timing(
                    pixels(Integer.parseInt(formula.group("width"))),
                    pixels(Integer.parseInt(formula.group("height"))),
                    hertz(number(formula, "rate"))));
        }
        Matcher rate = BY_RATE.matcher(text);
        if (rate.matches()) {
            if (model == null) {
                throw BadInput.invalid("There is no timing whose rate could be changed. Give the size too.");
            }
            return checked(model.at(hertz(number(rate, "rate"))));
        }
        Matcher modeline = MODELINE.matcher(text);
        if (modeline.matches()) {
            return checked(modeline(modeline));
        }
        throw BadInput.invalid("A timing is a size and a rate, such as 1920x1080@75; a rate alone, such as @75; or an X"
                + " modeline, which is the clock in MHz and eight numbers.");
    }

    /** A point or a comma is the decimal mark, since no rate or clock in MHz is written with thousands. */
    static double number(Matcher match, String group) {
        return Double.parseDouble(match.group(group).replace(',', '.'));
    }

    /** In an address a plus stands for a space, so a polarity without a sign is positive. */
    private static DetailedTiming modeline(Matcher modeline) {
        List<String> flags = new ArrayList<>();
        for (String flag : words(modeline.group("flags"))) {
            if (!flag.matches("[-+]?[hv]sync")) {
                throw BadInput.invalid("A modeline may end in its sync polarities, such as +hsync -vsync, but not in \""
                        + flag + "\".");
            }
            flags.add(flag.replace("+", ""));
        }
        List<String> edges = words(modeline.group("edges"));
        return new DetailedTiming(
                (int) Math.round(1000 * number(modeline, "clock")),
                axis("horizontal", edges.subList(0, 4), flags.contains("hsync")),
                axis("vertical", edges.subList(4, 8), flags.contains("vsync")),
                false,
                null,
                0);
    }

    private static Axis axis(String direction, List<String> edges, boolean syncPositive) {
        int active = Integer.parseInt(edges.get(0));
        int syncStart = Integer.parseInt(edges.get(1));
        int syncEnd = Integer.parseInt(edges.get(2));
        int total = Integer.parseInt(edges.get(3));
        if (syncStart <= active || syncEnd <= syncStart || total <= syncEnd) {
            throw BadInput.invalid(
                    "The " + direction + " front porch, sync and back porch must each be at least 1, and are "
                            + (syncStart - active) + ", " + (syncEnd - syncStart) + " and " + (total - syncEnd) + ".");
        }
        return new Axis(active, total - active, syncStart - active, syncEnd - syncStart, syncPositive);
    }

    /** Refuses figures that no display has, and rounds the clock as an EDID stores it. */
    public static DetailedTiming checked(DetailedTiming timing) {
        if (timing.horizontal().total() > MAX_TOTAL || timing.vertical().total() > MAX_TOTAL) {
            throw BadInput.invalid("A line or a frame may be at most " + MAX_TOTAL + " long, with its blanking.");
        }
        if (timing.pixelClockKhz() > TimingBytes.MAX_DISPLAY_ID_KHZ) {
            throw BadInput.invalid("No EDID can hold a clock above " + TimingBytes.MAX_DISPLAY_ID_KHZ / 1000 + " MHz.");
        }
        pixels(timing.hActive());
        pixels(timing.vActive());
        hertz(timing.refreshHz());
        return timing.withClock(TimingBytes.storedClockKhz(timing));
    }

    private static int pixels(int pixels) {
        if (pixels < MIN_PIXELS || pixels > MAX_PIXELS) {
            throw BadInput.invalid(
                    "A mode has " + MIN_PIXELS + " to " + MAX_PIXELS + " pixels each way, and not " + pixels + ".");
        }
        return pixels;
    }

    private static double hertz(double rate) {
        if (Math.round(rate) < MIN_HERTZ || Math.round(rate) > MAX_HERTZ) {
            throw BadInput.invalid("A mode has " + MIN_HERTZ + " to " + MAX_HERTZ + " Hz, and this one would have "
                    + Math.round(rate) + ".");
        }
        return rate;
    }

    private static List<String> words(String text) {
        return text.isBlank() ? List.of() : List.of(text.strip().split("\\s+", -1));
    }
}
