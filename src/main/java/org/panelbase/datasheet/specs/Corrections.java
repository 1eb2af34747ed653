package org.panelbase.datasheet.specs;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.panelbase.datasheet.table.Entry;
import org.panelbase.datasheet.table.Line;
import org.panelbase.datasheet.table.Topic;
import org.panelbase.spec.Spec;
import org.panelbase.spec.SpecValue;
import org.panelbase.spec.Unit;

/** Mends the readings that a row alone misleads about. */
final class Corrections {
    private static final Pattern BOTH_EDGES = Pattern.compile("\\+|total|g(?:ray)?[ -]?(?:to|t|2)[ -]?g|ris.*fall");
    private static final Pattern ONE_EDGE = Pattern.compile("\\bris|\\bfall|decay|\\b[tτ] ?(?:r|f|d|on|off)\\b");
    private static final Pattern CHROMATICITY = Pattern.compile("chromatic|coordinate|\\bcie\\b|white");
    private static final Pattern OF_ONE_PART = Pattern.compile("consumption\\W+(?:logic|panel|cell|led|back|b/?l)");
    private static final Pattern COLOURED = Pattern.compile("red|green|blue");

    private Corrections() {}

    static void apply(List<Entry> entries, Readings readings) {
        sumResponseEdges(readings);
        separateTotalPower(readings);
        checkBlanking(Spec.H_BLANKING, Spec.H_TOTAL, Spec.H_ACTIVE, Spec.H_BACK_PORCH, readings);
        checkBlanking(Spec.V_BLANKING, Spec.V_TOTAL, Spec.V_ACTIVE, Spec.V_BACK_PORCH, readings);
        if (readings.best(Spec.WHITE_X).isEmpty()) {
            findUnnamedWhitePoint(entries, readings);
        }
    }

    /** The response time is the rise and the fall together, which some sheets give a row each. */
    private static void sumResponseEdges(Readings readings) {
        List<Reading> edges = new ArrayList<>();
        for (Reading reading : readings.remove(Spec.RESPONSE_TIME)) {
            if (reading.line().has(ONE_EDGE) && !reading.line().has(BOTH_EDGES)) {
                edges.add(reading);
            } else {
                readings.add(reading);
            }
        }
        if (edges.size() == 2) {
            SpecValue rise = edges.get(0).value();
            SpecValue fall = edges.get(1).value();
            SpecValue sum =
                    rise.withBounds(null, sum(rise.typ(), fall.typ()), sum(rise.max(), fall.max()), Unit.MILLISECOND);
            if (sum.hasNumber()) {
                readings.add(edges.get(0)
                        .with(sum)
                        .ranked(-Reading.IN_SUMMARY)
                        .doubting("It is the sum of the rise and fall times."));
            }
        }
    }

    private static @Nullable BigDecimal sum(@Nullable BigDecimal one, @Nullable BigDecimal other) {
        return one == null || other == null ? null : one.add(other);
    }

    /** "Power consumption" is the whole module's in the overview, and one part's in that part's table. */
    private static void separateTotalPower(Readings readings) {
        readings.remove(Spec.TOTAL_POWER).stream()
                .filter(total -> (isOverview(total) && !total.line().has(OF_ONE_PART))
                        || total.line().words().contains("total"))
                .forEach(readings::add);
        Set<Line> totals =
                readings.of(Spec.TOTAL_POWER).stream().map(Reading::line).collect(Collectors.toSet());
        readings.remove(Spec.LOGIC_POWER).stream()
                .filter(logic -> !totals.contains(logic.line()))
                .forEach(readings::add);
    }

    private static boolean isOverview(Reading reading) {
        return !reading.line().about(Topic.ELECTRICAL)
                && !reading.line().about(Topic.BACKLIGHT)
                && reading.rank() < Reading.IN_LIMITS;
    }

    /** Sheets of parallel panels say "blanking" for the stretch from the sync pulse's start to the first pixel. */
    private static void checkBlanking(Spec blanking, Spec total, Spec active, Spec backPorch, Readings readings) {
        Optional<Double> whole = readings.best(total)
                .flatMap(period -> readings.best(active).map(shown -> period.nominal() - shown.nominal()));
        for (Reading reading : readings.remove(blanking)) {
            boolean partOfIt = reading.value().typ() != null
                    && whole.filter(length -> reading.nominal() < length * 0.9).isPresent();
            readings.add(
                    partOfIt
                            ? reading.as(backPorch)
                                    .doubting(
                                            "Printed as blanking, but it is less than that. It may include the sync pulse.")
                            : reading);
        }
    }

    /** A bare x followed by a bare y, both in the narrow range of white, is the white point. */
    private static void findUnnamedWhitePoint(List<Entry> entries, Readings readings) {
        for (int index = 0; index + 1 < entries.size(); index++) {
            Entry x = entries.get(index);
            Entry y = entries.get(index + 1);
            boolean pair = x.symbols().contains("x") && y.symbols().contains("y") && !x.says(COLOURED);
            if (pair && (x.line().about(Topic.OPTICAL) || x.says(CHROMATICITY))) {
                coordinate(Spec.WHITE_X, x)
                        .ifPresent(first -> coordinate(Spec.WHITE_Y, y)
                                .ifPresent(second -> new Sides(first, second).addTo(readings)));
            }
        }
    }

    private static Optional<Reading> coordinate(Spec spec, Entry entry) {
        return Reading.plausible(spec, entry.in(Unit.NONE, entry.figures()), entry.line(), Reading.IN_LIMITS);
    }
}
