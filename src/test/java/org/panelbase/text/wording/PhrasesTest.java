package org.panelbase.text.wording;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.panelbase.datasheet.layout.Printed;

/** Runs the rows that stand beside each phrase in the wordings. */
class PhrasesTest {
    private static final Path WORDINGS = Path.of("src/main/resources/wordings");

    static List<WordingEntry> phrases() throws IOException {
        try (Stream<Path> files = Files.list(WORDINGS)) {
            return files.filter(Files::isRegularFile)
                    .map(file -> file.getFileName().toString().replace(".yaml", ""))
                    .flatMap(file -> Phrases.allIn(file).stream())
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("phrases")
    void findsItsRowsAndNotTheOthers(WordingEntry phrase) {
        Pattern pattern = Phrases.named(phrase.toString());

        assertThat(phrase.list("matches"))
                .as("rows that %s must match", phrase)
                .isNotEmpty()
                .allMatch(row -> pattern.matcher(asRead(phrase, row)).find());
        assertThat(phrase.list("rejects"))
                .as("rows that %s must not match", phrase)
                .isNotEmpty()
                .noneMatch(row -> pattern.matcher(asRead(phrase, row)).find());
    }

    @Test
    void everyPhraseIsUsed() throws IOException {
        String code = textUnder(Path.of("src/main/java/org/panelbase"));
        String wordings = textUnder(WORDINGS);

        assertThat(phrases())
                .filteredOn(phrase -> !code.contains('"' + phrase.toString() + '"')
                        && !wordings.contains("{" + phrase + "}")
                        && !wordings.contains("{" + phrase.name() + "}"))
                .isEmpty();
    }

    private static String asRead(WordingEntry phrase, String row) {
        return phrase.flag("cased") ? Printed.fold(row) : Printed.words(Printed.fold(row));
    }

    private static String textUnder(Path folder) throws IOException {
        var text = new StringBuilder();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                text.append(Files.readString(file));
            }
        }
        return text.toString();
    }
}
