package org.panelbase.datasheet.specs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.panelbase.datasheet.layout.Printed;
import org.panelbase.datasheet.table.ParameterEntry;
import org.panelbase.datasheet.table.PrintedBounds;
import org.panelbase.datasheet.table.PrintedNumber;
import org.panelbase.datasheet.table.Topic;
import org.panelbase.datasheet.table.Units;
import org.panelbase.spec.Spec;
import org.panelbase.spec.Unit;
import org.panelbase.text.wording.Phrases;

/** Finds the printed sizes of the active area, the outline and the pixel: in one cell, or in a row for each side. */
final class Dimensions {
    enum SizeKind {
        OTHER("sizes.other", Spec.GLASS_THICKNESS, Spec.GLASS_THICKNESS),
        PITCH("sizes.pitch", Spec.PITCH_HORIZONTAL, Spec.PITCH_VERTICAL),
        ACTIVE("sizes.active", Spec.ACTIVE_WIDTH, Spec.ACTIVE_HEIGHT),
        OUTLINE("sizes.outline", Spec.OUTLINE_WIDTH, Spec.OUTLINE_HEIGHT);

        private final Pattern label;
        private final Spec width;
        private final Spec height;

        SizeKind(String phrase, Spec width, Spec height) {
            this.label = Wording.label(phrase, width);
            this.width = width;
            this.height = height;
        }

        /** The first one named, so that "outline without touch panel" is the outline. A group's title does not count. */
        static Optional<SizeKind> of(String label) {
            String words = GROUP_TITLE.matcher(label).replaceFirst("");
            SizeKind first = null;
            int earliest = Integer.MAX_VALUE;
            for (SizeKind subject : values()) {
                Matcher named = subject.label.matcher(words);
                if (named.find() && named.start() < earliest) {
                    first = subject;
                    earliest = named.start();
                }
            }
            return Optional.ofNullable(first);
        }
    }

    private static final Pattern TIMES = Pattern.compile("(?<!ma)x(?![a-z]{2})|[×*\uFFFD]");
    private static final Pattern AXIS_MARK = Phrases.named("sizes.axis-mark");
    private static final Pattern SIDE = Phrases.named("sizes.side");
    private static final Pattern DEPTH = Wording.label("sizes.depth", Spec.THICKNESS);
    private static final Pattern NOT_A_SIZE = Phrases.named("sizes.no-size");
    private static final Pattern NEXT_SIZE = Phrases.named("sizes.next-size");
    private static final Pattern WORD = Pattern.compile("[a-z]{5}|\\p{IsHan}{2}");
    private static final double MIN_SIDE_MM = 14;
    private static final Pattern TYPICAL_AND_GREATEST =
            Pattern.compile("([^(]+[x×*][^(]+)\\(typ\\.?\\)([^(]+[x×*][^(]+)\\(max\\.?\\)");
    private static final Pattern GROUP_TITLE = Phrases.named("sizes.group-title");
    private static final Pattern LOOSELY_NAMED = Phrases.named("sizes.loosely-named");

    private final Map<SizeKind, List<RectangleSides>> found = new EnumMap<>(SizeKind.class);
    private final List<SpecReading> thicknesses = new ArrayList<>();
    private final Map<SizeKind, SpecReading> awaitingOtherSide = new EnumMap<>(SizeKind.class);
    private String awaitedAfter = "";

    Dimensions(List<ParameterEntry> entries) {
        for (ParameterEntry entry : entries) {
            Optional<SizeKind> named = SizeKind.of(entry.label()).or(() -> SizeKind.of(entry.group()));
            if (named.equals(Optional.of(SizeKind.OTHER)) || entry.says(NOT_A_SIZE)) {
                continue;
            }
            List<PrintedBounds> parts = partsOf(entry.value());
            if (parts.size() > 1) {
                named.ifPresent(subject -> NEXT_SIZE
                        .splitAsStream(entry.value())
                        .map(Dimensions::partsOf)
                        .filter(sides -> sides.size() > 1)
                        .forEach(sides -> readTogether(subject, entry, sides)));
            } else if (named.isPresent() || mayBeOfTheOutline(entry)) {
                readOneSide(named.orElse(SizeKind.OUTLINE), entry);
            }
        }
    }

    /** Best first. */
    List<RectangleSides> of(SizeKind subject) {
        return found.getOrDefault(subject, List.of()).stream()
                .sorted(Comparator.comparingInt(
                                (RectangleSides sides) -> sides.first().rank())
                        .reversed())
                .toList();
    }

