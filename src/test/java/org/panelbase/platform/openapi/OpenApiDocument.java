package org.panelbase.platform.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.panelbase.platform.http.ApiRequests;
import org.panelbase.platform.json.Json;
import org.panelbase.testing.PackagedApp;

/** The served OpenAPI document, as a judge of JSON. */
final class OpenApiDocument {
    private static final SchemaRegistry SCHEMAS = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12);

    private final JsonNode components;
    private final Map<String, JsonNode> operations = new TreeMap<>();

    private OpenApiDocument(String json) {
        JsonNode document = Json.parse(json);
        components = document.get("components");
        // A field that the document does not name is a fault too.
        for (JsonNode schema : components.get("schemas")) {
            if (schema.has("properties")) {
                ((ObjectNode) schema).put("additionalProperties", false);
            }
        }
        for (var path : document.get("paths").properties()) {
            for (var method : path.getValue().properties()) {
                String below = path.getKey().substring(ApiRequests.ROOT.length());
                operations.put(method.getKey().toUpperCase(Locale.ROOT) + " " + below, method.getValue());
            }
        }
    }

    static OpenApiDocument servedBy(PackagedApp app) {
        return new OpenApiDocument(app.site().get("/q/openapi?format=json").asString());
    }

    /** By route, as {@link Example} writes one. */
    Map<String, JsonNode> operations() {
        return operations;
    }

    /** Each schema's properties, or the values of its enumeration. */
    Map<String, List<String>> membersBySchema() {
        var members = new TreeMap<String, List<String>>();
        components
                .get("schemas")
                .forEachEntry((name, schema) -> members.put(
                        name,
                        Stream.concat(
                                        schema.path("properties")
                                                .propertyStream()
                                                .map(Map.Entry::getKey),
                                        schema.path("enum").valueStream().map(JsonNode::asText))
                                .sorted()
                                .toList()));
        return members;
    }

    List<String> faultsOf(JsonNode value, JsonNode schema) {
        ObjectNode whole = schema.deepCopy();
        whole.set("components", components);
        return SCHEMAS.getSchema(whole).validate(value).stream()
                .map(Object::toString)
                .toList();
    }
}
