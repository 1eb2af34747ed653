package org.panelbase.datasheet.specs;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panelbase.datasheet.layout.Cell;
import org.panelbase.datasheet.table.Line;
import org.panelbase.datasheet.table.ParameterEntry;
import org.panelbase.datasheet.table.Section;
import org.panelbase.datasheet.table.Topic;
import org.panelbase.spec.Spec;
import org.panelbase.spec.SpecValue;
import org.panelbase.spec.Unit;
import org.panelbase.text.wording.Phrases;

/** Corrects readings that can be understood only together with other rows. */
final class Corrections {
    private static final Pattern BOTH_EDGES = Phrases.named("labels.both-edges");
    private static final Pattern ONE_EDGE = Phrases.named("labels.one-edge");
    private static final Pattern RISING = Phrases.named("labels.rising");
    private static final Pattern CHROMATICITY = Phrases.named("labels.chromaticity");
    private static final Pattern OF_ONE_PART = Phrases.named("labels.power-of-one-part");
    private static final Pattern COLOURED = Pattern.compile("red|green|blue");
    private static final Pattern FIGURE = Pattern.compile("\\(?[\\d.]{2,}\\)?");
    private static final Pattern POINT = Pattern.compile("(0\\.\\d{2,4}) ?[,/] ?(?:w?y ?= ?)?(0\\.\\d{2,4})");

    private static final Pattern NUMBERED_ANGLE = Pattern.compile("[θφψ] ?11\\b");
    private static final Pattern OTHER_PORT = Phrases.named("labels.other-port");
    private static final int MAX_USUAL_LUMINANCE = 1600;

    private Corrections() {}

    static void apply(List<ParameterEntry> entries, SpecReadings readings) {
        sumResponseEdges(readings);
        separateTotalPower(readings);
        separateInterfaceSupply(readings);
        findPixelClock(readings);
        dropBacklightLuminance(readings);
        doubtNumberedAngles(entries, readings);
        checkBlanking(Spec.H_BLANKING, Spec.H_TOTAL, Spec.H_ACTIVE, Spec.H_BACK_PORCH, readings);
        checkBlanking(Spec.V_BLANKING, Spec.V_TOTAL, Spec.V_ACTIVE, Spec.V_BACK_PORCH, readings);
        if (readings.best(Spec.WHITE_X).isEmpty()) {
            findUnnamedWhitePoint(entries, readings);
            entries.stream()
                    .filter(entry -> entry.says(CHROMATICITY) && !entry.says(COLOURED))
                    .forEach(entry -> findWhitePointInOneCell(entry.line(), readings));
        }
    }

    /** The response time is the rise and the fall together, which some sheets give a row each. */
    private static void sumResponseEdges(SpecReadings readings) {
        List<SpecReading> edges = new ArrayList<>();
        for (SpecReading reading : readings.remove(Spec.RESPONSE_TIME)) {
            if (reading.line().has(ONE_EDGE) && !reading.line().has(BOTH_EDGES)) {
                edges.add(reading);
            } else {
                readings.add(reading);
            }
        }
        if (edges.size() == 2
                && shareTheirFigures(edges.get(0).line(), edges.get(1).line())) {
            readings.add(edges.get(0));
        } else if (edges.size() == 2) {
            SpecValue rise = edges.get(0).value();
            SpecValue fall = edges.get(1).value();
            SpecValue sum =
                    rise.withBounds(null, sum(rise.typ(), fall.typ()), sum(rise.max(), fall.max()), Unit.MILLISECOND);
            if (sum.hasNumber()) {
                SpecReading both =
                        edges.get(0).with(sum.withCondition("rise plus fall")).ranked(-SpecReading.IN_SUMMARY);
                readings.add(
                        arePlainlyTwoEdges(edges) ? both : both.doubting("It is the sum of the rise and fall times."));
            }
        }
    }

    /** Equal figures may be one merged cell, and two tables may be for two temperatures. */
    private static boolean arePlainlyTwoEdges(List<SpecReading> edges) {
        SpecReading one = edges.get(0);
        SpecReading other = edges.get(1);
        return one.line().has(RISING) != other.line().has(RISING)
                && one.line().section().equals(other.line().section())
                && !one.value().saysTheSameAs(other.value())
                && other.doubt() == null;
    }

    /** A merged cell that spans the rise and fall rows is their sum already. */
    private static boolean shareTheirFigures(Line rise, Line fall) {
        List<Cell> figures =
                rise.cells().stream().filter(cell -> cell.is(FIGURE)).toList();
        return !figures.isEmpty()
                && figures.stream()
                        .allMatch(cell -> cell.shared() && fall.cells().contains(cell));
    }

    /** Every port has a clock frequency. The pixel clock is the one printed with the line and frame lengths. */
    private static void findPixelClock(SpecReadings readings) {
        Set<Section> video = Stream.of(Spec.H_TOTAL, Spec.V_TOTAL, Spec.H_ACTIVE, Spec.H_BACK_PORCH)
                .flatMap(spec -> readings.of(spec).stream())
                .map(reading -> reading.line().section())
                .collect(Collectors.toSet());
        for (SpecReading clock : readings.remove(Spec.PIXEL_CLOCK)) {
            Section section = clock.line().section();
            if (video.contains(section)) {
                readings.add(clock.ranked(SpecReading.IN_SUMMARY / 2));
            } else if (!OTHER_PORT.matcher(section.title()).find()) {
                readings.add(clock);
            }
        }
    }

