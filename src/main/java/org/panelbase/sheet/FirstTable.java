package org.panelbase.sheet;

import java.util.function.Consumer;
import java.util.function.Predicate;

/** Passes on the first visible worksheet that has the header, from that row on and without comments. */
final class FirstTable implements WorksheetVisitor {
    private final Predicate<SheetRow> isHeader;
    private final Consumer<SheetRow> consumer;
    private boolean found;
    private int titleRows;

    FirstTable(Predicate<SheetRow> isHeader, Consumer<SheetRow> consumer) {
        this.isHeader = isHeader;
        this.consumer = consumer;
    }

    boolean found() {
        return found;
    }

    @Override
    public Consumer<SheetRow> start(String name, boolean hidden) {
        titleRows = 0;
        return found || hidden ? row -> {} : this::accept;
    }

    private void accept(SheetRow row) {
        if (row.startsLikeComment()) {
            return;
        }
        found = found || (titleRows++ < SheetReader.HEADER_WITHIN && isHeader.test(row));
        if (found) {
            consumer.accept(row);
        }
    }
}
