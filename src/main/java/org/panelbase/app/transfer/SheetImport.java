package org.panelbase.app.transfer;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.panelbase.app.catalog.PanelStore;
import org.panelbase.sheet.SheetReader;
import org.panelbase.sheet.SheetRow;
import org.panelbase.sheet.SheetSource;
import org.panelbase.sheet.WorksheetVisitor;
import org.panelbase.text.BadInput;

/** Turns the rows of the catalogue's sheet into entries, from every visible worksheet that has its header. */
final class SheetImport {
    /** The first pass. Any line may be the one that shows the decimal mark, so all are seen before the first is read. */
    private static final class Survey implements WorksheetVisitor {
        private final List<Surveyed> worksheets = new ArrayList<>();
        private DecimalMarks marks = DecimalMarks.NONE;

        @Override
        public void separatedBy(char separator) {
            marks = separator == ';' ? DecimalMarks.BETWEEN_SEMICOLONS : marks;
        }

        @Override
        public Consumer<SheetRow> start(String name, boolean hidden) {
            var tables =
                    new SheetTables(name.isEmpty() ? null : name, new ImportErrors(), new PassedOver(), this::note);
            worksheets.add(new Surveyed(name, hidden, tables));
            return hidden ? row -> {} : tables;
        }

        private void note(Place place, SheetHeader header, SheetRow row) {
            header.facts().forEach((position, column) -> {
                boolean isTyped =
                        column instanceof SpecColumn part && part.part().isNumber() && !row.isNumber(position);
                marks = isTyped ? marks.and(row.cell(position)) : marks;
            });
        }
    }

    private record Surveyed(String name, boolean hidden, SheetTables tables) {}

    private SheetImport() {}

    static PassedOver read(SheetSource file, PanelStore store, ImportErrors errors, Consumer<ImportEntry> consumer) {
        var survey = new Survey();
        SheetReader.visit(file, SheetHeader::isHeader, survey);
        var passedOver = new PassedOver();
        for (Surveyed worksheet : survey.worksheets) {
            if (!worksheet.tables().hasHeader()) {
                passedOver.skip(
                        "the worksheet \"" + worksheet.name() + "\"",
                        worksheet.hidden() ? "is hidden" : "has no header of the catalogue's sheet");
            }
        }
        if (!survey.worksheets.isEmpty()
                && survey.worksheets.stream().noneMatch(sheet -> sheet.tables().hasHeader())) {
            throw BadInput.invalid(
                    "This is neither JSON Lines nor the catalogue's sheet, whose header has a column \"id\","
                            + " or the columns \"manufacturer\" and \"model\". Export the catalogue for a file to start from."
                            + (survey.worksheets.stream().anyMatch(Surveyed::hidden)
                                    ? " Hidden worksheets are not read."
                                    : ""));
        }
        SheetTables.PanelRows edits = (place, header, row) -> errors.attempt(
                        place, () -> new RowEdit(header, row, survey.marks).entry(place, store))
                .ifPresent(consumer);
        SheetReader.visit(
                file,
                SheetHeader::isHeader,
                (name, hidden) -> hidden
                        ? row -> {}
                        : new SheetTables(survey.worksheets.size() > 1 ? name : null, errors, passedOver, edits));
        return passedOver;
    }
}
