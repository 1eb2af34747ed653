package org.panelbase.datasheet.specs;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.panelbase.datasheet.layout.Cell;
import org.panelbase.datasheet.table.ParameterEntry;
import org.panelbase.datasheet.table.Topic;
import org.panelbase.spec.Bound;
import org.panelbase.spec.Decimals;
import org.panelbase.spec.Group;
import org.panelbase.spec.Spec;
import org.panelbase.spec.Unit;
import org.panelbase.text.wording.Phrases;

/** Reads the specs that are one figure or range each, by matching every entry against every wording. */
final class NumericSpecs {
    private static final Pattern ROOM_TEMPERATURE = Phrases.named("labels.room-temperature");
    private static final Pattern ONLY_A_VOLTAGE = Phrases.named("labels.only-a-voltage");
    private static final int MAX_LABEL_LENGTH = 130;
    private static final int MAX_CONDITION_LENGTH = 60;

    /** These are read with their other dimension, or from the pins. */
    private static final Set<Spec> READ_ELSEWHERE = EnumSet.of(
            Spec.ACTIVE_WIDTH,
            Spec.ACTIVE_HEIGHT,
            Spec.PIXELS_HORIZONTAL,
            Spec.PIXELS_VERTICAL,
            Spec.PITCH_HORIZONTAL,
            Spec.PITCH_VERTICAL,
            Spec.OUTLINE_WIDTH,
            Spec.OUTLINE_HEIGHT,
            Spec.THICKNESS,
            Spec.DIAGONAL);

    /** A figure without its unit could be a thousand times off, and still be plausible. */
    private static final Set<Unit> NEVER_IMPLIED = EnumSet.of(
            Unit.MILLIAMPERE,
            Unit.WATT,
            Unit.VOLT,
            Unit.MILLIVOLT,
            Unit.HERTZ,
            Unit.MEGAHERTZ,
            Unit.GRAVITY,
            Unit.MILLISECOND);

    private static final List<Wording> WORDINGS = wordings();

    private NumericSpecs() {}

    static List<SpecReading> read(ParameterEntry entry) {
        if (entry.unit().equals("A") && entry.says(ONLY_A_VOLTAGE)) {
            return read(entry.withUnit("V")).stream()
                    .map(reading -> reading.doubting("Its unit is printed as A."))
                    .toList();
        }
        ModulePart part = ModulePart.of(entry);
        if (entry.figures().isEmpty() || entry.label().length() > MAX_LABEL_LENGTH) {
            return List.of();
        }
        List<SpecReading> readings = new ArrayList<>();
        Map<Unit, Map<Bound, BigDecimal>> converted = new EnumMap<>(Unit.class);
        for (Wording wording : WORDINGS) {
            Spec spec = wording.spec();
            Map<Bound, BigDecimal> bounds =
                    converted.computeIfAbsent(spec.unit(), unit -> entry.in(unit, entry.figures()));
            if (bounds.values().stream().anyMatch(spec::plausible) && belongs(spec, entry)) {
                wording.fit(entry, part)
                        .ifPresent(fit -> reading(spec, entry, bounds, fit).ifPresent(readings::add));
            }
        }
        return readings;
    }

    static int rankOf(ParameterEntry entry) {
        return entry.form() == ParameterEntry.Form.SUMMARY ? SpecReading.IN_SUMMARY : SpecReading.IN_LIMITS;
    }

    /** An absolute maximum is never an operating range. Temperatures and humidity are only ever printed as ratings. */
    private static boolean belongs(Spec spec, ParameterEntry entry) {
        boolean needsUnit = NEVER_IMPLIED.contains(spec.unit())
                || (spec.unit() == Unit.DEGREE && entry.form() == ParameterEntry.Form.SUMMARY);
        boolean outOfPlace = spec == Spec.LUMINANCE
                && !entry.line().about(Topic.OPTICAL)
                && !entry.line().about(Topic.GENERAL);
        if ((needsUnit || outOfPlace) && !entry.statesUnit(spec.unit())) {
            return false;
        }
        return switch (spec.group()) {
            case ABSOLUTE -> Ratings.isRating(entry);
            case ENVIRONMENT, RELIABILITY, MECHANICAL -> true;
            case ELECTRICAL -> Ratings.isOperatingSupply(entry);
            default -> !Ratings.isRating(entry);
        };
    }

