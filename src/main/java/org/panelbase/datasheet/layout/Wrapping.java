package org.panelbase.datasheet.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.panelbase.text.wording.Phrases;

/**
 * In a table without ruling lines, a label that wraps or that stands between two rows is a line of its own. This gives
 * such words to the rows of figures that they belong to.
 */
final class Wrapping {
    private static final Pattern FIGURE = Phrases.named("layout.figure");
    private static final Pattern BARE_FIGURE = Pattern.compile("[-+±(]?\\d[\\d.,~-]*\\)?|-+");
    private static final Pattern NOT_A_LABEL = Phrases.named("layout.not-a-label");
    private static final Pattern CONNECTOR = Phrases.named("layout.names-a-connector");
    private static final int MAX_LABEL_LENGTH = 45;
    private static final Pattern SIZE = Phrases.named("layout.size");

    private Wrapping() {}

    static List<Row> attach(List<Row> rows) {
        List<Row> result = new ArrayList<>(rows);
        for (int index = 0; index < rows.size(); index++) {
            Row stray = rows.get(index);
            if (stray.kind() == Row.Kind.RULED
                    || hasFigures(stray)
                    || stray.has(NOT_A_LABEL)
                    || isRowOfWords(rows, index)) {
                continue;
            }
            for (Cell cell : stray.cells()) {
                if (cell.text().length() <= MAX_LABEL_LENGTH) {
                    give(cell, index, rows, result);
                }
            }
        }
        return result;
    }

    /** "Display mode   Normally black" has no figure, but it fills the same first columns as the row beside it. */
    private static boolean isRowOfWords(List<Row> rows, int index) {
        Row row = rows.get(index);
        return row.cells().size() > 1
                && IntStream.of(index - 1, index + 1)
                        .filter(other -> takes(rows, index, other))
                        .anyMatch(other -> rows.get(other).first().overlap(row.first()) > 0);
    }

    private static void give(Cell cell, int index, List<Row> rows, List<Row> result) {
        boolean wrapsAbove = wrapsRound(cell, rows, index, -1);
        boolean wrapsBelow = wrapsRound(cell, rows, index, 1);
        boolean heading = headsRowsBelow(rows.get(index));
        boolean above = takes(rows, index, index - 1) && !heading && (wrapsAbove || !wrapsBelow);
        boolean below = takes(rows, index, index + 1) && (heading || wrapsBelow || !wrapsAbove);
        boolean roomAbove = above && under(cell, rows.get(index - 1)).isEmpty();
        boolean roomBelow = below && under(cell, rows.get(index + 1)).isEmpty();
        if (roomBelow) {
            result.set(index + 1, with(cell, result.get(index + 1)));
        }
        boolean continues = above
                && !roomBelow
                && under(cell, rows.get(index - 1)).stream().anyMatch(start -> isContinuedBy(start, cell));
        if (roomAbove || continues) {
            result.set(index - 1, with(cell, result.get(index - 1)));
        }
    }

    /** Markdown has a merged cell's words in its first row. Given upwards, "Mating connector" would make a part a mate. */
    private static boolean headsRowsBelow(Row row) {
        return row.kind() == Row.Kind.DELIMITED && row.has(CONNECTOR);
    }

    /** A label of two lines has its row's figures between them. */
    private static boolean wrapsRound(Cell cell, List<Row> rows, int index, int step) {
        int beyond = index + 2 * step;
        return beyond >= 0
                && beyond < rows.size()
                && takes(rows, index, index + step)
                && takes(rows, beyond, index + step)
                && under(cell, rows.get(index + step)).isEmpty()
                && !hasFigures(rows.get(beyond))
                && !under(cell, rows.get(beyond)).isEmpty();
    }

    private static boolean takes(List<Row> rows, int stray, int index) {
        if (index < 0 || index >= rows.size()) {
            return false;
        }
        Row row = rows.get(index);
        return row.kind() == rows.get(stray).kind() && row.adjoins(rows.get(stray)) && hasFigures(row);
    }

    private static boolean isContinuedBy(Cell start, Cell rest) {
        double letter = rest.width() / rest.text().length();
        boolean aligned =
                Math.abs(start.left() - rest.left()) <= letter || Math.abs(start.centre() - rest.centre()) <= letter;
        return aligned && !start.is(FIGURE) && start.text().contains(" ");
    }

    private static Row with(Cell cell, Row row) {
        List<Cell> cells = new ArrayList<>(row.cells());
        List<Cell> earlier = under(cell, row);
        if (earlier.isEmpty()) {
            cells.add(cell.asShared());
        } else {
            Cell start = earlier.get(0);
            String text = start.text() + "\n" + cell.text();
            cells.set(cells.indexOf(start), new Cell(text, start.left(), start.right(), start.shared(), text));
        }
        return row.withCells(cells);
    }

    private static List<Cell> under(Cell cell, Row row) {
        return row.cells().stream().filter(other -> other.overlap(cell) > 0).toList();
    }

    private static boolean hasFigures(Row row) {
        if (row.cells().size() == 1) {
            return row.first().is(SIZE);
        }
        return row.cells().stream()
                .anyMatch(cell -> cell.is(BARE_FIGURE) || (cell.is(FIGURE) && !cell.equals(row.first())));
    }
}