    /** A backlight's table may give its own luminance, some twenty times what gets through the glass. */
    private static void dropBacklightLuminance(SpecReadings readings) {
        readings.remove(Spec.LUMINANCE).stream()
                .filter(reading -> reading.nominal() < MAX_USUAL_LUMINANCE
                        || !reading.line().about(Topic.BACKLIGHT))
                .forEach(readings::add);
    }

    /** Beside a θ11, the symbol θ12 is an index and not 12 o'clock. Only a figure says which of them is up. */
    private static void doubtNumberedAngles(List<ParameterEntry> entries, SpecReadings readings) {
        boolean differ = readings.best(Spec.VIEW_UP)
                .flatMap(up -> readings.best(Spec.VIEW_DOWN).filter(up::contradicts))
                .isPresent();
        if (differ && entries.stream().anyMatch(entry -> entry.line().has(NUMBERED_ANGLE))) {
            for (Spec angle : List.of(Spec.VIEW_UP, Spec.VIEW_DOWN)) {
                readings.doubt(angle, "The angles are numbered. See in the sheet's figure which one is up.");
            }
        }
    }

    private static @Nullable BigDecimal sum(@Nullable BigDecimal one, @Nullable BigDecimal other) {
        return one == null || other == null ? null : one.add(other);
    }

    /** "Power consumption" is the whole module's in the overview, and one part's in that part's table. */
    private static void separateTotalPower(SpecReadings readings) {
        readings.remove(Spec.TOTAL_POWER).stream()
                .filter(total -> (isOverview(total) && !total.line().has(OF_ONE_PART))
                        || total.line().words().contains("total"))
                .forEach(readings::add);
        Set<Line> totals =
                readings.of(Spec.TOTAL_POWER).stream().map(SpecReading::line).collect(Collectors.toSet());
        readings.remove(Spec.LOGIC_POWER).stream()
                .filter(logic -> !totals.contains(logic.line()))
                .forEach(readings::add);
    }

    /** The interface supply stands for the logic supply only where its table has no other. */
    private static void separateInterfaceSupply(SpecReadings readings) {
        Set<Line> ofInterface =
                readings.of(Spec.IO_VOLTAGE).stream().map(SpecReading::line).collect(Collectors.toSet());
        List<SpecReading> all = readings.remove(Spec.LOGIC_VOLTAGE);
        Set<Section> withAnother = all.stream()
                .map(SpecReading::line)
                .filter(line -> !ofInterface.contains(line))
                .map(Line::section)
                .collect(Collectors.toSet());
        all.stream()
                .filter(logic -> !ofInterface.contains(logic.line())
                        || !withAnother.contains(logic.line().section()))
                .forEach(readings::add);
    }

    private static boolean isOverview(SpecReading reading) {
        return !reading.line().about(Topic.ELECTRICAL)
                && !reading.line().about(Topic.BACKLIGHT)
                && reading.rank() < SpecReading.IN_LIMITS;
    }

    /** Sheets of parallel panels say "blanking" for the stretch from the sync pulse's start to the first pixel. */
    private static void checkBlanking(Spec blanking, Spec total, Spec active, Spec backPorch, SpecReadings readings) {
        Optional<Double> whole = readings.best(total)
                .flatMap(period -> readings.best(active).map(shown -> period.nominal() - shown.nominal()));
        for (SpecReading reading : readings.remove(blanking)) {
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
    private static void findUnnamedWhitePoint(List<ParameterEntry> entries, SpecReadings readings) {
        for (int index = 0; index + 1 < entries.size(); index++) {
            ParameterEntry x = entries.get(index);
            ParameterEntry y = entries.get(index + 1);
            boolean pair = x.symbols().contains("x") && y.symbols().contains("y") && !x.says(COLOURED);
            boolean ofThePanel = (x.line().about(Topic.OPTICAL) || x.says(CHROMATICITY))
                    && !x.line().about(Topic.BACKLIGHT);
            if (pair && ofThePanel) {
                coordinate(Spec.WHITE_X, x)
                        .ifPresent(first -> coordinate(Spec.WHITE_Y, y)
                                .ifPresent(second -> new RectangleSides(first, second).addTo(readings)));
            }
        }
    }

    private static void findWhitePointInOneCell(Line line, SpecReadings readings) {
        List<MatchResult> points = POINT.matcher(line.words()).results().toList();
        if (points.size() == 1) {
            var x = new BigDecimal(points.get(0).group(1));
            var y = new BigDecimal(points.get(0).group(2));
            if (Spec.WHITE_X.plausible(x) && Spec.WHITE_Y.plausible(y)) {
                readings.add(SpecReading.number(Spec.WHITE_X, x, line, SpecReading.IN_SUMMARY));
                readings.add(SpecReading.number(Spec.WHITE_Y, y, line, SpecReading.IN_SUMMARY));
            }
        }
    }

    private static Optional<SpecReading> coordinate(Spec spec, ParameterEntry entry) {
        return SpecReading.plausible(spec, entry.in(Unit.NONE, entry.figures()), entry.line(), SpecReading.IN_LIMITS);
    }
}
