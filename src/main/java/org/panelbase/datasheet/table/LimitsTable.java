package org.panelbase.datasheet.table;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panelbase.datasheet.layout.Cell;
import org.panelbase.datasheet.layout.Printed;
import org.panelbase.datasheet.layout.Row;
import org.panelbase.spec.Bound;
import org.panelbase.text.wording.Phrases;

/** Reads the rows under one row of min, typ and max headings. */
final class LimitsTable {
    private static final Pattern CONDITION_HEADING = Phrases.named("tables.condition-heading");
    private static final Pattern UNIT_HEADING = Phrases.named("tables.unit-heading");
    private static final Pattern ORDINAL = Pattern.compile("\\d{1,2}\\.?");
    /** Sheets put short symbols such as Wx in the condition column too. */
    private static final int MAX_SYMBOL_LENGTH = 3;

    private static final int MAX_ROWS_WITHOUT_VALUES = 6;
    private static final Pattern OPERATING = Phrases.named("tables.operating-heading");
    private static final Pattern STATE = Phrases.named("tables.state-heading");
    private static final Pattern QUANTITY = Phrases.named("tables.quantity");

    private final List<LimitColumns> sets;
    /** "Operating" and "Storage" above the sets, where the sets share each row's label. */
    private final List<Cell> states;

    private final Row headings;
    private final @Nullable Cell conditionColumn;
    private final @Nullable Cell unitColumn;
    private List<Cell> above = List.of();
    private String subheading = "";
    private String lastUnit = "";
    private Row lastRow;
    private double shift;
    private int rowsWithoutValues;

    /** The headings of an unruled table may be spread over the lines round the one with min and max. */
    LimitsTable(List<LimitColumns> sets, Row headings, List<Row> around, List<Row> before) {
        List<Cell> states = before.stream()
                .flatMap(row -> row.cells().stream())
                .filter(cell -> cell.is(STATE))
                .toList();
        this.states = sets.size() > 1 && states.size() == sets.size() ? states : List.of();
        this.sets = sets;
        this.headings = headings;
        this.lastRow = headings;
        List<Cell> cells = around.stream()
                .flatMap(row -> LimitColumns.headingCells(row).stream())
                .toList();
        this.conditionColumn = cells.stream()
                .filter(cell -> cell.is(CONDITION_HEADING))
                .findFirst()
                .orElse(null);
        this.unitColumn =
                cells.stream().filter(cell -> cell.is(UNIT_HEADING)).findFirst().orElse(null);
    }

    /** A row across a ruled table, as "LED Backlight:", looks like a heading without a number. */
    boolean endsAt(Line line) {
        boolean subheads = headings.kind() == Row.Kind.RULED
                && !Character.isDigit(line.text().charAt(0))
                && lastRow.adjoins(line.row());
        lastRow = line.row();
        return (line.heading() && !subheads) || rowsWithoutValues > MAX_ROWS_WITHOUT_VALUES;
    }

    /** An entry for each set of columns that has a label of its own; none if the row is not one of this table's. */
    List<ParameterEntry> read(Line line) {
        List<ParameterEntry> entries = new ArrayList<>();
        List<Cell> cells = cellsOf(line.row());
        if (line.row().kind() == headings.kind() && isAligned(line.row())) {
            for (int set = 0; set < sets.size(); set++) {
                read(line, sets.get(set), cellsFor(set, cells)).ifPresent(entries::add);
            }
        }
        if (!entries.isEmpty()) {
            rowsWithoutValues = 0;
        } else {
            rowsWithoutValues++;
            if (cells.size() == 1
                    && line.text().length() < 50
                    && (line.row().kind() == Row.Kind.RULED || line.text().contains(":"))
                    && !line.words().contains("note")) {
                subheading = line.words();
            }
        }
        return entries;
    }

