package org.panelbase.app.partslist.reading;

import java.util.LinkedHashMap;
import java.util.List;
import org.panelbase.sheet.SheetRow;

/**
 * A column of a table: what its heading says, and what its cells show.
 *
 * @param index from 0
 * @param filled how many cells hold something
 * @param names how many of them could be a name, and are no count, date or tick
 * @param partNumbers how many hold a part number
 * @param panels how many are the name of a panel
 * @param example its first panel, else its first cell
 */
record Column(int index, Heading heading, int filled, int names, int partNumbers, int panels, String example) {
    static List<Column> allOf(Table table, KnownPanels known) {
        var columns = new LinkedHashMap<Integer, Column>();
        table.columns()
                .forEach(index ->
                        columns.put(index, new Column(index, table.header().at(index), 0, 0, 0, 0, "")));
        for (SheetRow row : table.rows()) {
            table.filledColumns(row)
                    .forEach(index -> columns.computeIfPresent(index, (unused, column) -> column.with(row, known)));
        }
        return List.copyOf(columns.values());
    }

    private Column with(SheetRow row, KnownPanels known) {
        String cell = row.cell(index);
        return new Column(
                index,
                heading,
                filled + 1,
                names + (Cells.couldBeName(cell) || row.problem(index).isPresent() ? 1 : 0),
                partNumbers + (Cells.hasPartNumber(cell) || (kind().namesAPart() && Cells.isLongNumber(cell)) ? 1 : 0),
                panels + (known.isPanel(cell) ? 1 : 0),
                example.isEmpty() || (panels == 0 && known.isPanel(cell)) ? Cells.name(cell) : example);
    }

    Heading.Kind kind() {
        return heading.kind();
    }

    Heading.Side side() {
        return heading.side();
    }

    boolean hasPanels() {
        return panels > 0;
    }

    boolean isMostlyPartNumbers() {
        return partNumbers > 0 && partNumbers * 2 >= filled;
    }

    /** Whether its heading names a part, and no side. */
    boolean namesItsPart() {
        return kind().namesAPart() && side() == Heading.Side.UNSAID;
    }

    /** A footprint, a supplier's code or a note may be a panel's name, and is still no candidate. */
    boolean namesOnlyInPassing() {
        return kind() == Heading.Kind.DETAIL && side() == Heading.Side.UNSAID;
    }

    /** Whether its heading asks for a model, and not for a house number or a description. */
    boolean isExact() {
        return kind().compareTo(Heading.Kind.MODEL) <= 0;
    }

    String letter() {
        return SheetRow.columnName(index);
    }

    /** For a message. */
    String label() {
        return heading.text().isEmpty() ? "column " + letter() : "\"" + heading.text() + "\"";
    }
}
