package org.panelbase.panel;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.panelbase.spec.Spec;

/** A triangle of primaries in CIE 1931 xy. */
public record Gamut(Point red, Point green, Point blue) {
    public static final Gamut SRGB = new Gamut(new Point(0.64, 0.33), new Point(0.30, 0.60), new Point(0.15, 0.06));

    public record Point(double x, double y) {
        public static Optional<Point> of(Panel panel, Spec x, Spec y) {
            return panel.figure(x)
                    .flatMap(first -> panel.figure(y).map(second -> new Point(first, second)))
                    .filter(point -> point.x >= 0 && point.y >= 0 && point.x + point.y <= 1);
        }
    }

    /** Empty unless the datasheet gives all three primaries. */
    public static Optional<Gamut> of(Panel panel) {
        Optional<Point> red = Point.of(panel, Spec.RED_X, Spec.RED_Y);
        Optional<Point> green = Point.of(panel, Spec.GREEN_X, Spec.GREEN_Y);
        Optional<Point> blue = Point.of(panel, Spec.BLUE_X, Spec.BLUE_Y);
        return red.isPresent() && green.isPresent() && blue.isPresent()
                ? Optional.of(new Gamut(red.get(), green.get(), blue.get()))
                : Optional.empty();
    }

    public List<Point> corners() {
        return List.of(red, green, blue);
    }

    /** This gamut's area over that of sRGB, wherever it lies. */
    public double areaAgainstSrgb() {
        return area(corners()) / area(SRGB.corners());
    }

    /** The share of sRGB that lies inside this gamut. */
    public double srgbCoverage() {
        List<Point> bounds = SRGB.corners();
        List<Point> common = corners();
        for (int edge = 0; edge < bounds.size(); edge++) {
            common = leftOf(bounds.get(edge), bounds.get((edge + 1) % bounds.size()), common);
        }
        return area(common) / area(bounds);
    }

    /** One step of Sutherland-Hodgman clipping. */
    private static List<Point> leftOf(Point from, Point to, List<Point> polygon) {
        var kept = new ArrayList<Point>();
        for (int index = 0; index < polygon.size(); index++) {
            Point here = polygon.get(index);
            Point next = polygon.get((index + 1) % polygon.size());
            double hereSide = cross(from, to, here);
            double nextSide = cross(from, to, next);
            if (hereSide >= 0) {
                kept.add(here);
            }
            if (hereSide * nextSide < 0) {
                double share = hereSide / (hereSide - nextSide);
                kept.add(new Point(here.x + share * (next.x - here.x), here.y + share * (next.y - here.y)));
            }
        }
        return kept;
    }

    private static double area(List<Point> polygon) {
        double twice = 0;
        for (int index = 2; index < polygon.size(); index++) {
            twice += cross(polygon.get(0), polygon.get(index - 1), polygon.get(index));
        }
        return Math.abs(twice) / 2;
    }

    private static double cross(Point origin, Point one, Point other) {
        return (one.x - origin.x) * (other.y - origin.y) - (one.y - origin.y) * (other.x - origin.x);
    }
}
