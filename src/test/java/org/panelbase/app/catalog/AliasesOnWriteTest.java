package org.panelbase.app.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.panelbase.panel.Panel;
import org.panelbase.platform.json.Json;

class AliasesOnWriteTest {
    @Test
    void thoseAtTheTopAreAddedToThoseOfProcurement() {
        assertThat(read("'aliases': ['H-1']").aliases()).containsExactly("H-1");
        assertThat(read("'aliases': ['H-1', 'H-2'], 'procurement': {'aliases': ['H-2']}")
                        .aliases())
                .containsExactly("H-2", "H-1");
    }

    @Test
    void whatIsNoListIsRefusedByName() {
        assertThatThrownBy(() -> read("'aliases': 7")).hasMessageContaining("aliases");
        assertThatThrownBy(() -> read("'aliases': ['H-1'], 'procurement': 7")).hasMessageContaining("procurement");
    }

    private static Panel read(String fields) {
        return PanelJson.read(
                Json.parse(("{'manufacturer': 'Example', 'model': 'EX1', " + fields + "}").replace('\'', '"')));
    }
}
