package org.panelbase.datasheet.pdf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.panelbase.datasheet.layout.Cell;
import org.panelbase.datasheet.layout.Printed;
import org.panelbase.datasheet.layout.Row;
import org.panelbase.text.wording.Phrases;

/** The cells that one row of a ruled table crosses. Where they hold several lines of figures, it is several rows. */
final class RuledRow {
    private static final int MAX_ROWS_UNDER_ONE_LABEL = 4;
    private static final Pattern LISTED =
            Pattern.compile("[θφψΘΦ].{0,7}|[^\\p{Ll} ]{1,5}|\\S*[\\d_]\\S*|[A-Z][a-z]?[xyrf]|\\w+ [xy]");
    /** A word that is wider than its column is broken without a hyphen, as "Termina" and "l". */
    private static final Pattern BROKEN_WORD = Phrases.named("layout.broken-word");

    /** A ruled cell and what is printed in it. */
    record Filled(Area area, List<TextLine> lines) {
        String text() {
            String text = lines.stream().map(TextLine::text).collect(Collectors.joining("\n"));
            return lines.size() > 1 ? BROKEN_WORD.matcher(text).replaceAll("$1") : text;
        }

        Cell cell() {
            return Cell.of(text(), area.left(), area.right());
        }
    }

    /** A row without its page number. */
    record Placed(List<Cell> cells, Row.Kind kind, Area area) {}

    private final Area extent;
    private final List<Filled> own = new ArrayList<>();
    private final List<Cell> shared = new ArrayList<>();

    RuledRow(Area extent, List<Filled> crossed) {
        float left = extent.left();
        float right = extent.right();
        for (Filled filled : crossed) {
            left = Math.min(left, filled.area().left());
            right = Math.max(right, filled.area().right());
            if (filled.area().spans(extent)) {
                shared.add(ownLine(filled, extent).orElseGet(() -> filled.cell().asShared()));
            } else {
                own.add(filled);
            }
        }
        own.sort(Comparator.comparingDouble(filled -> filled.area().left()));
        this.extent = new Area(left, extent.top(), right, extent.bottom());
    }

    /**
     * If a merged cell has one symbol or figure for each row that it spans, returns the one that is level with this
     * row.
     */
    private static Optional<Cell> ownLine(Filled filled, Area row) {
        List<TextLine> lines = filled.lines();
        boolean onePerRow = lines.size() > 1
                && Math.round(filled.area().height() / row.height()) == lines.size()
                && lines.stream().allMatch(line -> LISTED.matcher(line.text()).matches());
        List<TextLine> level = lines.stream()
                .filter(line -> onePerRow
                        && row.top() < line.area().middle()
                        && line.area().middle() < row.bottom())
                .toList();
        return level.size() == 1
                ? Optional.of(Cell.of(
                        level.get(0).text(), filled.area().left(), filled.area().right()))
                : Optional.empty();
    }

    List<Placed> rows(Grid grid) {
        List<TextLine> anchors = anchors();
        if (anchors.isEmpty()) {
            List<Cell> cells = new ArrayList<>(shared);
            own.forEach(filled -> cells.addAll(parted(filled, grid)));
            return List.of(new Placed(cells, Row.Kind.RULED, extent));
        }
        List<Placed> rows = new ArrayList<>();
        for (int index = 0; index < anchors.size(); index++) {
            List<Cell> cells = new ArrayList<>(shared);
            for (Filled filled : own) {
                partFor(filled, anchors, index).ifPresent(cells::add);
            }
            Area line = anchors.get(index).area();
            rows.add(new Placed(
                    cells, Row.Kind.RULED, new Area(extent.left(), line.top(), extent.right(), line.bottom())));
        }
        return rows;
    }

    /** The lines of the cell with the most lines of bare figures. A last column of note numbers does not count. */
    private List<TextLine> anchors() {
        List<Filled> candidates = own.size() > 3 ? own.subList(0, own.size() - 1) : own;
        return candidates.stream()
                .map(Filled::lines)
                .filter(lines -> lines.size() > 1 && isMostlyFigures(lines))
                .max(Comparator.comparingInt(List::size))
                .orElse(List.of());
    }

    private static boolean isMostlyFigures(List<TextLine> lines) {
        long figures = lines.stream().filter(RuledRow::isFigure).count();
        return figures * 4 >= lines.size() * 3L;
    }

    private static boolean isFigure(TextLine line) {
        return Printed.isBareFigure(line.text());
    }

    private static Optional<Cell> partFor(Filled filled, List<TextLine> anchors, int index) {
        List<TextLine> lines = filled.lines();
        boolean oneLabel = lines.size() < anchors.size()
                && anchors.size() <= MAX_ROWS_UNDER_ONE_LABEL
                && lines.stream().noneMatch(line -> isFigure(line) && isLevel(line, anchors));
        if (oneLabel) {
            return Optional.of(filled.cell().asShared());
        }
        String text = lines.size() == anchors.size()
                ? lines.get(index).text()
                : lines.stream()
                        .filter(line -> nearest(line, anchors) == index)
                        .map(TextLine::text)
                        .collect(Collectors.joining("\n"));
        return text.isEmpty()
                ? Optional.empty()
                : Optional.of(new Cell(text, filled.area().left(), filled.area().right(), false, filled.text()));
    }

    private static boolean isLevel(TextLine line, List<TextLine> anchors) {
        return Math.abs(anchors.get(nearest(line, anchors)).baseline() - line.baseline()) < line.size() / 4;
    }

    private static int nearest(TextLine line, List<TextLine> anchors) {
        int nearest = 0;
        for (int index = 1; index < anchors.size(); index++) {
            float distance = Math.abs(anchors.get(index).baseline() - line.baseline());
            if (distance < Math.abs(anchors.get(nearest).baseline() - line.baseline())) {
                nearest = index;
            }
        }
        return nearest;
    }

    /** A cell of one line may hold several columns with no ruling line between them. */
    private static List<Cell> parted(Filled filled, Grid grid) {
        List<Cell> runs = filled.lines().size() == 1 ? filled.lines().get(0).cells(grid) : List.of();
        if (runs.size() < 2) {
            return List.of(filled.cell());
        }
        List<Cell> cells = new ArrayList<>();
        double left = filled.area().left();
        for (int index = 0; index < runs.size(); index++) {
            Cell run = runs.get(index);
            double right = index + 1 < runs.size()
                    ? (run.right() + runs.get(index + 1).left()) / 2
                    : filled.area().right();
            cells.add(new Cell(run.text(), left, right, false, filled.text()));
            left = right;
        }
        return cells;
    }
}
