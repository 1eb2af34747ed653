package org.panelbase.audit;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.panelbase.edid.DetailedTiming;
import org.panelbase.edid.EdidSummary;
import org.panelbase.edid.Primaries;
import org.panelbase.edid.Primaries.Xy;
import org.panelbase.panel.Panel;
import org.panelbase.panel.PanelNames;
import org.panelbase.spec.Spec;
import org.panelbase.spec.SpecValue;

/** The EDID against the tables. A broken EDID proves nothing, so it gets one finding and no comparisons. */
final class EdidChecks {
    /** The coarser of an EDID's two sizes is in whole centimetres. */
    private static final double SIZE_TOLERANCE_MM = 10;

    /** Applied where a datasheet prints a colour without limits: the usual ±0.03, or ±0.05 at most. */
    private static final double COLOUR_TOLERANCE = 0.05;

    /** A step of an EDID's coordinates is 1/1024. */
    private static final double COLOUR_STEP = 0.001;

    private static final Pattern DITHERING = Pattern.compile("(?i)FRC|dither");
    private static final int DITHERED_BITS = 2;

    private record Colour(String name, Spec x, Spec y, Function<Primaries, Xy> declared) {}

    private static final List<Colour> COLOURS = List.of(
            new Colour("red", Spec.RED_X, Spec.RED_Y, Primaries::red),
            new Colour("green", Spec.GREEN_X, Spec.GREEN_Y, Primaries::green),
            new Colour("blue", Spec.BLUE_X, Spec.BLUE_Y, Primaries::blue),
            new Colour("white", Spec.WHITE_X, Spec.WHITE_Y, Primaries::white));

    private EdidChecks() {}

    static List<Contradiction> broken(AuditedPanel subject) {
        return Stream.ofNullable(subject.edid())
                .flatMap(edid -> edid.damage().stream())
                .map(damage -> Contradiction.of("The EDID is broken or damaged. {}", damage.message()))
                .toList();
    }

    static List<Contradiction> model(AuditedPanel subject) {
        Panel panel = subject.panel();
        return subject.soundEdid().flatMap(edid -> edid.identity().model()).stream()
                .filter(name -> name.chars().anyMatch(Character::isDigit))
                .filter(name -> Stream.concat(Stream.of(panel.model()), panel.aliases().stream())
                        .noneMatch(known -> overlap(name, known)))
                .map(name -> Contradiction.of(
                        "The EDID names another model, {}, so it may have been copied from that panel.", name))
                .toList();
    }

    static List<Contradiction> resolution(AuditedPanel subject) {
        double columns = ApproximateFigures.nominal(subject.panel(), Spec.PIXELS_HORIZONTAL);
        double rows = ApproximateFigures.nominal(subject.panel(), Spec.PIXELS_VERTICAL);
        List<DetailedTiming> timings = subject.edidTimings();
        boolean noneFits = timings.stream()
                .allMatch(timing -> ApproximateFigures.differ(timing.hActive(), columns, 0)
                        || ApproximateFigures.differ(timing.vActive(), rows, 0));
        if (timings.isEmpty() || Double.isNaN(columns + rows) || !noneFits) {
            return List.of();
        }
        return List.of(Contradiction.of(
                        "The EDID asks for {}, but the panel has {} × {} pixels.",
                        timings.get(0).resolution(),
                        columns,
                        rows)
                .about(Spec.PIXELS_HORIZONTAL, Spec.PIXELS_VERTICAL));
    }

    static List<Contradiction> size(AuditedPanel subject) {
        double width = ApproximateFigures.nominal(subject.panel(), Spec.ACTIVE_WIDTH);
        double height = ApproximateFigures.nominal(subject.panel(), Spec.ACTIVE_HEIGHT);
        return subject.soundEdid().map(EdidSummary::size).stream()
                .filter(size -> Math.max(Math.abs(size.widthMm() - width), Math.abs(size.heightMm() - height))
                        > SIZE_TOLERANCE_MM)
                .map(size -> Contradiction.of(
                                "The EDID gives a picture of {}, but the active area is {} × {} mm.",
                                size.describe(),
                                width,
                                height)
                        .about(Spec.ACTIVE_WIDTH, Spec.ACTIVE_HEIGHT))
                .toList();
    }

    static List<Contradiction> depth(AuditedPanel subject) {
        double printed = ApproximateFigures.nominal(subject.panel(), Spec.COLOR_DEPTH);
        // A record may count only the driver's own bits, while the link also carries those that are dithered.
        boolean dithers = Stream.of(Spec.COLOR_DEPTH, Spec.COLORS)
                .map(subject.panel()::spec)
                .anyMatch(value -> DITHERING
                        .matcher(value.text() + " " + value.condition())
                        .find());
        return subject.soundEdid().map(EdidSummary::bitsPerColor).stream()
                .filter(declared -> !(dithers && declared == printed + DITHERED_BITS))
                .filter(declared -> ApproximateFigures.differ(declared, printed, 0))
                .map(declared -> Contradiction.of(
                                "The EDID declares {} bits per colour, but the datasheet gives {}.", declared, printed)
                        .about(Spec.COLOR_DEPTH))
                .toList();
    }

    static List<Contradiction> primaries(AuditedPanel subject) {
        return subject.soundEdid().map(EdidSummary::chromaticity).stream()
                .flatMap(declared ->
                        COLOURS.stream().flatMap(colour -> mismatch(subject.panel(), colour, declared).stream()))
                .toList();
    }

    private static Optional<Contradiction> mismatch(Panel panel, Colour colour, Primaries primaries) {
        Xy declared = colour.declared().apply(primaries);
        SpecValue x = panel.spec(colour.x());
        SpecValue y = panel.spec(colour.y());
        if (!declared.stated()
                || !x.hasNumber()
                || !y.hasNumber()
                || (within(declared.x(), x) && within(declared.y(), y))) {
            return Optional.empty();
        }
        return Optional.of(Contradiction.of(
                        "The EDID puts {} at {}, but the optical table gives x {} and y {}.",
                        colour.name(),
                        declared.describe(),
                        x,
                        y)
                .about(colour.x(), colour.y()));
    }

    private static boolean within(double declared, SpecValue printed) {
        double typical = ApproximateFigures.of(printed.typ());
        double least = printed.min() != null ? printed.min().doubleValue() : typical - COLOUR_TOLERANCE;
        double most = printed.max() != null ? printed.max().doubleValue() : typical + COLOUR_TOLERANCE;
        return !(declared < least - COLOUR_STEP || declared > most + COLOUR_STEP);
    }

    /** An EDID has room for 13 characters, so makers drop the start or the suffix. */
    private static boolean overlap(String declared, String known) {
        String one = PanelNames.searchKey(declared);
        String other = PanelNames.searchKey(known);
        return one.contains(other) || other.contains(one);
    }
}
