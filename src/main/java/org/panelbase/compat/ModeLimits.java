package org.panelbase.compat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panelbase.edid.BuiltIn;
import org.panelbase.edid.DetailedTiming;
import org.panelbase.edid.Edid;
import org.panelbase.edid.base.RangeLimits;
import org.panelbase.panel.Panel;
import org.panelbase.panel.PixelRate;
import org.panelbase.pinout.Bus;
import org.panelbase.spec.Decimals;
import org.panelbase.spec.Spec;
import org.panelbase.spec.SpecValue;
import org.panelbase.text.Coded;

/** Whether a display is known to take a mode, by its record and by its own EDID. Either may be absent. */
public final class ModeLimits {
    public enum Limit implements Coded {
        RESOLUTION,
        CLOCK,
        FRAME_RATE,
        LINE_RATE,
        LINK
    }

    public record Breach(Limit limit, String message) {}

    /** An EDID rounds its clock to 10 kHz. */
    private static final double CLOCK_SLACK = 0.002;

    /** A table's 60 Hz stands for what its rounded clock and totals give. */
    private static final double RATE_SLACK = 0.05;

    private final @Nullable Side side;
    private final @Nullable Edid own;
    private final @Nullable RangeLimits range;
    private final List<DetailedTiming> listed;

    /**
     * The limits of one display.
     *
     * @param own the EDID that its maker wrote, and never a built one
     */
    public ModeLimits(@Nullable Panel panel, @Nullable Edid own) {
        this.side = panel == null ? null : Side.of(panel);
        this.own = own;
        range = own == null ? null : RangeLimits.of(own.bytes()).orElse(null);
        listed = own == null ? List.of() : own.summary().detailedTimings();
    }

    public List<Breach> breachedBy(DetailedTiming mode) {
        List<Breach> breaches = new ArrayList<>();
        Function<Limit, Optional<String>> fault = limit -> switch (limit) {
            case RESOLUTION -> resolution(mode);
            case CLOCK -> clock(mode.pixelClockKhz() / 1000.0);
            case FRAME_RATE -> frameRate(mode.refreshHz());
            case LINE_RATE ->
                lineRate(Math.round(
                        (double) mode.pixelClockKhz() / mode.horizontal().total()));
            case LINK -> side == null ? Optional.empty() : link(side, mode.pixelClockKhz() / 1000.0);
        };
        for (Limit limit : Limit.values()) {
            fault.apply(limit).ifPresent(words -> breaches.add(new Breach(limit, mode.describe() + " " + words)));
        }
        return breaches;
    }

    private Optional<String> resolution(DetailedTiming mode) {
        double across = side == null ? Double.NaN : side.nominal(Spec.PIXELS_HORIZONTAL);
        double down = side == null ? Double.NaN : side.nominal(Spec.PIXELS_VERTICAL);
        if (Double.isNaN(across + down) && own != null && BuiltIn.isLikely(own) && !listed.isEmpty()) {
            across = listed.get(0).hActive();
            down = listed.get(0).vActive();
        }
        return Double.isNaN(across + down) || (across == mode.hActive() && down == mode.vActive())
                ? Optional.empty()
                : Optional.of(
                        "is not the panel's " + text(across) + " × " + text(down) + ". A bare panel has no scaler.");
    }

    private Optional<String> clock(double megahertz) {
        double scale = pixelsPerClock();
        double most = fastestClock();
        double inANote = scale * greatest(stated(Spec.PIXEL_CLOCK_LIMIT, SpecValue::highest));
        String needs = "needs a clock of " + text(megahertz) + " MHz, and ";
        if (megahertz > most * (1 + CLOCK_SLACK)) {
            return Optional.of(needs + "the fastest that the display states is " + text(most) + " MHz.");
        }
        // A limit below the table's typical clock is a misprint, for the audit.
        boolean misprinted = side != null && inANote < scale * side.nominal(Spec.PIXEL_CLOCK);
        if (megahertz > inANote * (1 + CLOCK_SLACK) && !misprinted) {
            return Optional.of(needs + "a note of the datasheet limits it to " + text(inANote) + " MHz.");
        }
        double least = least(clocks(SpecValue::lowest));
        return stated(Spec.PIXEL_CLOCK, SpecValue::min).findAny().isPresent() && megahertz < least * (1 - CLOCK_SLACK)
                ? Optional.of(needs + "the slowest that the datasheet allows is " + text(least) + " MHz.")
                : Optional.empty();
    }

    private double fastestClock() {
        double ofRange = range == null || range.maxClockMhz() == 0 ? Double.NaN : range.maxClockMhz();
        return greatest(DoubleStream.concat(clocks(SpecValue::highest), DoubleStream.of(ofRange)));
    }

