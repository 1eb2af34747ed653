package org.panelbase.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Keeps all the rows of a file in memory, up to the limits for that. */
final class KeptWorksheets implements WorksheetVisitor {
    private record Started(String name, boolean hidden, List<SheetRow> rows) {}

    private final int maxRows;
    private final List<Started> started = new ArrayList<>();
    private int rows;
    private long cells;
    private long characters;

    KeptWorksheets(int maxRows) {
        this.maxRows = maxRows;
    }

    @Override
    public Consumer<SheetRow> start(String name, boolean hidden) {
        var kept = new ArrayList<SheetRow>();
        started.add(new Started(name, hidden, kept));
        return row -> {
            count(row);
            kept.add(row);
        };
    }

    List<Worksheet> worksheets() {
        return started.stream()
                .map(sheet -> new Worksheet(sheet.name(), sheet.hidden(), sheet.rows()))
                .toList();
    }

    private void count(SheetRow row) {
        cells += row.filledCells();
        characters += row.length();
        SheetLimits.checkRows(++rows, maxRows);
        SheetLimits.check(cells, SheetLimits.KEPT_CELLS, "filled cells");
        SheetLimits.check(characters, SheetLimits.KEPT_CHARACTERS, "characters");
    }
}
