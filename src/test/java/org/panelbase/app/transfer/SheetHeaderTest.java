package org.panelbase.app.transfer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.panelbase.app.transfer.SheetHeader.Identity;
import org.panelbase.sheet.SheetReader;
import org.panelbase.sheet.SheetSource;
import org.panelbase.spec.Spec;

class SheetHeaderTest {
    @Test
    void aSheetMadeByHandMayUseTheWordsOfThePages() {
        SheetHeader header = header("Maker;Model No.;Lifecycle status;Luminance;Luminance min;Weight (kg);Price");

        assertThat(header.identity()).isEqualTo(Map.of(Identity.MANUFACTURER, 0, Identity.MODEL, 1));
        assertThat(header.facts().values())
                .extracting(SheetColumn::header)
                .containsExactly(
                        "lifecycle",
                        "optical.luminance.typ [cd/m²]",
                        "optical.luminance.min [cd/m²]",
                        "mechanical.weight.typ [kg]");
        assertThat(header.ignored()).containsExactly("Price");
    }

    @Test
    void aUnitMayStandInFullWidthBrackets() {
        assertThat(header("id;Weight（kg）").facts().values())
                .extracting(SheetColumn::header)
                .containsExactly("mechanical.weight.typ [kg]");
    }

    @Test
    void noKeyOrLabelNamesTheColumnOfAnotherSpec() {
        for (Spec spec : Spec.values()) {
            for (SpecColumn column : spec.derived() ? List.<SpecColumn>of() : SpecColumn.of(spec)) {
                for (String name : List.of(
                        column.header(), spec.label() + " " + column.part().code())) {
                    assertThat(header("id;" + name).facts().values()).as(name).containsExactly(column);
                }
            }
        }
    }

    private static SheetHeader header(String line) {
        return SheetHeader.of(
                SheetReader.rows(SheetSource.of(line), SheetHeader::isHeader, 1).get(0));
    }
}
