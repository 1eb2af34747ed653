package org.panelbase.datasheet.specs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.panelbase.datasheet.layout.Deadline;
import org.panelbase.datasheet.plain.TextPages;
import org.panelbase.datasheet.table.Datasheet;
import org.panelbase.datasheet.table.ParameterEntry;
import org.panelbase.text.wording.WordingEntry;

/** Runs the rows that stand beside each wording of a spec. A row is {@code Heading > Label | Symbol}. */
class WordingTest {
    static List<WordingEntry> wordings() {
        return Wording.entries();
    }

    @ParameterizedTest
    @MethodSource("wordings")
    void fitsItsRowsAndNotTheOthers(WordingEntry entry) {
        var wording = new Wording(entry);

        assertThat(entry.list("matches"))
                .as("rows that %s must match", entry)
                .isNotEmpty()
                .allMatch(row -> fits(wording, row));
        assertThat(entry.list("rejects"))
                .as("rows that %s must not match", entry)
                .isNotEmpty()
                .noneMatch(row -> fits(wording, row));
    }

    private static boolean fits(Wording wording, String example) {
        String[] parts = example.split(" > ", -1);
        String row = parts[parts.length - 1];
        String sheet =
                """
                1. %s

                | Item | Symbol | Min. | Typ. | Max. |
                | %s | 1 | 2 | 3 |
                """.formatted(parts.length > 1 ? parts[0] : "Characteristics", row.contains("|") ? row : row + " |");
        var deadline = new Deadline(Duration.ofMinutes(1));
        List<ParameterEntry> entries = Datasheet.of(TextPages.read(sheet.getBytes(UTF_8), deadline), deadline)
                .entries();
        assertThat(entries).as(example).hasSize(1);
        return wording.fit(entries.get(0), ModulePart.of(entries.get(0))).isPresent();
    }
}
