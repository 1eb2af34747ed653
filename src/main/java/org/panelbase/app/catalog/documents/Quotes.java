package org.panelbase.app.catalog.documents;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.panelbase.panel.Edition;
import org.panelbase.panel.Panel;
import org.panelbase.platform.json.Json;

/**
 * What the stored JSON of a panel or host profile quotes from originals. It works on the JSON, so that all else in a
 * revision of any release keeps its order and its digits.
 */
public final class Quotes {
    private static final String REMOVED = "Removed with the original.";
    private static final Pattern LINK = Pattern.compile("\"(?:document|id)\":\"([0-9a-f]{64})\"");

    private Quotes() {}

    /** The ids of the originals that it links to. */
    public static Set<String> originalsOf(String json) {
        return LINK.matcher(json).results().map(link -> link.group(1)).collect(Collectors.toSet());
    }

    /** Without the words of these originals and the links to them. Values, page numbers and file names stay. */
    public static String without(Set<String> originals, String json) {
        if (originals.isEmpty() || Collections.disjoint(originals, originalsOf(json))) {
            return json;
        }
        JsonNode record = Json.readStored(json, JsonNode.class);
        for (JsonNode value : record.findParents("evidence")) {
            if (value.get("evidence") instanceof ObjectNode evidence
                    && originals.contains(evidence.path("document").asText())) {
                evidence.remove(List.of("document", "text"));
                if (evidence.isEmpty()) {
                    ((ObjectNode) value).remove("evidence");
                }
            }
        }
        for (JsonNode source : record.path("documents")) {
            if (originals.contains(source.path("id").asText())) {
                ((ObjectNode) source).remove("id");
            }
        }
        // These entries do not say which original they are from, and a later edition repeats those of an earlier one.
        record.at("/datasheet/changes").forEach(change -> ((ObjectNode) change).put("description", REMOVED));
        return Json.write(record);
    }

    /** A form that was opened before a removal still holds the record of revisions as it was. This leaves that out. */
    public static Panel stillRemoved(Panel redacted, Panel typed) {
        Edition stored = redacted.datasheet();
        Edition edition = typed.datasheet();
        if (stored == null
                || edition == null
                || stored.changes().stream()
                        .noneMatch(change -> change.description().equals(REMOVED))) {
            return typed;
        }
        return typed.toBuilder()
                .datasheet(new Edition(
                        edition.hardwareCode(), edition.version(), edition.date(), edition.status(), stored.changes()))
                .build();
    }
}
