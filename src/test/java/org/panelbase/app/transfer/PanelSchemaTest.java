package org.panelbase.app.transfer;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.panelbase.app.catalog.ReferenceRecords;
import org.panelbase.panel.Panel;
import org.panelbase.platform.json.Json;
import org.panelbase.spec.Spec;

class PanelSchemaTest {
    private final JsonNode schema = PanelSchema.generate();

    @Test
    void describesEveryFieldOfTheStarterPanels() {
        for (Panel panel : ReferenceRecords.all()) {
            assertDescribed(Json.toTree(panel), schema, panel.id());
        }
    }

    @Test
    void requiresOnlyTheNameAndFollowsTheDictionary() {
        JsonNode specs = schema.at("/$defs/Specs/properties");

        assertThat(schema.get("required")).extracting(JsonNode::asText).containsExactly("manufacturer", "model");
        assertThat(specs.at("/mechanical.weight/properties/unit/enum"))
                .extracting(JsonNode::asText)
                .contains("g", "kg")
                .doesNotContain("V");
        assertThat(specs.at("/interface.type/properties/text/enum"))
                .extracting(JsonNode::asText)
                .contains("eDP");
        assertThat(specs.has(Spec.DENSITY.key())).isFalse();
    }

    private void assertDescribed(JsonNode value, JsonNode given, String path) {
        JsonNode described =
                given.has("$ref") ? schema.at(given.get("$ref").asText().substring(1)) : given;
        if (described.has("enum")) {
            assertThat(described.get("enum")).as(path).contains(value);
            return;
        }
        assertThat(described.path("type").asText().replace("integer", "number"))
                .as(path)
                .isEqualToIgnoringCase(value.getNodeType().name());
        if (value.isArray()) {
            value.forEach(item -> assertDescribed(item, described.path("items"), path + "[]"));
        }
        for (Map.Entry<String, JsonNode> field : value.properties()) {
            assertDescribed(
                    field.getValue(), described.path("properties").path(field.getKey()), path + "." + field.getKey());
        }
    }
}
