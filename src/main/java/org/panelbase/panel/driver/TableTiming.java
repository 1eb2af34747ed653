package org.panelbase.panel.driver;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.panelbase.edid.DetailedTiming;
import org.panelbase.panel.Panel;
import org.panelbase.panel.PixelRate;
import org.panelbase.panel.VideoLink;
import org.panelbase.panel.driver.TableAxis.Rows;
import org.panelbase.spec.Decimals;
import org.panelbase.spec.Spec;
import org.panelbase.spec.SpecValue;
import org.panelbase.text.BadInput;

/**
 * The mode of a datasheet's timing table, in pixels and with the clock of all channels together.
 *
 * @param pixelsPerClock what the table's clock was multiplied by
 * @param choices each figure that the table leaves open, and what was taken for it
 */
record TableTiming(DetailedTiming timing, double pixelsPerClock, List<String> choices) {
    private static final double USUAL_HERTZ = 60;

    /** Tables round their typical clock, and give the frame rate of another blanking. */
    private static final double RATE_TOLERANCE = 0.1;

    /** Closer than the two ways of counting a line lie to each other. */
    private static final double EXACT_RATE_TOLERANCE = 0.01;

    /** Empty unless the table prints every figure. */
    static Optional<DetailedTiming> of(Panel panel) {
        try {
            return Optional.of(completed(panel))
                    .filter(table -> table.choices.isEmpty())
                    .map(TableTiming::timing);
        } catch (BadInput noTable) {
            return Optional.empty();
        }
    }

    /** Refuses a record without a resolution or a blanking. */
    static TableTiming completed(Panel panel) {
        int pixels = TableAxis.typical(panel, Spec.PIXELS_HORIZONTAL);
        int clocks = TableAxis.typical(panel, Spec.H_ACTIVE);
        double total = panel.figure(Spec.H_TOTAL).orElse(Double.NaN);
        int channels = Math.max(1, VideoLink.of(panel).channels());
        if (clocks > 0 && pixels > 0 && pixels % clocks != 0) {
            throw BadInput.invalid("The timing table has " + clocks + " active clocks for " + pixels
                    + " pixels, which no EDID can express.");
        }
        if (clocks > 0 && clocks < pixels) {
            return read(panel, pixels / clocks);
        }
        if (total < pixels) {
            return read(panel, channels);
        }
        return channels == 1 || clocks > 0 || total >= pixels ? read(panel, 1) : byTheFrameRate(panel, channels);
    }

    /** Porches alone do not show whether they are those of one channel. */
    private static TableTiming byTheFrameRate(Panel panel, int channels) {
        double rate = panel.figure(Spec.FRAME_RATE).orElse(Double.NaN);
        List<TableTiming> readings = List.of(read(panel, channels), read(panel, 1));
        List<TableTiming> fitting = readings.stream()
                .filter(reading -> Math.abs(reading.timing.refreshHz() / rate - 1) <= EXACT_RATE_TOLERANCE)
                .toList();
        if (fitting.size() == 1) {
            return fitting.get(0);
        }
        TableTiming perChannel = readings.get(0);
        String choice = "The table does not show whether it counts the line for one channel. It is taken to.";
        return new TableTiming(
                perChannel.timing,
                perChannel.pixelsPerClock,
                Stream.concat(perChannel.choices.stream(), Stream.of(choice)).toList());
    }

    private static TableTiming read(Panel panel, int lineScale) {
        var horizontal = new TableAxis(panel, Rows.HORIZONTAL, lineScale);
        var vertical = new TableAxis(panel, Rows.VERTICAL, 1);
        var choices = new ArrayList<>(horizontal.choices());
        choices.addAll(vertical.choices());
        var raster = new DetailedTiming(0, horizontal.axis(), vertical.axis(), false, null, 0);
        SpecValue clock = panel.spec(Spec.PIXEL_CLOCK);
        double scale = PixelRate.pixelsPerClock(panel);
        if (clock.typ() != null && clock.typ().signum() > 0) {
            double megahertz = clock.typ().doubleValue();
            double fitting = Stream.of(scale, 1.0)
                    .min(Comparator.comparing(factor -> !hasStatedRate(panel, withClock(raster, factor * megahertz))))
                    .orElseThrow();
            return new TableTiming(withClock(raster, fitting * megahertz), fitting, choices);
        }
        double rate = panel.figure(Spec.FRAME_RATE).orElse(USUAL_HERTZ);
        double wanted = raster.at(rate).pixelClockKhz() / 1000.0;
        double least = clock.min() == null ? 0 : scale * clock.min().doubleValue();
        double most = clock.max() == null ? wanted + least : scale * clock.max().doubleValue();
        DetailedTiming timing = withClock(raster, Math.max(least, Math.min(most, wanted)));
        choices.add("No typical clock is printed, so it is " + Decimals.text(timing.pixelClockMhz()) + " MHz, for "
                + Decimals.rounded(timing.refreshHz(), 0) + " Hz.");
        return new TableTiming(timing, scale, choices);
    }

    private static boolean hasStatedRate(Panel panel, DetailedTiming timing) {
        SpecValue rate = panel.spec(Spec.FRAME_RATE);
        return timing.refreshHz() >= Decimals.orNaN(rate.lowest()) * (1 - RATE_TOLERANCE)
                && timing.refreshHz() <= Decimals.orNaN(rate.highest()) * (1 + RATE_TOLERANCE);
    }

    private static DetailedTiming withClock(DetailedTiming raster, double megahertz) {
        return raster.withClock((int) Math.rint(1000 * megahertz));
    }
}
