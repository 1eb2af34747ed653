package org.panelbase.app.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.panelbase.panel.Panel;
import org.panelbase.pinout.PinKind;
import org.panelbase.platform.json.Json;
import org.panelbase.spec.Spec;
import org.panelbase.testing.Api;
import org.panelbase.text.BadInput;

class PanelJsonTest {
    private static final List<String> ODD_VALUES = List.of(
            "null",
            "true",
            "-1",
            "0",
            "1e400",
            "0.5",
            "99999999999",
            "\"\"",
            "\"x\"",
            "\"\\u0000\"",
            "\"\\ud800\"",
            "[]",
            "[null]",
            "{}");

    @Test
    void aStoredPanelReadsBackEqualByEitherReader() {
        for (Panel panel : ReferenceRecords.all()) {
            String json = Json.write(panel);
            assertThat(Json.readStored(json, Panel.class)).isEqualTo(panel);
            assertThat(PanelJson.read(Json.parse(json))).isEqualTo(panel);
        }
    }

    @Test
    void namesEveryBadFieldAtOnce() {
        BadInput refusal = catchThrowableOfType(BadInput.class, () -> read("""
                {"manufacturer": "Test", "model": "X", "colour": "red", "edid": "0g",
                 "specs": {"optical.lumnance": 1, "mechanical.weight": {"typ": 1, "unit": "V"},
                           "optical.contrast": {"typ": "high"}, "derived.ppi": 100},
                 "documents": [{"title": "Sheet", "url": "javascript:void(0)"}],
                 "connectors": [{"pins": [{"number": 0, "symbol": "GND"}]}]}"""));
        assertThat(refusal.errors())
                .extracting(BadInput.FieldError::field)
                .containsExactlyInAnyOrder(
                        "colour",
                        "edid",
                        "specs.optical.lumnance",
                        "specs.mechanical.weight",
                        "specs.optical.contrast.typ",
                        "specs.derived.ppi",
                        "documents[0].url",
                        "connectors[0].pins[0].number");
        assertThat(refusal.errors().toString()).contains("Did you mean optical.luminance");
    }

    @Test
    void fillsInWhatAWriterMayLeaveOut() {
        Panel panel = read("""
                {"id": "other", "revision": 9, "manufacturer": " LG  Display ", "model": "LP1/2",
                 "specs": {"optical.luminance": 300, "interface.type": "edp"},
                 "connectors": [{"pins": [{"number": 1, "symbol": "LCD_VCC"}]}]}""");
        assertThat(panel.id()).isEqualTo("lg-display-lp1-2");
        assertThat(panel.spec(Spec.LUMINANCE).describe()).isEqualTo("300 cd/m²");
        assertThat(panel.spec(Spec.INTERFACE_TYPE).text()).isEqualTo("eDP");
        assertThat(panel.connectors().get(0).pins().get(0).kind()).isEqualTo(PinKind.LOGIC_POWER);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "{", "{\"a\":1,\"a\":2}", "{} {}", "NaN", "[[[[[[[[[[[[[[[[[[[[[[[[[1"})
    void refusesMalformedJsonWithoutTheParsersJargon(String text) {
        assertThatThrownBy(() -> Json.parse(text))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("JSON")
                .hasMessageNotContainingAny("Feature", "fasterxml", "Source");
    }

    @Property(seed = "7", tries = 400)
    void anOddValueAnywhereIsStoredWholeOrRefusedByName(@ForAll @LongRange(max = 1L << 40) long choice) {
        var random = new Random(choice);
        JsonNode json = Json.toTree(Api.starter(Api.EDP_40_INDUSTRIAL));
        var objects = new ArrayList<ObjectNode>();
        collect(json, objects);
        ObjectNode owner = objects.get(random.nextInt(objects.size()));
        List<String> names = owner.properties().stream().map(Map.Entry::getKey).toList();
        owner.set(
                names.get(random.nextInt(names.size())), Json.parse(ODD_VALUES.get(random.nextInt(ODD_VALUES.size()))));

        Throwable refusal = catchThrowable(() -> {
            Panel panel = PanelJson.read(json);
            assertThat(read(Json.write(panel))).isEqualTo(panel);
        });
        if (refusal != null) {
            assertThat(refusal)
                    .isInstanceOfSatisfying(
                            BadInput.class, bad -> assertThat(bad.errors()).isNotEmpty());
        }
    }

    private static void collect(JsonNode node, List<ObjectNode> objects) {
        if (node instanceof ObjectNode object && !object.isEmpty()) {
            objects.add(object);
        }
        node.forEach(child -> collect(child, objects));
    }

    private static Panel read(String json) {
        return PanelJson.read(Json.parse(json));
    }
}