    List<SpecReading> thicknesses() {
        return thicknesses;
    }

    /** A drawing is full of lone letters beside figures, so a label that is only a letter needs a unit. */
    private static boolean mayBeOfTheOutline(ParameterEntry entry) {
        return (entry.line().about(Topic.MECHANICAL) || entry.line().about(Topic.GENERAL))
                && (entry.says(WORD) || entry.statesUnit(Unit.MILLIMETRE));
    }

    /** The typical size may be followed by the greatest, in the same cell. */
    private static List<PrintedBounds> partsOf(String value) {
        String words = AXIS_MARK.matcher(Printed.words(value)).replaceAll(" ");
        Matcher both = TYPICAL_AND_GREATEST.matcher(words);
        if (!both.matches()) {
            return sidesIn(words);
        }
        List<PrintedBounds> typical = sidesIn(both.group(1));
        List<PrintedBounds> greatest = sidesIn(both.group(2));
        return typical.size() != greatest.size()
                ? typical
                : IntStream.range(0, typical.size())
                        .mapToObj(side -> typical.get(side).atMost(greatest.get(side)))
                        .toList();
    }

    private static List<PrintedBounds> sidesIn(String words) {
        return TIMES.splitAsStream(words.replaceFirst("^[:\uFFFD ]+", ""))
                .map(PrintedBounds::parse)
                .takeWhile(figures -> !figures.isEmpty())
                .toList();
    }

    private void readTogether(SizeKind subject, ParameterEntry entry, List<PrintedBounds> parts) {
        PrintedNumber last = parts.get(Math.min(parts.size(), 3) - 1)
                .bounds()
                .values()
                .iterator()
                .next();
        ParameterEntry measured =
                Units.like(Unit.MILLIMETRE, last.unit()).isPresent() ? entry.withUnit(last.unit()) : entry;
        Optional<SpecReading> first = side(subject.width, measured, parts.get(0));
        Optional<SpecReading> second = side(subject.height, measured, parts.get(1));
        if (first.isPresent() && second.isPresent()) {
            add(subject, new RectangleSides(first.get(), second.get()));
            if (subject == SizeKind.OUTLINE && parts.size() > 2) {
                side(Spec.THICKNESS, measured, parts.get(2)).ifPresent(thicknesses::add);
            }
        }
    }

    private void readOneSide(SizeKind subject, ParameterEntry entry) {
        Optional<SpecReading> reading = side(subject.width, entry, entry.figures());
        if (subject == SizeKind.PITCH && !entry.says(SIDE)) {
            reading.ifPresent(side -> add(subject, new RectangleSides(side, side.as(subject.height))));
            return;
        }
        String axis = SIDE.matcher(entry.label())
                .results()
                .map(MatchResult::group)
                .findFirst()
                .orElse("");
        boolean thin = axis.equals("height")
                && reading.map(side -> side.nominal() < MIN_SIDE_MM).orElse(true);
        if (subject == SizeKind.OUTLINE && (entry.says(DEPTH) || thin)) {
            side(Spec.THICKNESS, entry, entry.figures())
                    .map(depth -> entry.figures().several()
                            ? depth.doubting("Several are printed; this is the greatest.")
                            : depth)
                    .ifPresent(thicknesses::add);
        } else if (!axis.isEmpty() && reading.isPresent() && !entry.figures().several()) {
            pair(subject, axis, reading.get());
        }
    }

    /** A side that is printed twice, as with and without brackets, pairs with the other side both times. */
    private void pair(SizeKind subject, String axis, SpecReading side) {
        SpecReading earlier = awaitingOtherSide.get(subject);
        boolean near =
                earlier != null && earlier.line().section().equals(side.line().section());
        if (earlier == null || !near || axis.equals(awaitedAfter)) {
            awaitingOtherSide.put(subject, side);
            awaitedAfter = axis;
        } else {
            add(subject, new RectangleSides(earlier, side.as(subject.height)));
        }
    }

    private static Optional<SpecReading> side(Spec spec, ParameterEntry entry, PrintedBounds figures) {
        return SpecReading.plausible(
                        spec,
                        entry.in(Unit.MILLIMETRE, figures),
                        entry.line(),
                        NumericSpecs.rankOf(entry) - (entry.says(LOOSELY_NAMED) ? 1 : 0))
                .map(side -> side.from(entry));
    }

    private void add(SizeKind subject, RectangleSides sides) {
        found.computeIfAbsent(subject, key -> new ArrayList<>()).add(sides);
    }
}