    private static Optional<SpecReading> reading(
            Spec spec, ParameterEntry entry, Map<Bound, BigDecimal> printed, int fit) {
        Map<Bound, BigDecimal> bounds = inOrder(printed);
        if (spec.group() == Group.ABSOLUTE && bounds.containsKey(Bound.TYP)) {
            bounds.putIfAbsent(Bound.MAX, bounds.remove(Bound.TYP));
        } else if ((spec == Spec.H_ACTIVE || spec == Spec.V_ACTIVE) && bounds.size() == 1) {
            bounds = Map.of(Bound.TYP, printed.values().iterator().next());
        } else if (isLoad(spec) && Decimals.same(bounds.get(Bound.MIN), BigDecimal.ZERO)) {
            bounds.remove(Bound.MIN);
        } else if (spec.unit() == Unit.CELSIUS) {
            bounds.remove(Bound.TYP);
            if (!isTemperatureRange(bounds)) {
                return Optional.empty();
            }
        }
        boolean noCeiling = spec.group() == Group.ABSOLUTE
                && bounds.getOrDefault(Bound.MAX, BigDecimal.ZERO).signum() <= 0;
        if (entry.figures().several() || noCeiling) {
            return Optional.empty();
        }
        int rank = rankOf(entry) + fit + (bounds.containsKey(Bound.TYP) ? 1 : 0);
        rank += spec == Spec.LED_VOLTAGE && entry.line().has(ROOM_TEMPERATURE) ? 1 : 0;
        String condition = conditionOf(entry);
        return SpecReading.plausible(spec, bounds, entry.line(), rank)
                .map(reading ->
                        reading.with(reading.value().withCondition(condition)).from(entry));
    }

    /** Sheets order the limits of a negative supply by their size. */
    static Map<Bound, BigDecimal> inOrder(Map<Bound, BigDecimal> printed) {
        Map<Bound, BigDecimal> bounds = new EnumMap<>(Bound.class);
        bounds.putAll(printed);
        BigDecimal least = printed.get(Bound.MIN);
        BigDecimal most = printed.get(Bound.MAX);
        if (least != null && most != null && least.signum() < 0 && most.compareTo(least) < 0) {
            bounds.put(Bound.MIN, most);
            bounds.put(Bound.MAX, least);
        }
        return bounds;
    }

    /** A least current or power of zero says only that the part can be off. */
    private static boolean isLoad(Spec spec) {
        return spec.group() != Group.ABSOLUTE && (spec.unit() == Unit.MILLIAMPERE || spec.unit() == Unit.WATT);
    }

    private static boolean isTemperatureRange(Map<Bound, BigDecimal> bounds) {
        BigDecimal least = bounds.get(Bound.MIN);
        BigDecimal most = bounds.get(Bound.MAX);
        return least != null && most != null && least.intValue() <= 10 && most.intValue() >= 35;
    }

    private static @Nullable String conditionOf(ParameterEntry entry) {
        return entry.line().cells().stream()
                .filter(cell ->
                        cell.words().equals(entry.condition()) && cell.text().length() <= MAX_CONDITION_LENGTH)
                .map(Cell::oneLine)
                .filter(text -> text.length() > 3 && !text.matches("(?i)\\W*note.*|-+"))
                .findFirst()
                .orElse(null);
    }

    private static List<Wording> wordings() {
        List<Wording> all = new ArrayList<>();
        Wording.entries().forEach(entry -> all.add(new Wording(entry)));
        // A spec that is new in the dictionary is read by its printed names until it gets a wording.
        Set<Spec> worded = all.stream().map(Wording::spec).collect(Collectors.toSet());
        Arrays.stream(Spec.values())
                .filter(spec -> spec.numeric()
                        && !spec.printedNames().isEmpty()
                        && !worded.contains(spec)
                        && !READ_ELSEWHERE.contains(spec))
                .forEach(spec -> all.add(Wording.byDictionaryNames(spec)));
        return List.copyOf(all);
    }
}
