package org.panelbase.datasheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.panelbase.compat.Panels;
import org.panelbase.datasheet.draft.Essentials;
import org.panelbase.panel.Panel;
import org.panelbase.spec.Spec;
import org.panelbase.spec.SpecValue;
import org.panelbase.spec.Unit;

class EssentialsTest {
    @Test
    void theLvdsMappingIsAskedForOnlyAboveSixBits() {
        var unmapped = Panels.without(Panels.LVDS_40, Spec.LVDS_MAPPING).toBuilder();

        Panel six = unmapped.spec(Spec.COLOR_DEPTH, SpecValue.typical(BigDecimal.valueOf(6), Unit.BIT))
                .build();
        Panel eight = unmapped.spec(Spec.COLOR_DEPTH, SpecValue.typical(BigDecimal.valueOf(8), Unit.BIT))
                .build();

        assertThat(Essentials.missingFrom(six)).doesNotContain(Spec.LVDS_MAPPING.path());
        assertThat(Essentials.missingFrom(eight)).contains(Spec.LVDS_MAPPING.path());
    }

    @Test
    void theLedVoltageIsStillAskedForWhenTheLedsAreCounted() {
        Panel counted = Panels.RGB.toBuilder()
                .spec(Spec.LED_VOLTAGE, SpecValue.ABSENT)
                .spec(Spec.LED_SERIES, SpecValue.typical(BigDecimal.TEN, Unit.NONE))
                .build();

        assertThat(Essentials.missingFrom(counted)).contains(Spec.LED_VOLTAGE.path());
        assertThat(Essentials.missingFrom(Panels.RGB)).doesNotContain(Spec.LED_VOLTAGE.path());
    }
}
