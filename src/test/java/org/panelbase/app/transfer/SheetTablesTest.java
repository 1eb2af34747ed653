package org.panelbase.app.transfer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.panelbase.sheet.SheetReader;
import org.panelbase.sheet.SheetSource;

class SheetTablesTest {
    private final PassedOver passedOver = new PassedOver();

    @Test
    void aFurtherHeaderStartsATableWithItsOwnColumns() {
        assertThat(read("Title\nid,Weight,Origin\na,1,ID\nLuminance,id\n300,b"))
                .containsExactly("a: mechanical.weight.typ [g]=1", "b: optical.luminance.typ [cd/m²]=300");
    }

    @Test
    void aRowThatIsCommentedOutIsReported() {
        assertThat(read("# Checked, in March\nid,Weight\n# a note\n# a,1\n#b,2\nc,3"))
                .containsExactly("c: mechanical.weight.typ [g]=3");
        assertThat(passedOver.skipped())
                .containsExactly(
                        "Skipped line 4, which starts with # like a comment.",
                        "Skipped line 5, which starts with # like a comment.");
    }

    @Test
    void readsAHeaderOfTwoRowsAndMergedCells() {
        List<String> panels = read("""
                <table><tr><th rowspan=2>id<th colspan=2>Luminance<th>Weight
                <tr><th>min<th>typ<th>kg
                <tr><td colspan=4>Notebook panels
                <tr><td>a<td>200<td>250<td rowspan=2>0.3
                <tr><td>b<td>210<td>260</table>""");

        assertThat(panels)
                .containsExactly(
                        "a: optical.luminance.min [cd/m²]=200, optical.luminance.typ [cd/m²]=250, mechanical.weight.typ [kg]=0.3",
                        "b: optical.luminance.min [cd/m²]=210, optical.luminance.typ [cd/m²]=260, mechanical.weight.typ [kg]=0.3");
        assertThat(passedOver.skipped()).containsExactly("Skipped line 3, which is one merged cell.");
    }

    @Test
    void aColumnWithoutAHeadingIsReportedOnlyIfItHoldsSomething() {
        read("id,,,Weight,Price\na,,x,1,2");

        assertThat(passedOver.columns()).containsExactly("Price", "column 3");
    }

    private List<String> read(String file) {
        var panels = new ArrayList<String>();
        var tables = new SheetTables(
                null,
                new ImportErrors(),
                passedOver,
                (place, header, row) -> panels.add(header.facts().entrySet().stream()
                        .map(fact -> fact.getValue().header() + "=" + row.cell(fact.getKey()))
                        .collect(Collectors.joining(", ", header.cell(row, SheetHeader.Identity.ID) + ": ", ""))));
        SheetReader.visit(SheetSource.of(file), SheetHeader::isHeader, (name, hidden) -> tables);
        return panels;
    }
}