    private List<Cell> cellsFor(int set, List<Cell> cells) {
        double start = set == 0 ? Double.NEGATIVE_INFINITY : sets.get(set - 1).right();
        List<Cell> own = new ArrayList<>(
                cells.stream().filter(cell -> cell.centre() > start).toList());
        if (!states.isEmpty() && !LimitCell.fits(cells.get(0))) {
            Cell label = cells.get(0);
            own.remove(label);
            own.add(
                    0,
                    Cell.of(
                            (states.get(set).is(OPERATING) ? "Operating " : "Storage ") + label.text(),
                            label.left(),
                            label.right()));
        }
        return own;
    }

    private Optional<ParameterEntry> read(Line line, LimitColumns set, List<Cell> cells) {
        Row.Kind kind = line.row().kind();
        Map<Bound, Cell> values = kind == Row.Kind.RULED ? set.ruled(cells) : unruled(set, cells, kind);
        if (values.isEmpty()) {
            return Optional.empty();
        }
        double valuesStart =
                values.values().stream().mapToDouble(Cell::left).min().orElseThrow();
        List<Cell> others =
                cells.stream().filter(cell -> !values.containsValue(cell)).toList();
        Optional<Cell> unit = unitAmong(others, valuesStart, set.right() + shift);
        Optional<Cell> condition = others.stream()
                .filter(cell -> isUnder(conditionColumn, cell)
                        && shift == 0
                        && cell.text().length() > MAX_SYMBOL_LENGTH
                        && !cell.is(QUANTITY))
                .findFirst();
        List<Cell> labels = others.stream()
                .filter(cell -> cell.centre() < valuesStart && !cell.equals(unit.orElse(null)))
                .filter(cell -> !cell.equals(condition.orElse(null)) && !cell.is(ORDINAL) && !LimitCell.isBlank(cell))
                .filter(cell -> set.equals(sets.get(0)) || !Units.isUnit(cell.text()))
                .toList();
        if (labels.isEmpty() && !set.equals(sets.get(0))) {
            return Optional.empty();
        }
        Set<Cell> distinct = new HashSet<>(values.values());
        Cell only = distinct.iterator().next();
        boolean oneText = distinct.size() == 1 && (values.size() > 1 || !LimitCell.fits(only));
        var entry = new ParameterEntry(
                line,
                set.bounds().contains(Bound.TYP) ? ParameterEntry.Form.LIMITS : ParameterEntry.Form.EXTREMES,
                ParameterEntry.labelOf(labels),
                ParameterEntry.symbolsOf(labels),
                groupOf(labels, kind),
                condition.map(Cell::words).orElse(""),
                oneText && values.size() > 1 ? PrintedBounds.parse(only.text()) : figuresOf(values),
                oneText ? only.oneLine() : "",
                shift != 0 && values.size() < set.bounds().size(),
                unit.map(Cell::oneLine).orElse(set.unit()),
                kind == Row.Kind.RULED && unitColumn == null ? "" : lastUnit);
        lastUnit = unit.map(Cell::oneLine).orElse(lastUnit);
        return Optional.of(entry);
    }

    /** A converter that shifts one row tends to shift the next ones too. */
    private Map<Bound, Cell> unruled(LimitColumns set, List<Cell> cells, Row.Kind kind) {
        Map<Bound, Cell> values = set.unruled(cells, kind);
        if (kind != Row.Kind.DELIMITED || cells.isEmpty()) {
            return values;
        }
        if (values.size() == set.bounds().size()) {
            shift = Math.rint(
                    values.values().stream().mapToDouble(Cell::left).min().orElseThrow() - set.left());
            return values;
        }
        Cell last = cells.get(cells.size() - 1);
        if (unitColumn != null
                && unitColumn.left() >= set.right()
                && last.left() >= set.right()
                && Units.isUnit(last.text())) {
            shift = last.left() - unitColumn.left();
        }
        return set.shifted(shift).unruled(cells, kind);
    }

