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
import org.panelbase.datasheet.table.Entry;
import org.panelbase.datasheet.table.Figure;
import org.panelbase.datasheet.table.Figures;
import org.panelbase.datasheet.table.Topic;
import org.panelbase.datasheet.table.Units;
import org.panelbase.spec.Spec;
import org.panelbase.spec.Unit;

/** Finds the printed sizes of the active area, the outline and the pixel: in one cell, or in a row for each side. */
final class Dimensions {
    enum Subject {
        OTHER(
                "bezel|opening|view(?:ing)? area|\\bv\\.?a\\b|polari[sz]er|carton|\\bbox|pallet|label|cover|lens|glass|touch|\\bc?tp\\b|(?:dot|pixel) size|^(?:fpc|pcb|tape|stiffener)|fpc l",
                Spec.GLASS_THICKNESS,
                Spec.GLASS_THICKNESS),
        PITCH("(?:pixel|dot) (?:pitch|spacing)|点距|像素间距", Spec.PITCH_HORIZONTAL, Spec.PITCH_VERTICAL),
        ACTIVE(
                "(?:active|effective|display) (?:display |screen |viewing )?area|\\ba\\.?a\\b|active size|显示区|有效区",
                Spec.ACTIVE_WIDTH,
                Spec.ACTIVE_HEIGHT),
        OUTLINE(
                "outline|dimension|(?:module|physical|lcm|overall|outside|external|mechanical|unit|panel) size|\\b(?:lcm|module)(?= \\([whl]\\W| $)|外形|模[组块]尺寸",
                Spec.OUTLINE_WIDTH,
                Spec.OUTLINE_HEIGHT);

        private final Pattern label;
        private final Spec width;
        private final Spec height;

        Subject(String label, Spec width, Spec height) {
            this.label = Wording.compile(label);
            this.width = width;
            this.height = height;
        }

