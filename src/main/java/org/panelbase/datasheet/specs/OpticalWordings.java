package org.panelbase.datasheet.specs;

import static org.panelbase.datasheet.specs.Wording.forSpec;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.panelbase.datasheet.table.Topic;
import org.panelbase.spec.Spec;

/** How sheets word the optical specs. */
final class OpticalWordings {
    private static final String UNIFORMITY = "uniform|variation|distribution|homogen|均匀|均勻";
    private static final String ANGLE = "view\\w* a|\\bangle|视角|視角";

    private OpticalWordings() {}

    static List<Wording> all() {
        List<Wording> all = new ArrayList<>(List.of(
                forSpec(Spec.LUMINANCE)
                        .named("lumin|bright|亮度|輝度")
                        .symbol("l[vw]?|y[lw]|lave?|lwh|lc")
                        .unless(
                                UNIFORMITY
                                        + "|black|dark|ratio|life|control|dimming|^(?:red|green|blue)|(?:without|w/o) (?:lcd|panel|glass)")
                        .preferring("white|cent|average|surface|module|lcm")
                        .bestIn(Topic.OPTICAL),
                forSpec(Spec.CONTRAST)
                        .named("contrast|对比|對比")
                        .symbol("c/?r[n0]?")
                        .unless(UNIFORMITY + "|dynamic|dcr|reflecti|^(?:view|angle|视角)")
                        .bestIn(Topic.OPTICAL),
                forSpec(Spec.RESPONSE_TIME).named("response|响应").preferring("\\+|total|g(?:ray)? (?:to|t|2) g"),
                forSpec(Spec.UNIFORMITY_RATIO)
                        .named(UNIFORMITY)
                        .unless("contrast|colou?r|13|cr\\b")
                        .beside("^(?!.*13 ?p)"),
                forSpec(Spec.UNIFORMITY_RATIO_13)
                        .named(UNIFORMITY)
                        .unless("contrast|colou?r")
                        .beside("13 ?p"),
                forSpec(Spec.UNIFORMITY_PERCENT)
                        .named(UNIFORMITY)
                        .unless("contrast|colou?r")
                        .beside("^(?!.*13 ?p)"),
                forSpec(Spec.UNIFORMITY_PERCENT)
                        .named(UNIFORMITY)
                        .unless("contrast|colou?r")
                        .asLastResort(),
                forSpec(Spec.CROSSTALK).named("cross ta\\W?lk"),
                forSpec(Spec.NTSC)
                        .named("gamut|colou?r (?:saturation|reproduction)|色域")
                        .unless("srgb|adobe|dci")));
        all.addAll(angle(Spec.VIEW_LEFT, "hor", "left|\\b9 ?(?:o|h\\b|:00)|= ?180|x-", "[θφψ](?:l|x-|9|21)"));
        all.addAll(angle(Spec.VIEW_RIGHT, "hor", "right|\\b3 ?(?:o|h\\b|:00)|φ ?= ?0|x\\+", "[θφψ](?:r|x\\+|3|22)"));
        all.addAll(angle(Spec.VIEW_UP, "ver", "\\bup|top|\\b12 ?(?:o|h\\b|:00)|= ?90|y\\+", "[θφψ](?:[uth]|y\\+|12)"));
        all.addAll(angle(
                Spec.VIEW_DOWN,
                "ver",
                "down|lower|bottom|\\b6 ?(?:o|h\\b|:00)|= ?270|y-",
                "[θφψ](?:[db]|y-|6)|[φψ][lι]"));
        all.addAll(colour("white", Spec.WHITE_X, Spec.WHITE_Y));
        all.addAll(colour("red", Spec.RED_X, Spec.RED_Y));
        all.addAll(colour("green", Spec.GREEN_X, Spec.GREEN_Y));
        all.addAll(colour("blue", Spec.BLUE_X, Spec.BLUE_Y));
        return all;
    }

    /** A sheet that names only the axis means both of its directions. */
    private static List<Wording> angle(Spec spec, String axis, String direction, String symbol) {
        String other = "response|time|contrast ratio|period|blank|lumin|^[θφψ] = [\\d°]+$";
        return List.of(
                forSpec(spec)
                        .named(ANGLE + "|^(?:hor|ver|left|right|up|down|top|bottom)|^[θφψ]")
                        .beside(direction)
                        .symbol(symbol)
                        .unless(other),
                forSpec(spec).named(ANGLE).beside("\\b" + axis).unless(other).asLastResort());
    }

    private static List<Wording> colour(String colour, Spec x, Spec y) {
        return List.of(coordinate(colour, "x", x), coordinate(colour, "y", y));
    }

    private static Wording coordinate(String colour, String axis, Spec spec) {
        String others = Stream.of("white", "red", "green", "blue")
                .filter(other -> !other.equals(colour))
                .map(other -> "\\b(?:" + other.charAt(0) + "c? [xy]|[xy]" + other.charAt(0) + ")\\b")
                .collect(Collectors.joining("|"));
        return forSpec(spec)
                .named("\\b" + colour + "\\b.*\\b" + axis + "(?: coordinate)?\\W*$")
                .symbol("(?:%1$s|%2$sc?)-?%3$s|%3$s-?(?:%1$s|%2$s)".formatted(colour, colour.charAt(0), axis))
                .unless(others)
                .bestIn(Topic.OPTICAL);
    }
}
