package org.panelbase.app.transfer;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.panelbase.app.transfer.SheetHeader.Identity;
import org.panelbase.sheet.SheetReader;
import org.panelbase.sheet.SheetRow;

/** Sorts the rows of one worksheet into titles, headers, comments and panels. A later header starts a new table. */
final class SheetTables implements Consumer<SheetRow> {
    /** Takes a row that stands for a panel. */
    @FunctionalInterface
    interface PanelRows {
        void accept(Place place, SheetHeader header, SheetRow row);
    }

    private final @Nullable String worksheet;
    private final ImportErrors errors;
    private final PassedOver passedOver;
    private final PanelRows panels;
    private int titleRows;

    /** Kept unread until the next row, which may be its lower half. */
    private @Nullable SheetRow headings;

    private @Nullable SheetHeader header;

    SheetTables(@Nullable String worksheet, ImportErrors errors, PassedOver passedOver, PanelRows panels) {
        this.worksheet = worksheet;
        this.errors = errors;
        this.passedOver = passedOver;
        this.panels = panels;
    }

    boolean hasHeader() {
        return headings != null;
    }

    @Override
    public void accept(SheetRow row) {
        SheetRow above = headings;
        if (above == null) {
            headings = titleRows++ < SheetReader.HEADER_WITHIN && SheetHeader.isHeader(row) ? row : null;
        } else if (isFurtherHeader(row, above) && !row.startsLikeComment()) {
            headings = header == null && isLowerHalf(row) ? joined(above, row) : row;
            header = null;
        } else {
            acceptBelow(headerOf(above), row);
        }
    }

    private SheetHeader headerOf(SheetRow row) {
        if (header == null) {
            Optional<SheetHeader> read = errors.attempt(new Place(worksheet, row.line()), () -> SheetHeader.of(row));
            if (read.isEmpty()) {
                errors.refuseIfAny();
            }
            header = read.orElseThrow();
            header.ignored().forEach(passedOver::column);
        }
        return header;
    }

    private void acceptBelow(SheetHeader columns, SheetRow row) {
        var place = new Place(worksheet, row.line());
        if (row.startsLikeComment()
                || (row.cell(0).startsWith("#") && columns.identity().containsValue(0))) {
            if (row.filledCells() > 1) {
                passedOver.skip(place.toString(), "starts with # like a comment");
            }
        } else if (isSubheading(row)) {
            passedOver.skip(place.toString(), "is one merged cell");
        } else {
            row.filledColumns()
                    .filter(column -> !columns.isHeaded(column) && !row.continuesMerge(column))
                    .forEach(column -> passedOver.column("column " + (column + 1)));
            panels.accept(place, columns, row);
        }
    }

    /** Below a header, one cell that says "ID" does not make another. */
    private static boolean isFurtherHeader(SheetRow row, SheetRow above) {
        return SheetHeader.isHeader(row)
                && (isLowerHalf(row)
                        || row.cells().equals(above.cells())
                        || row.filledColumns()
                                        .mapToObj(row::cell)
                                        .filter(SheetHeader::isKnown)
                                        .count()
                                > 1);
    }

    /** Whether a header row's identifying headings are merged with the row above. */
    private static boolean isLowerHalf(SheetRow row) {
        return row.filledColumns()
                .filter(column -> Identity.named(row.cell(column)).isPresent())
                .allMatch(row::continuesMerge);
    }

    /** A header of two rows as one: "Luminance" above "min", "Weight" above "kg", or a group's name above a spec. */
    private static SheetRow joined(SheetRow upper, SheetRow lower) {
        List<String> names = IntStream.range(
                        0, Math.max(upper.cells().size(), lower.cells().size()))
                .mapToObj(column -> joined(upper.cell(column), lower.continuesMerge(column) ? "" : lower.cell(column)))
                .toList();
        return new SheetRow(upper.line(), names, Set.of());
    }

    private static String joined(String upper, String lower) {
        String both = (upper + " " + lower).strip();
        if (lower.isEmpty() || SheetHeader.isKnown(both)) {
            return both;
        }
        if (SheetHeader.isKnown(lower)) {
            return lower;
        }
        return SheetHeader.isKnown(upper) ? upper + " (" + lower + ")" : both;
    }

    private static boolean isSubheading(SheetRow row) {
        return row.filledCells() > 1
                && row.filledColumns().skip(1).allMatch(row::continuesMerge)
                && row.filledColumns().mapToObj(row::cell).distinct().count() == 1;
    }
}