    private static PrintedBounds figuresOf(Map<Bound, Cell> values) {
        Map<Bound, PrintedNumber> bounds = new EnumMap<>(Bound.class);
        values.forEach((bound, cell) -> LimitCell.figure(cell).ifPresent(figure -> bounds.put(bound, figure)));
        PrintedNumber typ = bounds.get(Bound.TYP);
        values.forEach((bound, cell) -> LimitCell.offset(cell)
                .filter(offset -> bound != Bound.TYP)
                .ifPresent(offset -> {
                    bounds.remove(bound);
                    if (typ != null) {
                        bounds.put(bound, typ.plus(bound == Bound.MIN ? offset.negate() : offset));
                    }
                }));
        Cell middle = values.get(Bound.TYP);
        if (bounds.isEmpty() && middle != null && middle.text().matches("[-+(\\d].*[±~].*")) {
            return PrintedBounds.parse(middle.text());
        }
        return new PrintedBounds(bounds, values.values().stream().anyMatch(LimitCell::holdsDifferentFigures));
    }

    private Optional<Cell> unitAmong(List<Cell> cells, double valuesStart, double valuesEnd) {
        List<Cell> units = cells.stream()
                .flatMap(cell -> cell.left() > valuesStart && !Units.isUnit(cell.text())
                        ? cell.split().stream().limit(1)
                        : Stream.of(cell))
                .filter(cell -> Units.isUnit(cell.text()))
                .toList();
        return units.stream()
                .filter(cell -> isUnder(unitColumn, cell) && shift == 0)
                .findFirst()
                .or(() ->
                        units.stream().filter(cell -> cell.centre() > valuesEnd).findFirst())
                .or(() -> units.stream()
                        .filter(cell -> cell.text().matches("\\[.*]|%"))
                        .findFirst());
    }

    /** The cells of the row above that lie left of this row's first, which a lost merged cell would have covered. */
    private String groupOf(List<Cell> labels, Row.Kind kind) {
        double start = labels.isEmpty() ? Double.MAX_VALUE : labels.get(0).left();
        boolean sibling = labels.isEmpty() || above.stream().anyMatch(cell -> cell.overlap(labels.get(0)) > 0);
        List<Cell> carried = above.stream()
                .filter(cell -> sibling && cell.right() <= start + 0.5)
                .toList();
        above = Stream.concat(carried.stream(), labels.stream()).toList();
        String wholes = labels.stream()
                .filter(cell -> kind == Row.Kind.RULED && !cell.whole().equals(cell.text()))
                .map(cell -> Printed.words(cell.whole()))
                .collect(Collectors.joining(" "));
        return (subheading + " " + ParameterEntry.labelOf(carried) + " " + wholes).strip();
    }

    private List<Cell> cellsOf(Row row) {
        List<Cell> cells = new ArrayList<>();
        for (Cell cell : row.cells()) {
            boolean ranTogether = LimitCell.holdsSeveralColumns(cell)
                    && switch (row.kind()) {
                        case SPACED -> !cell.text().contains("\n");
                        case RULED ->
                            cell.width() > sets.get(0).headings().get(0).width() * 1.8;
                        case DELIMITED -> false;
                    };
            if (row.kind() == Row.Kind.DELIMITED
                    && LimitCell.holdsSeveralColumns(cell)
                    && cell.split().size() == 3) {
                List<Cell> parts = cell.split();
                IntStream.range(0, 3)
                        .forEach(part ->
                                cells.add(Cell.of(parts.get(part).text(), cell.left() + part, cell.right() + part)));
            } else {
                cells.addAll(ranTogether ? cell.split() : List.of(cell));
            }
        }
        return cells;
    }

    /** Another ruled table may follow without a heading of its own. */
    private boolean isAligned(Row row) {
        LimitColumns set = sets.get(0);
        double slack = set.headings().get(0).width() / 4;
        return row.kind() != Row.Kind.RULED
                || row.cells().stream()
                        .anyMatch(cell -> set.headings().stream()
                                .anyMatch(heading -> Math.abs(heading.left() - cell.left()) < slack));
    }

    private static boolean isUnder(@Nullable Cell heading, Cell cell) {
        return heading != null
                && cell.overlap(heading) > Math.min(cell.width(), heading.width()) / 2
                && cell.width() < heading.width() * 3;
    }
}