    /** In MHz for all channels together: those of the EDID's timings, and one bound of each table's. */
    private DoubleStream clocks(Function<SpecValue, @Nullable BigDecimal> bound) {
        double scale = pixelsPerClock();
        return DoubleStream.concat(
                listed.stream().mapToDouble(timing -> timing.pixelClockKhz() / 1000.0),
                stated(Spec.PIXEL_CLOCK, bound).map(clock -> scale * clock));
    }

    private double pixelsPerClock() {
        return side == null ? 1 : PixelRate.pixelsPerClock(side.panel());
    }

    private Optional<String> frameRate(double hertz) {
        double[] rates = Stream.of(
                        stated(Spec.FRAME_RATE, SpecValue::lowest),
                        stated(Spec.FRAME_RATE, SpecValue::highest),
                        ratesOfTheEdid())
                .flatMapToDouble(Function.identity())
                .toArray();
        double least = least(DoubleStream.of(rates));
        double most = greatest(DoubleStream.of(rates));
        if (hertz > most * (1 + RATE_SLACK) || hertz < least * (1 - RATE_SLACK)) {
            String rate = Math.round(least) == Math.round(most)
                    ? "only " + Math.round(most)
                    : Math.round(least) + " to " + Math.round(most);
            return Optional.of("has a rate that the display does not state: it states " + rate + " Hz.");
        }
        return Optional.empty();
    }

    private Optional<String> lineRate(long kilohertz) {
        if (range == null || (kilohertz >= range.minLineKhz() && kilohertz <= range.maxLineKhz())) {
            return Optional.empty();
        }
        return Optional.of("has " + kilohertz + " thousand lines a second, and the EDID's range limits allow "
                + range.minLineKhz() + " to " + range.maxLineKhz() + ". A driver may leave the mode out.");
    }

    private DoubleStream ratesOfTheEdid() {
        if (own == null) {
            return DoubleStream.empty();
        }
        return Stream.of(
                        listed.stream().mapToDouble(DetailedTiming::refreshHz),
                        own.summary().otherModes().stream().mapToDouble(mode -> mode.refreshHz()),
                        Stream.ofNullable(own.summary().refreshRange())
                                .flatMapToDouble(rates -> DoubleStream.of(rates.minHz(), rates.maxHz())))
                .flatMapToDouble(Function.identity());
    }

    /** An eDP panel that states no rate is known to reach the least one that carries the fastest clock it states. */
    private Optional<String> link(Side side, double megahertz) {
        Bus bus = side.bus();
        if (bus == Bus.LVDS) {
            double each = megahertz / Math.max(1, side.channels());
            return each > PixelRate.MAX_LVDS_MEGAHERTZ
                    ? Optional.of(
                            "needs " + text(each) + " MHz on each LVDS channel, which is more than receivers take.")
                    : Optional.empty();
        }
        int bits = side.bitsPerColour().orElse(Side.USUAL_BITS_PER_COLOUR);
        double load = megahertz * 3 * bits / 1000;
        if ((bus != Bus.EDP && bus != Bus.DSI) || side.lanes() <= 0 || load <= side.loadAt(bits) * (1 + CLOCK_SLACK)) {
            return Optional.empty();
        }
        double rate = Decimals.orNaN(side.spec(Spec.LINK_RATE).highest());
        if (bus == Bus.EDP && Double.isNaN(rate)) {
            double fastest = greatest(DoubleStream.of(side.megapixels(), fastestClock()));
            rate = EdpRates.leastFor(fastest * 3 * bits / 1000, side.lanes()).orElse(EdpRates.fastest());
        }
        double carried = bus == Bus.EDP ? EdpRates.capacity(side.lanes(), rate) : side.lanes() * rate;
        return load > carried
                ? Optional.of(
                        "needs " + text(load) + " Gbit/s at " + bits + " bits, and the panel's link is known to carry "
                                + text(carried) + " (" + side.lanes() + " × " + text(rate) + " Gbit/s).")
                : Optional.empty();
    }

    /** One bound of a spec, in the default timing table and in each further one. */
    private DoubleStream stated(Spec spec, Function<SpecValue, @Nullable BigDecimal> bound) {
        if (side == null) {
            return DoubleStream.empty();
        }
        return side.panel().inEachMode(spec).stream()
                .map(bound)
                .filter(Objects::nonNull)
                .mapToDouble(Decimals::orNaN);
    }

    private static double greatest(DoubleStream figures) {
        return figures.filter(Double::isFinite).max().orElse(Double.NaN);
    }

    private static double least(DoubleStream figures) {
        return figures.filter(Double::isFinite).min().orElse(Double.NaN);
    }

    private static String text(double figure) {
        return Decimals.text(Decimals.rounded(figure, 2));
    }
}
