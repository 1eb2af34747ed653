package org.panelbase.app.dumps;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.panelbase.edid.SampleEdid;
import org.panelbase.edid.decode.EdidDecoder;

class ModelNameTest {
    @Test
    void aWholePartNumberIsOneModelUnderEveryProductId() {
        assertThat(name("EX156FHD-N10", "0100")).isEqualTo(name("EX156FHD-N10", "0200"));
    }

    @Test
    void theProductIdTellsApartNamesThatFitManyModels() {
        assertThat(name("EX156FHD", "0100").key())
                .isNotEqualTo(name("EX156FHD", "0200").key());
        assertThat(name("EX156FHD", "0100").shown()).isEqualTo("EX156FHD (EXP0001)");
        assertThat(name("Color LCD", "0100").nameKey()).isEqualTo("exp0001");
    }

    private static ModelName name(String text, String productCode) {
        return ModelName.of(
                EdidDecoder.decode(SampleEdid.panel(text, productCode).bytes()).identity());
    }
}