        /** The first one named, so that "outline without touch panel" is the outline. A group's title does not count. */
        static Optional<Subject> of(String label) {
            String words = GROUP_TITLE.matcher(label).replaceFirst("");
            Subject first = null;
            int earliest = Integer.MAX_VALUE;
            for (Subject subject : values()) {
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
    private static final Pattern AXIS_MARK = Pattern.compile(
            "[(\\[] ?(?:[hvwldtb]|hor\\w*|ver\\w*|width|height|length|depth|thickness)\\.? ?[)\\],]|\\([宽高厚长]\\)|(?<![a-z])[hvwldt](?![a-z]) ?[:=]?");
    private static final Pattern SIDE =
            Pattern.compile("horizontal|vertical|width|height|length|\\([hvwlxy]\\)|(?<= |^)[hvwlxy]$");
    private static final Pattern DEPTH = Pattern.compile("thick|depth|\\([dtz]\\)$|(?<= )[dtz]$|厚");
    private static final Pattern NOT_A_SIZE =
            Pattern.compile("pulse|sync|period|porch|blank|angle|freq|total|time|colou?r|\\bbit");
    private static final double THINNEST_SIDE_MM = 14;
    private static final Pattern TYPICAL_AND_GREATEST =
            Pattern.compile("([^(]+[x×*][^(]+)\\(typ\\.?\\)([^(]+[x×*][^(]+)\\(max\\.?\\)");
    private static final Pattern GROUP_TITLE = Pattern.compile(
            "^(?:\\w+ )?(?:dimensions?|outline|size) (?=(?:active|effective|display|view\\w*|bezel|pixel|dot) )");
    private static final Pattern LOOSELY_NAMED = Pattern.compile("^(?!.*active).*(?:display area|panel size)");

    private final Map<Subject, List<Sides>> found = new EnumMap<>(Subject.class);
    private final List<Reading> thicknesses = new ArrayList<>();
    private final Map<Subject, Reading> awaitingOtherSide = new EnumMap<>(Subject.class);
    private String awaitedAfter = "";

    Dimensions(List<Entry> entries) {
        for (Entry entry : entries) {
            Optional<Subject> named = Subject.of(entry.label()).or(() -> Subject.of(entry.group()));
            if (named.equals(Optional.of(Subject.OTHER)) || entry.says(NOT_A_SIZE)) {
                continue;
            }
            List<Figures> parts = partsOf(entry.value());
            if (parts.size() > 1) {
                named.ifPresent(subject -> readTogether(subject, entry, parts));
            } else if (named.isPresent()
                    || entry.line().about(Topic.MECHANICAL)
                    || entry.line().about(Topic.GENERAL)) {
                readOneSide(named.orElse(Subject.OUTLINE), entry);
            }
        }
    }

    /** Best first. */
    List<Sides> of(Subject subject) {
        return found.getOrDefault(subject, List.of()).stream()
                .sorted(Comparator.comparingInt((Sides sides) -> sides.first().rank())
                        .reversed())
                .toList();
    }

    List<Reading> thicknesses() {
        return thicknesses;
    }

    /** The typical size may be followed by the greatest, in the same cell. */
    private static List<Figures> partsOf(String value) {
        String words = AXIS_MARK.matcher(Printed.words(value)).replaceAll(" ");
        Matcher both = TYPICAL_AND_GREATEST.matcher(words);
        if (!both.matches()) {
            return sidesIn(words);
        }
        List<Figures> typical = sidesIn(both.group(1));
        List<Figures> greatest = sidesIn(both.group(2));
        return typical.size() != greatest.size()
                ? typical
                : IntStream.range(0, typical.size())
                        .mapToObj(side -> typical.get(side).atMost(greatest.get(side)))
                        .toList();
    }

    private static List<Figures> sidesIn(String words) {
        return TIMES.splitAsStream(words.replaceFirst("^[:\uFFFD ]+", ""))
                .map(Figures::parse)
                .takeWhile(figures -> !figures.isEmpty())
                .toList();
    }

    private void readTogether(Subject subject, Entry entry, List<Figures> parts) {
        Figure last = parts.get(Math.min(parts.size(), 3) - 1)
                .bounds()
                .values()
                .iterator()
                .next();
        Entry measured = Units.like(Unit.MILLIMETRE, last.unit()).isPresent() ? entry.withUnit(last.unit()) : entry;
        Optional<Reading> first = side(subject.width, measured, parts.get(0));
        Optional<Reading> second = side(subject.height, measured, parts.get(1));
        if (first.isPresent() && second.isPresent()) {
            add(subject, new Sides(first.get(), second.get()));
            if (subject == Subject.OUTLINE && parts.size() > 2) {
                side(Spec.THICKNESS, measured, parts.get(2)).ifPresent(thicknesses::add);
            }
        }
    }

    private void readOneSide(Subject subject, Entry entry) {
        Optional<Reading> reading = side(subject.width, entry, entry.figures());
        if (subject == Subject.PITCH && !entry.says(SIDE)) {
            reading.ifPresent(side -> add(subject, new Sides(side, side.as(subject.height))));
            return;
        }
        String axis = SIDE.matcher(entry.label())
                .results()
                .map(MatchResult::group)
                .findFirst()
                .orElse("");
        boolean thin = axis.equals("height")
                && reading.map(side -> side.nominal() < THINNEST_SIDE_MM).orElse(true);
        if (subject == Subject.OUTLINE && (entry.says(DEPTH) || thin)) {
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
    private void pair(Subject subject, String axis, Reading side) {
        Reading earlier = awaitingOtherSide.get(subject);
        boolean near =
                earlier != null && earlier.line().section().equals(side.line().section());
        if (earlier == null || !near || axis.equals(awaitedAfter)) {
            awaitingOtherSide.put(subject, side);
            awaitedAfter = axis;
        } else {
            add(subject, new Sides(earlier, side.as(subject.height)));
        }
    }

    private static Optional<Reading> side(Spec spec, Entry entry, Figures figures) {
        return Reading.plausible(
                        spec,
                        entry.in(Unit.MILLIMETRE, figures),
                        entry.line(),
                        Parameters.rankOf(entry) - (entry.says(LOOSELY_NAMED) ? 1 : 0))
                .map(side -> side.from(entry));
    }

    private void add(Subject subject, Sides sides) {
        found.computeIfAbsent(subject, key -> new ArrayList<>()).add(sides);
    }
}
