package org.panelbase.datasheet.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.panelbase.datasheet.layout.Cell;
import org.panelbase.datasheet.layout.Row;
import org.panelbase.spec.Bound;
import org.panelbase.text.wording.Phrases;

/**
 * One set of min, typ and max headings, which tells a row's values by where they stand.
 *
 * @param unit printed in the headings themselves, as in "Min (ms)"
 */
record LimitColumns(List<Bound> bounds, List<Cell> headings, String unit) {
    private static final Pattern HEADING = Phrases.named("tables.bound-heading");
    private static final Pattern CHINESE_BESIDE_LATIN =
            Pattern.compile("\\p{IsHan}+ ?(?=\\(?[a-z])|(?<=[a-z.]) ?\\p{IsHan}+");
    private static final Pattern HINT = Pattern.compile("min|max|最");
    private static final Pattern HEADING_WORDS =
            Pattern.compile(".*\\b(?:min|typ|max)\\b\\.? \\D*|.* (?:min|typ|max)\\.?");

    /** The sets that a row of headings holds, from left to right. */
    static List<LimitColumns> in(Row row) {
        if (!row.has(HINT)) {
            return List.of();
        }
        List<LimitColumns> sets = new ArrayList<>();
        Map<Bound, Cell> open = new LinkedHashMap<>();
        String unit = "";
        for (Cell cell : headingCells(row)) {
            Matcher heading =
                    HEADING.matcher(CHINESE_BESIDE_LATIN.matcher(cell.words()).replaceAll(""));
            Bound bound = heading.matches() ? boundOf(heading) : null;
            if (bound == Bound.TYP && List.copyOf(open.keySet()).equals(List.of(Bound.TYP, Bound.MIN))) {
                // "Typ, min, typ, max" is one set, after a stray column.
                open.remove(Bound.TYP);
            } else if (bound == null || open.containsKey(bound)) {
                close(open, unit, sets);
            }
            if (bound != null) {
                open.put(bound, cell);
                unit = heading.group(4) != null && Units.isUnit(heading.group(4)) ? heading.group(4) : "";
            }
        }
        close(open, unit, sets);
        return sets;
    }

    /** The row's cells, with headings that ran together taken apart. */
    static List<Cell> headingCells(Row row) {
        return row.cells().stream()
                .flatMap(cell -> cell.is(HEADING_WORDS)
                                && !cell.is(HEADING)
                                && cell.text().length() < 50
                                && !cell.text().contains("\n")
                        ? cell.split().stream()
                        : Stream.of(cell))
                .toList();
    }

    double left() {
        return headings.get(0).left();
    }

    double right() {
        return headings.get(headings.size() - 1).right();
    }

    LimitColumns shifted(double by) {
        List<Cell> moved = headings.stream().map(cell -> cell.shifted(by)).toList();
        return new LimitColumns(bounds, moved, unit);
    }

    /** In a ruled table, a cell under each heading; a merged cell is under several. */
    Map<Bound, Cell> ruled(List<Cell> cells) {
        Map<Bound, Cell> values = new EnumMap<>(Bound.class);
        for (int column = 0; column < bounds.size(); column++) {
            Cell heading = headings.get(column);
            for (Cell cell : cells) {
                if (cell.overlap(heading) > Math.min(heading.width(), cell.width()) / 2) {
                    values.putIfAbsent(bounds.get(column), cell);
                }
            }
        }
        return values;
    }

    /** Without ruling lines, the nearest full run of values; failing that, whichever values stand under a heading. */
    Map<Bound, Cell> unruled(List<Cell> cells, Row.Kind kind) {
        Map<Bound, Cell> values = new EnumMap<>(Bound.class);
        if (pitch() > 1 && hasSubColumns(cells)) {
            return values;
        }
        Optional<List<Cell>> run = IntStream.rangeClosed(0, cells.size() - bounds.size())
                .mapToObj(start -> cells.subList(start, start + bounds.size()))
                .filter(window -> isRun(window, kind))
                .min(Comparator.comparingDouble(this::distance));
        for (int column = 0; column < bounds.size(); column++) {
            if (run.isPresent()) {
                values.put(bounds.get(column), run.get().get(column));
                continue;
            }
            for (Cell cell : cells) {
                if (LimitCell.fits(cell)
                        && Math.abs(cell.centre() - headings.get(column).centre()) < pitch() / 2) {
                    values.putIfAbsent(bounds.get(column), cell);
                }
            }
        }
        return values;
    }

    /** Each bound may have a column for each mode, and without ruling lines nothing tells which figures go together. */
    private boolean hasSubColumns(List<Cell> cells) {
        return cells.stream()
                        .filter(cell -> LimitCell.fits(cell)
                                && cell.right() > left() - pitch() / 3
                                && cell.left() < right() + pitch() / 3)
                        .count()
                > bounds.size() + 1;
    }

    private boolean isRun(List<Cell> window, Row.Kind kind) {
        Cell first = window.get(0);
        Cell last = window.get(window.size() - 1);
        if (!window.stream().allMatch(LimitCell::fits)) {
            return false;
        }
        if (kind == Row.Kind.DELIMITED && last.left() - first.left() >= window.size()) {
            return false;
        }
        if (distance(window) < pitch() * 0.6) {
            return true;
        }
        // Where the cells are shifted, an outer dash may belong to the symbol or unit column, and an outer number to
        // the notes.
        Cell outer = first.centre() < headings.get(0).centre() ? first : last;
        List<BigDecimal> numbers = window.stream()
                .flatMap(cell -> LimitCell.figure(cell).stream())
                .map(PrintedNumber::number)
                .toList();
        boolean ascending = numbers.equals(numbers.stream().sorted().toList());
        boolean anchored =
                !LimitCell.isBlank(outer) || (kind == Row.Kind.DELIMITED && outer.equals(last) && numbers.size() > 1);
        return anchored && ascending && distance(window) < Math.max(pitch(), kind == Row.Kind.DELIMITED ? 1 : 0) * 2.5;
    }

    private double distance(List<Cell> window) {
        return IntStream.range(0, window.size())
                .mapToDouble(column -> Math.abs(
                        window.get(column).centre() - headings.get(column).centre()))
                .average()
                .orElseThrow();
    }

    private double pitch() {
        return (headings.get(headings.size() - 1).centre() - headings.get(0).centre()) / (headings.size() - 1);
    }

    private static Bound boundOf(Matcher heading) {
        return heading.group(1) != null ? Bound.MIN : heading.group(2) != null ? Bound.TYP : Bound.MAX;
    }

    private static void close(Map<Bound, Cell> open, String unit, List<LimitColumns> sets) {
        if (open.size() > 1) {
            sets.add(new LimitColumns(List.copyOf(open.keySet()), List.copyOf(open.values()), unit));
        }
        open.clear();
    }
}
