package org.panelbase.app.replacement;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.panelbase.app.catalog.PanelJson;
import org.panelbase.compat.Host;
import org.panelbase.panel.Panel;
import org.panelbase.platform.json.RecordBinder;

/** Reads a host profile that a user sent. */
public final class HostJson {
    /** These are written as a panel's are, so a panel's reader takes them. */
    private static final List<String> AS_IN_A_PANEL =
            List.of("specs", "connectors", "powerSequence", "rails", "unreviewed");

    private record Heading(String name, @Nullable String description, boolean generic, List<String> aliases) {}

    private HostJson() {}

    /** Refuses a malformed profile, naming each bad field. Changes the tree that it is given. */
    public static Host read(JsonNode json) {
        ObjectNode facts = JsonNodeFactory.instance
                .objectNode()
                .put("manufacturer", "Host")
                .put("model", "profile");
        if (json instanceof ObjectNode host) {
            AS_IN_A_PANEL.forEach(field -> facts.set(field, host.remove(field)));
            host.remove(List.of("id", "revision"));
        }
        Heading heading = RecordBinder.bind(json, Heading.class);
        Panel panel = PanelJson.read(facts);
        return HostChecks.storedForm(new Host(
                heading.name(),
                heading.description(),
                heading.generic(),
                panel.specs(),
                panel.connectors(),
                panel.powerSequence(),
                panel.rails(),
                panel.unreviewed(),
                heading.aliases()));
    }
}
