package org.panelbase.audit.inspection;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.panelbase.audit.inspection.DatasheetAndDump.Demand;
import org.panelbase.audit.inspection.DatasheetAndDump.Measure;
import org.panelbase.audit.inspection.Inspection.Aspect;
import org.panelbase.audit.inspection.Inspection.Comparison;
import org.panelbase.edid.DetailedTiming;
import org.panelbase.edid.EdidSummary;
import org.panelbase.edid.ImageSize;
import org.panelbase.panel.Panel;
import org.panelbase.spec.Decimals;
import org.panelbase.spec.Spec;
import org.panelbase.spec.SpecValue;

/** Resolution, rate, clock, size and depth. */
final class PictureChecks {
    private static final double RATE_TOLERANCE = 0.03;

    /** A table's typical clock and the EDID's often assume different blanking. */
    private static final double TYPICAL_CLOCK_TOLERANCE = 0.05;

    private static final double SIZE_TOLERANCE_MM = 3;
    private static final int CENTIMETRE = 10;

    private PictureChecks() {}

    static List<Comparison> of(DatasheetAndDump pair) {
        Panel panel = pair.panel();
        var resolution = new Measure<String>(
                edid -> edid.preferredTiming().map(DetailedTiming::resolution).orElse(null),
                text -> text,
                String::equals);
        var depth = new Measure<Integer>(EdidSummary::bitsPerColor, String::valueOf, Integer::equals);
        var size = new Measure<ImageSize>(
                EdidSummary::size, ImageSize::describe, (own, found) -> fits(own.widthMm(), own.heightMm(), found));
        return List.of(
                pair.compare(Aspect.RESOLUTION, resolution, printedResolution(panel)),
                pair.compare(Aspect.REFRESH, ofFastest(DetailedTiming::refreshHz, " Hz"), printedRate(panel)),
                pair.compare(
                        Aspect.CLOCK,
                        ofFastest(timing -> timing.pixelClockKhz() / 1000.0, " MHz"),
                        printedClock(panel)),
                pair.compare(Aspect.SIZE, size, printedSize(panel)),
                pair.compare(Aspect.DEPTH, depth, printedDepth(panel)));
    }

    private static Measure<Double> ofFastest(Function<DetailedTiming, Double> figure, String unit) {
        return new Measure<>(
                edid -> edid.fastestTiming().map(figure).orElse(null),
                value -> text(value) + unit,
                (own, found) -> within(found, own, own, RATE_TOLERANCE));
    }

    private static Optional<Demand<String>> printedResolution(Panel panel) {
        return panel.figure(Spec.PIXELS_HORIZONTAL)
                .flatMap(columns -> panel.figure(Spec.PIXELS_VERTICAL).map(rows -> text(columns) + " × " + text(rows)))
                .map(printed -> new Demand<>(printed, printed::equals));
    }

    /** The table's least rate does not count: a slower panel sold as a faster one is the usual fraud. */
    private static Optional<Demand<Double>> printedRate(Panel panel) {
        List<SpecValue> rates = panel.inEachMode(Spec.FRAME_RATE);
        double typical = greatest(rates, SpecValue::nominal);
        double highest = greatest(rates, SpecValue::highest);
        return rates.isEmpty()
                ? Optional.empty()
                : Optional.of(new Demand<>(
                        range(typical, highest, " Hz"), rate -> within(rate, typical, highest, RATE_TOLERANCE)));
    }

    private static Optional<Demand<Double>> printedClock(Panel panel) {
        List<SpecValue> clocks = panel.inEachMode(Spec.PIXEL_CLOCK);
        if (clocks.isEmpty()) {
            return Optional.empty();
        }
        double pixelsPerClock = panel.figure(Spec.PIXELS_HORIZONTAL)
                .flatMap(pixels ->
                        panel.figure(Spec.H_ACTIVE).filter(active -> active > 0).map(active -> pixels / active))
                .or(() -> panel.figure(Spec.CHANNELS))
                .filter(ratio -> ratio > 1)
                .orElse(1.0);
        double least = pixelsPerClock * greatest(clocks, SpecValue::lowest);
        double most = pixelsPerClock * greatest(clocks, SpecValue::highest);
        boolean onlyALimit = clocks.stream().allMatch(clock -> clock.typ() == null && clock.min() == null);
        return Optional.of(new Demand<>(
                onlyALimit ? "at most " + text(most) + " MHz" : range(least, most, " MHz"),
                clock -> within(clock, onlyALimit ? 0 : least, most, TYPICAL_CLOCK_TOLERANCE)));
    }

    private static Optional<Demand<ImageSize>> printedSize(Panel panel) {
        return panel.figure(Spec.ACTIVE_WIDTH)
                .flatMap(width -> panel.figure(Spec.ACTIVE_HEIGHT)
                        .map(height -> new Demand<>(
                                text(width) + " × " + text(height) + " mm", size -> fits(width, height, size))));
    }

    private static Optional<Demand<Integer>> printedDepth(Panel panel) {
        return panel.figure(Spec.COLOR_DEPTH).map(bits -> new Demand<>(text(bits), found -> found == Math.round(bits)));
    }

    /** Some EDIDs give the size only in whole centimetres. */
    private static boolean fits(double widthMm, double heightMm, ImageSize found) {
        boolean coarse = found.widthMm() % CENTIMETRE == 0 && found.heightMm() % CENTIMETRE == 0;
        double error = Math.max(Math.abs(found.widthMm() - widthMm), Math.abs(found.heightMm() - heightMm));
        return error <= (coarse ? CENTIMETRE : SIZE_TOLERANCE_MM);
    }

    private static double greatest(List<SpecValue> values, Function<SpecValue, @Nullable BigDecimal> bound) {
        return values.stream()
                .map(bound)
                .filter(Objects::nonNull)
                .mapToDouble(BigDecimal::doubleValue)
                .max()
                .orElse(0);
    }

    private static boolean within(double value, double least, double most, double tolerance) {
        return value >= least * (1 - tolerance) && value <= most * (1 + tolerance);
    }

    private static String range(double least, double most, String unit) {
        return (least < most ? text(least) + " to " : "") + text(most) + unit;
    }

    private static String text(double value) {
        return Decimals.rounded(value, 2).toPlainString();
    }
}
