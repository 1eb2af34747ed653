package org.panelbase.app.transfer;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.panelbase.app.catalog.PanelStore;
import org.panelbase.app.catalog.StoredPanel;
import org.panelbase.app.transfer.SheetHeader.Identity;
import org.panelbase.panel.Panel;
import org.panelbase.panel.PanelNames;
import org.panelbase.panel.StoredForm;
import org.panelbase.sheet.SheetCell;
import org.panelbase.sheet.SheetRow;
import org.panelbase.spec.typed.Numeral;
import org.panelbase.text.BadInput;
import org.panelbase.text.BadInput.FieldError;
import org.panelbase.text.StorableText;

/**
 * One row of the catalogue's sheet as an edit. Only cells that differ from the exported revision count, so that an
 * old sheet does not undo what others have saved since.
 */
record RowEdit(SheetHeader header, SheetRow row, DecimalMarks marks) {
    private static final Pattern REVISION = Pattern.compile("(\\d{1,9})([.,]0+)?");

    ImportEntry entry(Place place, PanelStore store) {
        int last = row.cells().size() - 1;
        if (last >= header.headings().cells().size() && !row.continuesMerge(last)) {
            throw BadInput.invalid("The row has more cells than the header. Give column " + SheetRow.columnName(last)
                    + " a heading. Or does a cell hold the separator without quotation marks?");
        }
        if (!row.filledColumns().mapToObj(row::cell).allMatch(StorableText::isStorable)) {
            throw BadInput.invalid(StorableText.REFUSAL);
        }
        header.identity().values().forEach(position -> SheetHeader.requireReadable(row, position));
        return new ImportEntry(place, ids(), (int) row.length(), current -> apply(current, store), true);
    }

    private List<String> ids() {
        String id = cell(Identity.ID).toLowerCase(Locale.ROOT);
        if (cell(Identity.MANUFACTURER).isEmpty() || cell(Identity.MODEL).isEmpty()) {
            if (id.isEmpty()) {
                throw BadInput.invalid("id", "Give an id, or a manufacturer and a model.");
            }
            String plain = Numeral.plain(id);
            return Stream.concat(Stream.of(id, plain), PanelNames.otherIds(plain).stream())
                    .toList();
        }
        Panel written = blank(UnaryOperator.identity());
        List<String> named = PanelNames.possibleIds(written.manufacturer(), written.model());
        if (!id.isEmpty() && !named.contains(id)) {
            throw BadInput.invalid(
                    "id",
                    "The manufacturer and model give " + written.id() + ", not " + id
                            + ". For a new panel, empty the id and the revision.");
        }
        return id.isEmpty()
                ? named
                : Stream.concat(Stream.of(id), named.stream()).toList();
    }

    private Panel apply(Optional<StoredPanel> stored, PanelStore store) {
        if (stored.isPresent()) {
            return merge(exported(stored.get(), store), stored.get().panel());
        }
        if (cell(Identity.MANUFACTURER).isEmpty()
                || cell(Identity.MODEL).isEmpty()
                || !cell(Identity.REVISION).isEmpty()) {
            throw BadInput.invalid(
                    "id",
                    "There is no panel " + ids().get(0)
                            + ". To add it, give its manufacturer and model, and no revision.");
        }
        Panel blank = blank(cell(Identity.ID).isEmpty() ? Numeral::plain : UnaryOperator.identity());
        return merge(blank, blank);
    }

    private Panel exported(StoredPanel current, PanelStore store) {
        if (cell(Identity.REVISION).isEmpty()) {
            return current.panel();
        }
        Matcher written = REVISION.matcher(cell(Identity.REVISION));
        int revision = written.matches() ? Integer.parseInt(written.group(1)) : 0;
        if (revision < 1 || revision > current.revision()) {
            throw BadInput.invalid(
                    "revision",
                    "The panel is at revision " + current.revision() + ". Empty the cell to edit the current one.");
        }
        return revision == current.revision()
                ? current.panel()
                : store.get(current.id(), revision).panel();
    }

    private Panel merge(Panel exported, Panel current) {
        var errors = new ArrayList<FieldError>();
        Panel edited = current;
        for (Map.Entry<Integer, SheetColumn> fact : header.facts().entrySet()) {
            SheetColumn column = fact.getValue();
            try {
                SheetCell cell = parse(fact.getKey(), column);
                SheetCell was = column.read(exported);
                SheetCell now = column.read(current);
                if (same(cell, was) || same(cell, now)) {
                    continue;
                }
                if (!same(was, now)) {
                    throw BadInput.invalid(
                            "Someone has changed this to \"" + now.text() + "\" since the export. Export again.");
                }
                edited = column.write(edited, cell);
            } catch (BadInput fault) {
                errors.add(new FieldError(column.header(), fault.detail()));
            }
        }
        Panel result = edited.equals(current) ? current : StoredForm.of(edited, errors);
        if (!errors.isEmpty()) {
            throw BadInput.invalid(errors);
        }
        return result;
    }

    private SheetCell parse(int position, SheetColumn column) {
        SheetHeader.requireReadable(row, position);
        String written = row.cell(position);
        if (written.isEmpty()) {
            return SheetCell.EMPTY;
        }
        return column.parse(written, row.isNumber(position) ? DecimalMarks.POINT : marks);
    }

    private Panel blank(UnaryOperator<String> spelling) {
        return StoredForm.of(
                Panel.builder(spelling.apply(cell(Identity.MANUFACTURER)), spelling.apply(cell(Identity.MODEL)))
                        .build());
    }

    private String cell(Identity column) {
        return header.cell(row, column);
    }

    private static boolean same(SheetCell one, SheetCell other) {
        return one.text().strip().equals(other.text().strip());
    }
}
