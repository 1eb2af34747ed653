package org.panelbase.sheet;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Drops empty rows and drawn rules, and tells the visitor of a worksheet only once that holds something. */
final class WorksheetRows implements Consumer<SheetRow> {
    private final WorksheetVisitor visitor;
    private final String name;
    private final boolean hidden;
    private @Nullable Consumer<SheetRow> consumer;

    WorksheetRows(WorksheetVisitor visitor, String name, boolean hidden) {
        this.visitor = visitor;
        this.name = name;
        this.hidden = hidden;
    }

    @Override
    public void accept(SheetRow row) {
        if (row.isEmptyOrRule()) {
            return;
        }
        if (consumer == null) {
            consumer = visitor.start(name, hidden);
        }
        consumer.accept(row);
    }
}
