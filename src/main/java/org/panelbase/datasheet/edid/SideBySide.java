package org.panelbase.datasheet.edid;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.panelbase.datasheet.layout.Cell;
import org.panelbase.datasheet.table.Line;
import org.panelbase.text.wording.Phrases;

/** Some sheets print the byte table in two halves on each page. This puts the right half under the left. */
final class SideBySide {
    private static final Pattern ADDRESS = Phrases.named("edid-tables.address-heading");

    private SideBySide() {}

    static List<Line> stacked(List<Line> lines) {
        List<Line> stacked = new ArrayList<>();
        List<Line> right = new ArrayList<>();
        double divide = Double.POSITIVE_INFINITY;
        double shift = 0;
        int page = 0;
        for (Line line : lines) {
            OptionalDouble second = secondHalf(line);
            if (line.row().page() != page || second.isPresent()) {
                stacked.addAll(right);
                right.clear();
            }
            page = line.row().page();
            if (second.isPresent()) {
                divide = second.getAsDouble();
                shift = divide - line.row().first().left();
            }
            double at = divide;
            part(line, cell -> cell.centre() < at, 0).ifPresent(stacked::add);
            part(line, cell -> cell.centre() >= at, shift).ifPresent(right::add);
        }
        stacked.addAll(right);
        return stacked;
    }

    /** Where a row of headings starts over. */
    private static OptionalDouble secondHalf(Line line) {
        List<Cell> cells = line.cells();
        Cell middle = cells.get(cells.size() / 2);
        boolean repeats = cells.size() >= 4
                && cells.get(0).is(ADDRESS)
                && middle.words().equals(cells.get(0).words());
        return repeats ? OptionalDouble.of(middle.left()) : OptionalDouble.empty();
    }

    private static Optional<Line> part(Line line, Predicate<Cell> within, double shift) {
        List<Cell> cells = line.cells().stream()
                .filter(within)
                .map(cell -> cell.shifted(-shift))
                .toList();
        if (cells.size() == line.cells().size() && shift == 0) {
            return Optional.of(line);
        }
        return cells.isEmpty()
                ? Optional.empty()
                : Optional.of(new Line(line.row().withCells(cells), line.section(), line.heading()));
    }
}
