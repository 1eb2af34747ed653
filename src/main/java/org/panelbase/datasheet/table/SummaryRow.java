package org.panelbase.datasheet.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.panelbase.datasheet.layout.Cell;
import org.panelbase.datasheet.layout.Printed;
import org.panelbase.datasheet.layout.Row;
import org.panelbase.spec.Bound;
import org.panelbase.text.wording.Phrases;

/** Reads a row of labels and values, as a general specification lists them, or a line of "label: value". */
final class SummaryRow {
    private static final Pattern ORDINAL = Pattern.compile("\\(?\\d{1,2}(?:[.-]\\d{1,2})?[.)]?|\\W");
    private static final Pattern COLON = Pattern.compile("\\W*(?:\\(?\\d{1,2}[.)] ?)?(\\p{L}[^:]{0,50}?) ?: ?(\\S.*)");
    private static final Pattern VALUE_START = Phrases.named("tables.value");
    private static final Pattern UNIT_IN_LABEL = Pattern.compile("[(\\[]([^()\\[\\]]{2,8}|g)[)\\]]");
    private static final Pattern CONDITION = Phrases.named("tables.condition-cell");
    private static final Pattern REMARK = Phrases.named("tables.remark-cell");
    private static final Pattern LABEL = Pattern.compile("\\p{L}[^\\d]{3,}");
    private static final Pattern NUMBERED_LABEL = Pattern.compile("\\(?\\d{1,2}(?:[.-]\\d{1,2})?[.)]? \\p{L}{3}.*");
    /** A bare whole number after leader dots is a page number in the table of contents. */
    private static final Pattern LEADER =
            Pattern.compile("[\\W\\d]{0,8}(\\p{L}.{0,50}?) ?[-.·_]{5,}+ ?(?![-( ]*P?\\.? ?\\d{1,2}[-\\d~) ]*$)(.+)");

    private static final Pattern BOUND_IN_LABEL = Phrases.named("tables.bound-in-label");

    private SummaryRow() {}

    static List<ParameterEntry> read(Line line, String groupAbove) {
        List<Cell> cells = cellsOf(line.row());
        List<ParameterEntry> entries = new ArrayList<>();
        int start = 0;
        // Four columns may be two pairs of label and value.
        for (int next = 2; next < cells.size() - 1 && cells.size() >= 4; next++) {
            boolean afterValue = cells.subList(start + 1, next).stream().anyMatch(cell -> cell.is(VALUE_START))
                    || (cells.size() == 4
                            && cells.stream().noneMatch(cell -> Units.isUnit(cell.text()) || cell.is(REMARK)));
            if (next > start + 1
                    && afterValue
                    && isLabel(cells.get(next))
                    && line.row().kind() != Row.Kind.DELIMITED) {
                entry(line, cells.subList(start, next), groupAbove).ifPresent(entries::add);
                start = next;
            }
        }
        entry(line, cells.subList(start, cells.size()), groupAbove).ifPresent(entries::add);
        return entries;
    }

    private static boolean isLabel(Cell cell) {
        return cell.is(LABEL) && !cell.is(REMARK) && !Units.isUnit(cell.text());
    }

    private static List<Cell> cellsOf(Row row) {
        Matcher led = LEADER.matcher(row.text());
        if (row.kind() == Row.Kind.SPACED && led.matches()) {
            return List.of(Cell.of(led.group(1), 0, 1), Cell.of(led.group(2), 1, 2));
        }
        List<Cell> cells = row.cells();
        if (cells.size() > 1 && cells.get(0).is(ORDINAL)) {
            cells = cells.subList(1, cells.size());
        }
        if (cells.size() > 1 && row.kind() == Row.Kind.SPACED && cells.get(0).is(NUMBERED_LABEL)) {
            Cell first = cells.get(0);
            cells = new ArrayList<>(cells);
            cells.set(
                    0,
                    Cell.of(first.oneLine().substring(first.oneLine().indexOf(' ') + 1), first.left(), first.right()));
        }
        Matcher colon = COLON.matcher(cells.stream().map(Cell::oneLine).collect(Collectors.joining(" ")));
        boolean inProse = row.kind() == Row.Kind.SPACED
                && (cells.get(0).text().contains(":")
                        || (cells.size() > 1 && cells.get(1).text().startsWith(":")));
        if (inProse
                && colon.matches()
                && (cells.size() == 1 || !cells.get(0).text().contains("("))) {
            return List.of(Cell.of(colon.group(1), 0, 1), Cell.of(colon.group(2), 1, 2));
        }
        return cells;
    }

