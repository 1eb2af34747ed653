package org.panelbase.app.transfer;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.panelbase.app.catalog.Saved;
import org.panelbase.panel.Panel;
import org.panelbase.platform.json.Json;
import org.panelbase.platform.json.RecordShape;
import org.panelbase.spec.Spec;
import org.panelbase.spec.SpecValue;

/**
 * What an import does to one panel.
 *
 * @param worksheet absent unless the file has several
 * @param fields empty for a new panel
 */
public record PanelChange(
        int line, @Nullable String worksheet, String id, Saved.Outcome outcome, List<FieldChange> fields) {
    /** The values are in words, and empty where absent. They are left out for a part as large as a pin table. */
    public record FieldChange(
            String field, @Nullable String before, @Nullable String after) {}

    static PanelChange of(Place place, @Nullable Panel before, Panel after) {
        if (before == null) {
            return new PanelChange(place.line(), place.worksheet(), after.id(), Saved.Outcome.CREATED, List.of());
        }
        var fields = new ArrayList<FieldChange>();
        for (Spec spec : Spec.values()) {
            if (!before.spec(spec).equals(after.spec(spec))) {
                fields.add(new FieldChange(spec.key(), inWords(before.spec(spec)), inWords(after.spec(spec))));
            }
        }
        for (ProcurementColumn column : ProcurementColumn.values()) {
            if (!column.read(before).equals(column.read(after))) {
                fields.add(new FieldChange(
                        column.header(),
                        column.read(before).text(),
                        column.read(after).text()));
            }
        }
        JsonNode was = Json.toTree(before);
        JsonNode is = Json.toTree(after);
        RecordShape.of(Panel.class).components().stream()
                .map(RecordShape.Component::name)
                .filter(part -> !part.equals("specs") && !part.equals("procurement"))
                .filter(part -> !was.path(part).equals(is.path(part)))
                .forEach(part -> fields.add(new FieldChange(part, null, null)));
        return new PanelChange(place.line(), place.worksheet(), after.id(), Saved.Outcome.UPDATED, fields);
    }

    private static String inWords(SpecValue value) {
        return value.describe() + (value.condition() == null ? "" : ", " + value.condition());
    }
}
