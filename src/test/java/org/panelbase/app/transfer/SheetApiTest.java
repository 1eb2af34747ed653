package org.panelbase.app.transfer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.panelbase.app.transfer.Transfers.importFile;
import static org.panelbase.app.transfer.Transfers.stored;

import io.quarkus.test.junit.QuarkusTest;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.panelbase.panel.Lifecycle;
import org.panelbase.panel.Panel;
import org.panelbase.panel.Procurement;
import org.panelbase.sheet.SheetFormat;
import org.panelbase.sheet.SheetReader;
import org.panelbase.sheet.SheetRow;
import org.panelbase.sheet.SheetSource;
import org.panelbase.spec.Spec;
import org.panelbase.spec.SpecValue;
import org.panelbase.testing.Api;

@QuarkusTest
class SheetApiTest {
    @ParameterizedTest
    @EnumSource
    void anUneditedSheetChangesNothing(SheetFormat format) {
        SpecValue formula = SpecValue.ofText("=1+1").withCondition("-20 °C;\n\"cold\"");
        Api.store(Api.copyOf(Api.EDP_30).spec(Spec.SURFACE, formula).build());

        importFile(Api.anonymous().get("/export." + format.code()).asByteArray())
                .statusCode(200)
                .body("updated", equalTo(0))
                .body("created", equalTo(0));
    }

    @ParameterizedTest
    @EnumSource
    void exportsWhatASearchFinds(SheetFormat format) {
        List<SheetRow> rows = rows(Api.anonymous()
                .queryParam("q", "AUO B156H")
                .queryParam("filter", "interface.type=LVDS")
                .get("/export." + format.code())
                .asByteArray());

        assertThat(rows).extracting(row -> row.cell(0)).containsExactly("id", Api.LVDS_40);
        assertThat(rows.get(1).cell(rows.get(0).cells().indexOf("environment.storage-temperature.min [°C]")))
                .isEqualTo("-20");
    }

    @ParameterizedTest
    @EnumSource
    void exportsAComparison(SheetFormat format) {
        byte[] file = Api.anonymous()
                .queryParam("panels", Api.EDP_40 + "," + Api.LVDS_40)
                .get("/comparison." + format.code())
                .asByteArray();

        assertThat(rows(file))
                .extracting(SheetRow::cells)
                .contains(List.of(
                        "Optical", "Contrast ratio", "optical.contrast", "yes", "800 (min 700)", "400 (min 300)"));
    }

    @Test
    void anEditedSheetUpdatesItsCellsAndKeepsTheRest() {
        Panel before = Api.copyOf(Api.EDP_30).build();
        Api.store(before);
        String sheet =
                "Checked in März\n\nID;Mechanical.Weight.Max (kg);optical.luminance.max;Lifecycle;Last order date;Aliases;Buyer\n"
                        + before.id() + ";0,27;;Last-time buy;31.03.2027;\"P-1; P-2\";Kim\n";

        importFile(sheet.getBytes(StandardCharsets.ISO_8859_1))
                .statusCode(200)
                .body("ignoredColumns", contains("Buyer"));

        Panel after = stored(before.id());
        assertThat(after.spec(Spec.WEIGHT).describe()).isEqualTo("max 270 g");
        assertThat(after.spec(Spec.LUMINANCE).describe()).isEqualTo("250 cd/m² (min 215)");
        assertThat(after.procurement())
                .isEqualTo(new Procurement(Lifecycle.LAST_TIME_BUY, LocalDate.of(2027, 3, 31), List.of("P-1", "P-2")));
        assertThat(after.connectors()).isEqualTo(before.connectors());
    }

    @Test
    void aNewRowMakesAPanel() {
        String model = Api.uniqueModel();

        importFile("manufacturer,model,interface.type,optical.luminance\nTest," + model + ",edp,350")
                .body("created", equalTo(1));

        assertThat(stored("test-" + model).spec(Spec.INTERFACE_TYPE).text()).isEqualTo("eDP");
    }