    private static Optional<ParameterEntry> entry(Line line, List<Cell> all, String groupAbove) {
        Optional<Cell> unit = all.stream()
                .skip(1)
                .filter(cell -> Units.isUnit(cell.text()))
                .reduce((earlier, later) -> earlier.text().matches("[WHV]") ? later : earlier);
        List<Cell> cells = all.stream()
                .filter(cell -> !cell.equals(unit.orElse(null)) && !cell.is(REMARK))
                .toList();
        if (cells.size() < 2 || cells.get(0).is(VALUE_START)) {
            return Optional.empty();
        }
        int valueAt = IntStream.range(1, cells.size())
                .filter(index -> cells.get(index).is(VALUE_START) && !isCondition(cells, index))
                .findFirst()
                .orElse(
                        line.row().kind() == Row.Kind.DELIMITED
                                        && cells.get(cells.size() - 1).words().matches(".*\\d.*")
                                ? Math.min(2, cells.size() - 1)
                                : 1);
        List<Cell> labels = cells.subList(0, valueAt);
        String label = ParameterEntry.labelOf(labels);
        String value =
                valueOf(cells.subList(valueAt, cells.size()), unit, line.row().kind());
        String whole = Printed.words(labels.get(0).whole());
        return Optional.of(new ParameterEntry(
                line,
                ParameterEntry.Form.SUMMARY,
                label,
                ParameterEntry.symbolsOf(labels),
                label.contains(whole) ? groupAbove : whole,
                "",
                figuresOf(label, value),
                value,
                line.row().kind() == Row.Kind.DELIMITED && cells.size() - valueAt > 1,
                unit.map(Cell::oneLine).orElseGet(() -> unitIn(label)),
                ""));
    }

    private static PrintedBounds figuresOf(String label, String value) {
        PrintedBounds figures = PrintedBounds.parse(value);
        Matcher bound = BOUND_IN_LABEL.matcher(label);
        PrintedNumber lone = figures.bounds().size() == 1 ? figures.bounds().get(Bound.TYP) : null;
        return lone != null && bound.find()
                ? PrintedBounds.of(bound.group().contains("min") ? Bound.MIN : Bound.MAX, lone)
                : figures;
    }

    private static boolean isCondition(List<Cell> cells, int index) {
        return index < cells.size() - 1 && cells.get(index).is(CONDITION);
    }

    /** A converter cuts a wide cell at the columns of other rows, and sometimes repeats its start. */
    private static String valueOf(List<Cell> cells, Optional<Cell> unit, Row.Kind kind) {
        String value = "";
        for (Cell cell : cells) {
            if (!value.isEmpty()
                    && unit.isPresent()
                    && unit.get().left() > cells.get(0).left()
                    && cell.left() > unit.get().left()) {
                break;
            }
            boolean remark = kind == Row.Kind.RULED
                    && !cell.whole().equals(cells.get(0).whole())
                    && !cell.is(VALUE_START)
                    && cells.get(0).text().contains(" ")
                    && !cells.get(0).is(VALUE_START);
            if (remark) {
                break;
            }
            boolean twoNumbers = value.matches(".*\\.\\d+") && cell.text().matches("\\d+\\.\\d+");
            boolean cut = kind == Row.Kind.DELIMITED
                    && !twoNumbers
                    && !cell.text().matches("(?i)(?:min|typ|max).*|\\d{1,2}(?:, ?\\d)+");
            value = cell.oneLine().startsWith(value) ? cell.oneLine() : value + (cut ? "" : " ") + cell.oneLine();
        }
        return value;
    }

    private static String unitIn(String label) {
        return UNIT_IN_LABEL
                .matcher(label)
                .results()
                .map(found -> found.group(1))
                .filter(Units::isUnit)
                .findFirst()
                .orElse("");
    }
}
