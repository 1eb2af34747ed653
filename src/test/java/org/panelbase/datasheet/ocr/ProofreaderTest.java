package org.panelbase.datasheet.ocr;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.panelbase.datasheet.layout.Cell;
import org.panelbase.datasheet.layout.Place;
import org.panelbase.datasheet.layout.Row;
import org.panelbase.text.wording.WordingEntry;

class ProofreaderTest {
    static List<WordingEntry> misreadings() {
        return Misreadings.ENTRIES;
    }

    @ParameterizedTest
    @MethodSource("misreadings")
    void aMisreadingCorrectsItsLinesAndLeavesTheOthers(WordingEntry entry) {
        assertThat(entry.list("corrects")).isNotEmpty().allSatisfy(pair -> {
            String[] sides = pair.split(" -> ", -1);
            assertThat(Misreadings.corrected(sides[0])).isEqualTo(sides[1]);
        });
        assertThat(entry.list("leaves"))
                .isNotEmpty()
                .allSatisfy(line -> assertThat(Misreadings.corrected(line)).isEqualTo(line));
    }

    /** Semicolons part the rows. */
    @ParameterizedTest
    @CsvSource(delimiterString = " -> ", textBlock = """
            5|RO; 6|Rl; 7|R2; 8|R3 -> 5|R0; 6|R1; 7|R2; 8|R3
            8|R3; 9|R4; 10|RS; 11|R6 -> 8|R3; 9|R4; 10|R5; 11|R6
            20|G7; 21|80; 22|B1; 23|B2 -> 20|G7; 21|B0; 22|B1; 23|B2
            3|Lane1_N; 4|GND; 5|LaneO_N -> 3|Lane1_N; 4|GND; 5|Lane0_N
            3|RXO1-; 4|GND; 5|RXOO0- -> 3|RXO1-; 4|GND; 5|RXO0-
            10|GND; 17|VDD; 12|VDD -> 10|GND; 11|VDD; 12|VDD
            |LEDK; 2|LEDA; 3|GND -> 1|LEDK; 2|LEDA; 3|GND
            VDD|3.0|33|3.6|V -> VDD|3.0|3.3|3.6|V
            VGL|-7.7|-7.0|6.3|V -> VGL|-7.7|-7.0|-6.3|V
            Left|70; Up|B0; Down|75 -> Left|70; Up|80; Down|75
            09|FF; OA|ID; 0B|4C -> 09|FF; 0A|1D; 0B|4C
            """)
    void corrects(String read, String meant) {
        assertThat(textOf(Proofreader.correct(rowsOf(read), row -> true))).isEqualTo(meant);
    }

    @ParameterizedTest
    @CsvSource({
        "9|R4; 10|R5; 11|RS; 12|GND",
        "Duty|0.5|50|100|%",
        "Rise|0.5|10|-|ms",
        "VDD|-0.3|-|4.0|V",
        "Swing|-5|0|5|V",
        "1|Weight; 5|Size; 3|Colour",
        "10|GND; 11|VDD; 15|NC; 16|NC"
    })
    void leaves(String printed) {
        assertThat(textOf(Proofreader.correct(rowsOf(printed), row -> true))).isEqualTo(printed);
    }

    @Test
    void rowsOfTextAreNeverTouched() {
        List<Row> rows = rowsOf("5|RO; 6|R1; 9|R2; 8|R3");

        assertThat(Proofreader.correct(rows, row -> false)).isEqualTo(rows);
    }

    private static List<Row> rowsOf(String table) {
        List<Row> rows = new ArrayList<>();
        for (String line : table.split("; ", -1)) {
            String[] texts = line.split("\\|", -1);
            List<Cell> cells = new ArrayList<>();
            for (int column = 0; column < texts.length; column++) {
                if (!texts[column].isEmpty()) {
                    cells.add(Cell.of(texts[column], column * 50, column * 50 + 50));
                }
            }
            rows.add(Row.of(cells, Row.Kind.RULED, new Place(1, null, null), rows.size(), rows.size() + 1));
        }
        return rows;
    }

    private static String textOf(List<Row> rows) {
        return rows.stream()
                .map(row -> row.cells().stream().map(Cell::text).collect(Collectors.joining("|")))
                .collect(Collectors.joining("; "));
    }
}