    @Test
    void anOldSheetKeepsOthersEditsAndRefusesToOverwriteThem() {
        String id = Api.store(Api.copyOf(Api.EDP_30).build());
        String start = "id,revision,mechanical.weight.max,optical.contrast.typ\n" + id + ",1,";
        importFile(start + "255,800").statusCode(200);

        importFile(start + "260,900").statusCode(200);
        importFile(start + "250,900").statusCode(422).body("detail", containsString("changed this to \"255\""));

        assertThat(stored(id).spec(Spec.WEIGHT).max()).isEqualByComparingTo("255");
        assertThat(stored(id).spec(Spec.CONTRAST).typ()).isEqualByComparingTo("900");
    }

    @Test
    void namesTheLineAndColumnOfEachFault() {
        importFile("id;mechanical.weight.max;last-order-date\n" + Api.EDP_30 + ";1,035;01/02/2027\nno-such;;\n"
                        + Api.EDP_40 + ";1;;surplus")
                .statusCode(422)
                .body(
                        "errors.field",
                        contains(
                                "line 2, mechanical.weight.max [g]",
                                "line 2, last-order-date",
                                "line 3, id",
                                "line 4"));
        importFile("id,optical.luminanse.typ\n" + Api.EDP_30 + ",1")
                .statusCode(422)
                .body("detail", containsString("Did you mean optical.luminance"));
    }

    @Test
    void readsEveryVisibleWorksheetThatHasTheHeaderAndSaysWhatItSkipped() throws IOException {
        String first = Api.store(Api.copyOf(Api.EDP_30).build());
        String second = Api.store(Api.copyOf(Api.EDP_30).build());
        var file = new ByteArrayOutputStream();
        try (var workbook = new Workbook(file, "Test", null)) {
            workbook.newWorksheet("Cover").value(0, 0, "Read me");
            Worksheet light = weights(workbook, "Light", first);
            light.value(1, 1, 0.375);
            light.style(1, 1).format("0.0\" kg\"").set();
            weights(workbook, "Heavy", second).value(1, 1, 900);
            weights(workbook, "Old", first).setVisibilityState(VisibilityState.HIDDEN);
        }

        importFile(file.toByteArray())
                .statusCode(200)
                .body("changes.worksheet", contains("Light", "Heavy"))
                .body("skipped", contains(containsString("\"Cover\""), containsString("\"Old\", which is hidden")));

        assertThat(stored(first).spec(Spec.WEIGHT).max()).isEqualByComparingTo("375");
        assertThat(stored(second).spec(Spec.WEIGHT).max()).isEqualByComparingTo("900");
    }

    @Test
    void aFormulaWithoutAResultDeletesNothing() throws IOException {
        var file = new ByteArrayOutputStream();
        try (var workbook = new Workbook(file, "Test", null)) {
            workbook.newWorksheet("Cover").value(0, 0, "Read me");
            weights(workbook, "Panels", Api.EDP_30).formula(1, 1, "370+5");
        }

        importFile(file.toByteArray())
                .statusCode(422)
                .body("errors.field", contains("line 2 of \"Panels\", mechanical.weight.max [g]"))
                .body("detail", containsString("B2 cannot be read. The cell holds a formula"));
    }

    @Test
    void anotherSpellingOfANameMakesNoDuplicate() {
        String model = Api.uniqueModel();
        String fullWidth = model.chars()
                .mapToObj(letter -> Character.toString(letter + 'Ａ' - 'A'))
                .collect(Collectors.joining());
        importFile("Maker,Model\nIVO," + model + "\nInfoVision," + model)
                .statusCode(422)
                .body("detail", containsString("also on line 2"));
        importFile("Maker,Model\nＩＶＯ," + fullWidth).body("created", equalTo(1));

        for (String name : List.of("InfoVision," + model, "Infovision Optoelectronics Co.," + fullWidth)) {
            importFile("Maker,Model\n" + name).body("unchanged", equalTo(1));
        }
        assertThat(stored("ivo-" + model).model()).isEqualTo(model);
        Api.admin().delete("/panels/{id}", "ivo-" + model);
    }

    private static Worksheet weights(Workbook workbook, String name, String id) {
        Worksheet sheet = workbook.newWorksheet(name);
        sheet.value(0, 0, "id");
        sheet.value(0, 1, "Weight max");
        sheet.value(1, 0, id);
        return sheet;
    }

    private static List<SheetRow> rows(byte[] file) {
        return SheetReader.rows(SheetSource.of(file), row -> false, 500);
    }
}
