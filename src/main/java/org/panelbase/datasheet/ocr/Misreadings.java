package org.panelbase.datasheet.ocr;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.panelbase.text.wording.Phrases;
import org.panelbase.text.wording.WordingEntry;

/** What Tesseract makes of units, signs and figures, from {@code wordings/pictures/misreadings.yaml}. */
final class Misreadings {
    private static final String FILE = "pictures/misreadings";

    static final List<WordingEntry> ENTRIES = WordingEntry.allIn(FILE, Set.of("any", "meant", "corrects", "leaves"));

    private record Misreading(Pattern read, String meant) {}

    private static final List<Misreading> ALL = ENTRIES.stream()
            .map(entry -> new Misreading(
                    Pattern.compile(Phrases.join(entry.list("any"), FILE, false)),
                    entry.text("meant").orElseThrow()))
            .toList();

    private Misreadings() {}

    /** Takes one line of a cell. */
    static String corrected(String line) {
        String corrected = line;
        for (Misreading misreading : ALL) {
            corrected = misreading.read().matcher(corrected).replaceAll(misreading.meant());
        }
        return corrected.isBlank() ? line : corrected;
    }
}
