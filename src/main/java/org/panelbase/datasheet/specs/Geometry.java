package org.panelbase.datasheet.specs;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.panelbase.datasheet.layout.Printed;
import org.panelbase.datasheet.specs.Dimensions.Subject;
import org.panelbase.datasheet.table.Entry;
import org.panelbase.datasheet.table.Figure;
import org.panelbase.datasheet.table.Figures;
import org.panelbase.spec.Bound;
import org.panelbase.spec.Spec;
import org.panelbase.spec.Unit;

/** Settles the sizes against each other: "length" may be either side, and a pitch may be the sub-pixel's. */
final class Geometry {
    /** Some small panels have pixels a tenth wider than they are high. */
    private static final double ASPECT_SLACK = 1.2;

    private static final double PITCH_SLACK = 1.02;
    private static final BigDecimal SUBPIXELS = BigDecimal.valueOf(3);
    private static final Pattern SIZE_LABEL = Wording.compile("diagonal|(?:screen|lcd|display|panel) size|^size|尺寸");
    private static final Pattern INCHES = Pattern.compile("(" + Figure.NUMBER + ") ?(?:\"|''|-?inch|in\\b)");

    private Geometry() {}

    static void read(List<Entry> entries, Readings readings) {
        var dimensions = new Dimensions(entries);
        dimensions.of(Subject.ACTIVE).stream().findFirst().ifPresent(area -> countWholePixels(area, readings));
        Optional<Sides> pixels = best(readings, Spec.PIXELS_HORIZONTAL, Spec.PIXELS_VERTICAL);
        for (Sides printed : dimensions.of(Subject.ACTIVE)) {
            pixels.map(grid -> fitted(printed, grid)).orElse(printed).addTo(readings);
        }
        Optional<Sides> active = best(readings, Spec.ACTIVE_WIDTH, Spec.ACTIVE_HEIGHT);
        for (Sides printed : dimensions.of(Subject.OUTLINE)) {
            Sides outline = active.or(() -> pixels)
                    .map(shape -> printed.lyingLike(shape.aspect()))
                    .orElse(printed);
            if (active.isEmpty() || encloses(outline, active.get())) {
                outline.addTo(readings);
            }
        }
        dimensions.thicknesses().forEach(readings::add);
        for (Sides pitch : dimensions.of(Subject.PITCH)) {
            readings.add(pitch(pitch.first(), active.map(Sides::first), pixels.map(Sides::first)));
            readings.add(pitch(pitch.second(), active.map(Sides::second), pixels.map(Sides::second)));
        }
        entries.stream()
                .filter(entry -> entry.says(SIZE_LABEL))
                .forEach(entry -> diagonal(entry, active).ifPresent(readings::add));
    }

    /** "1440 x 272 dots" counts the sub-pixels, which the active area's shape gives away. */
    private static void countWholePixels(Sides active, Readings readings) {
        boolean subpixels = best(readings, Spec.PIXELS_HORIZONTAL, Spec.PIXELS_VERTICAL)
                .filter(grid -> !isNear(active.lyingLike(grid.aspect()).aspect(), grid.aspect(), ASPECT_SLACK))
                .filter(grid ->
                        grid.first().nominal() % 3 == 0 && isNear(active.aspect(), grid.aspect() / 3, ASPECT_SLACK))
                .isPresent();
        if (subpixels) {
            readings.add(readings.remove(Spec.PIXELS_HORIZONTAL)
                    .get(0)
                    .scaled(dots -> dots.divideToIntegralValue(SUBPIXELS))
                    .doubting("The sheet counts sub-pixels; this is a third of them."));
        }
    }

    private static Sides fitted(Sides printed, Sides pixels) {
        Sides active = printed.lyingLike(pixels.aspect());
        return isNear(active.aspect(), pixels.aspect(), ASPECT_SLACK)
                ? active
                : active.doubting("The active area and the numbers of pixels have different shapes.");
    }

    private static boolean encloses(Sides outline, Sides active) {
        return outline.first().nominal() > active.first().nominal()
                && outline.second().nominal() > active.second().nominal();
    }

    private static Reading pitch(Reading printed, Optional<Reading> side, Optional<Reading> pixels) {
        if (side.isEmpty() || pixels.isEmpty()) {
            return printed;
        }
        double expected = side.get().nominal() / pixels.get().nominal();
        if (isNear(printed.nominal() * SUBPIXELS.intValue(), expected, PITCH_SLACK)) {
            return printed.scaled(SUBPIXELS::multiply)
                    .doubting("The sheet prints the sub-pixel's pitch; this is three times it.");
        }
        return isNear(printed.nominal(), expected, PITCH_SLACK)
                ? printed
                : printed.doubting("It does not match the active area and the number of pixels.");
    }

    /** Sheets print inches under the unit mm, and centimetres beside inches, so the active area picks the unit. */
    private static Optional<Reading> diagonal(Entry entry, Optional<Sides> active) {
        List<BigDecimal> candidates = new ArrayList<>();
        Figure printed = entry.figures().bounds().get(Bound.TYP);
        if (printed != null) {
            candidates.addAll(
                    entry.in(Unit.MILLIMETRE, Figures.of(Bound.TYP, printed)).values());
        }
        INCHES.matcher(Printed.words(entry.value()))
                .results()
                .forEach(inches -> candidates.add(Unit.INCH.convert(Figure.parse(inches.group(1)), Unit.MILLIMETRE)));
        if (printed != null && active.isPresent()) {
            candidates.add(Unit.INCH.convert(printed.number(), Unit.MILLIMETRE));
        }
        Predicate<BigDecimal> fits = size -> active.map(area -> isNear(
                        size.doubleValue(),
                        Math.hypot(area.first().nominal(), area.second().nominal()),
                        1.05))
                .orElse(entry.statesUnit(Unit.MILLIMETRE) && Spec.DIAGONAL.plausible(size));
        return candidates.stream()
                .filter(fits)
                .findFirst()
                .map(size -> Reading.number(Spec.DIAGONAL, size, entry.line(), Reading.IN_SUMMARY));
    }

    private static Optional<Sides> best(Readings readings, Spec first, Spec second) {
        return readings.best(first).flatMap(one -> readings.best(second).map(other -> new Sides(one, other)));
    }

    private static boolean isNear(double one, double other, double slack) {
        return one < other * slack && other < one * slack;
    }
}
