package org.panelbase.app.partslist.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.panelbase.sheet.SheetSource;

class PartsListTest {
    /** A case starts with "=== name: what it asks". */
    static Stream<Arguments> lists() throws IOException {
        try (InputStream file = PartsListTest.class.getResourceAsStream("/partslist/lists.txt")) {
            return Stream.of(new String(file.readAllBytes(), StandardCharsets.UTF_8).split("(?m)^=== ", -1))
                    .skip(1)
                    .map(one -> Arguments.of((Object[]) one.split(": |\n", 3)));
        }
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("lists")
    void readsWhatAListAsks(String name, String asked, String text) {
        assertThat(Lists.asked(Lists.read(text))).isEqualTo(asked);
    }

    @Test
    void saysWhatItGuessedAndSkipped() {
        assertThat(Lists.read("Original,Candidate\nAB123,CD456").notes()).isEmpty();
        assertThat(Lists.read("AB123,CD456").notes())
                .singleElement()
                .asString()
                .contains("column A and column B", "judged both ways");
        assertThat(Lists.read("Kiosk refresh\n\nOriginal,Xyz,Qty\nAB123,CD456,1\n,,5")
                        .notes())
                .containsExactly(
                        "Originals were read from \"Original\", and candidates from \"Xyz\". Not used: Qty.",
                        "No part is named in line 5.",
                        "Line 1: Skipped, as no parts were found there.");
    }

    @Test
    void aPanelInACellThatWasNotReadIsMentioned() {
        assertThat(Lists.read("Original,Note\nAB123,try CD456 next").items())
                .singleElement()
                .extracting(ListItem::mentioned)
                .isEqualTo(List.of("cd456"));
    }

    @Test
    void eachPartTakesTheMakerOfItsOwnSide() {
        ListItem item = Lists.read("Maker,Model,New maker,New model\nOne,AB123,Two,CD456")
                .items()
                .get(0);

        assertThat(List.of(item.original().maker(), item.candidate().maker())).containsExactly("One", "Two");
    }

    @Test
    void readsEveryWorksheetAndItsMergedHeadings() throws IOException {
        var file = new ByteArrayOutputStream();
        try (var workbook = new Workbook(file, "Test", null)) {
            fill(workbook.newWorksheet("Cover"), "Project", "Panel", "Kiosk refresh 2027");
            var merged = workbook.newWorksheet("Kiosk");
            fill(
                    merged,
                    "Replacement list",
                    "Candidate,,Original,,",
                    "Maker,Model,Maker,Model,Qty",
                    "Acme,CD456,Acme,AB123,4",
                    "Acme,EF789,,,5");
            merged.range(0, 0, 0, 4).merge();
            merged.range(1, 0, 1, 1).merge();
            merged.range(1, 2, 1, 3).merge();
            merged.range(3, 3, 4, 3).merge();
            var hidden = workbook.newWorksheet("Old");
            hidden.setVisibilityState(org.dhatim.fastexcel.VisibilityState.HIDDEN);
            fill(hidden, "Original,Candidate", "EF789");
            hidden.formula(1, 1, "A1");
        }

        PartsList list = Lists.read(SheetSource.of(file.toByteArray()));

        assertThat(Lists.asked(list)).isEqualTo("AB123 > CD456; AB123 > EF789; EF789 > ");
        assertThat(list.items().get(2).candidate().problem()).startsWith("Cell B2 cannot be read.");
        assertThat(String.join("\n", list.notes()))
                .contains("Worksheet \"Old\", lines 1 to 2: The worksheet is hidden")
                .containsPattern("Worksheet \"Cover\", .*Skipped");
    }

    @Test
    void takesFiveThousandRowsAndNoMore() {
        String full = "Original\n" + "AB123\n".repeat(5000);

        assertThat(Lists.read(full).items())
                .hasSize(5000)
                .last()
                .extracting(ListItem::line)
                .isEqualTo(5001);
        assertThatThrownBy(() -> Lists.read(full + "AB123")).hasMessageContaining("more than 5,000 rows");
    }

    @Test
    void refusesAListWithoutPartsOrPastALimit() {
        assertThatThrownBy(() -> Lists.read("Original;Candidate\n")).hasMessageContaining("no parts");
        assertThatThrownBy(() -> Lists.read("AB123" + ",1".repeat(500))).hasMessageContaining("500 columns");
        String varied = IntStream.rangeClosed(0, 100_000)
                .mapToObj(cell -> cell + (cell % 100 == 99 ? "\n" : ","))
                .collect(Collectors.joining());
        assertThatThrownBy(() -> Lists.read(varied)).hasMessageContaining("100,000 different cells");
    }

    private static void fill(org.dhatim.fastexcel.Worksheet sheet, String... rows) {
        for (int row = 0; row < rows.length; row++) {
            String[] cells = rows[row].split(",", -1);
            for (int column = 0; column < cells.length; column++) {
                if (!cells[column].isEmpty()) {
                    sheet.value(row, column, cells[column]);
                }
            }
        }
    }
}
