package org.panelbase.app.catalog;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.panelbase.panel.Panel;
import org.panelbase.panel.StoredForm;
import org.panelbase.pinout.Connector;
import org.panelbase.platform.json.RecordBinder;
import org.panelbase.text.BadInput;
import org.panelbase.text.BadInput.FieldError;

/** Reads a panel that a user sent. */
public final class PanelJson {
    private PanelJson() {}

    /** Returns the panel in its stored form, or refuses it, naming each bad field. Changes the tree that it is given. */
    public static Panel read(JsonNode json) {
        if (json instanceof ObjectNode panel) {
            panel.remove(List.of("id", "revision"));
            expandLoneValues(panel.path("specs"));
            defaultRoles(panel.path("connectors"));
            moveAliases(panel);
        }
        var errors = new ArrayList<FieldError>();
        Optional<Panel> panel =
                RecordBinder.bindWhatFits(json, Panel.class, errors).map(bound -> StoredForm.of(bound, errors));
        if (!errors.isEmpty()) {
            throw BadInput.invalid(errors);
        }
        return panel.orElseThrow();
    }

    private static void expandLoneValues(JsonNode specs) {
        for (Map.Entry<String, JsonNode> spec : specs.properties()) {
            JsonNode value = spec.getValue();
            if (value.isNumber() || value.isTextual()) {
                spec.setValue(JsonNodeFactory.instance.objectNode().set(value.isNumber() ? "typ" : "text", value));
            }
        }
    }

    /** A host has its aliases at the top, so a panel may bring some there too. What is no list stays, and is refused. */
    private static void moveAliases(ObjectNode panel) {
        if (!(panel.get("aliases") instanceof ArrayNode added)) {
            return;
        }
        JsonNode procurement =
                panel.hasNonNull("procurement") ? panel.get("procurement") : panel.putObject("procurement");
        if (procurement instanceof ObjectNode fields
                && (fields.hasNonNull("aliases") ? fields.get("aliases") : fields.putArray("aliases"))
                        instanceof ArrayNode aliases) {
            Set<JsonNode> known = aliases.valueStream().collect(Collectors.toSet());
            added.valueStream().filter(alias -> !known.contains(alias)).forEach(aliases::add);
            panel.remove("aliases");
        }
    }

    private static void defaultRoles(JsonNode connectors) {
        for (int index = 0; index < connectors.size(); index++) {
            if (connectors.path(index) instanceof ObjectNode connector && !connector.hasNonNull("role")) {
                connector.put("role", (index == 0 ? Connector.Role.SIGNAL : Connector.Role.OTHER).code());
            }
        }
    }
}
