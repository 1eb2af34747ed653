package org.panelbase.datasheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.panelbase.datasheet.Score.Tally;
import org.panelbase.datasheet.draft.Draft;
import org.panelbase.datasheet.ocr.Tesseract;
import org.panelbase.testing.InTheBackground;
import org.panelbase.testing.RealSamples;

/** Scores the reader on makers' own sheets, and prints the figures that docs/datasheets.md quotes. */
@InTheBackground
class RealDatasheetsTest {
    private static final String HARDER = "datasheets/harder";

    @Test
    void readsNearlyAllOfThePdfs() throws IOException {
        assertReads(score("datasheets", ".pdf", null), 0.97, 0);
    }

    @Test
    void readsAllOfTheTextConversions() throws IOException {
        assertReads(score("datasheets", ".txt", null), 1, 0);
    }

    @Test
    void readsTheTextOfTheHarderPdfs() throws IOException {
        assertReads(score(HARDER, ".pdf", null), 0.8, 0.01);
    }

    @Test
    void readsThePicturesOfTheHarderPdfsToo() throws IOException {
        assertReads(score(HARDER, ".pdf", Scans.tesseract()), 0.95, 0.01);
    }

    private static void assertReads(Score score, double leastRight, double mostWrong) {
        for (Tally tally : List.of(score.values, score.pins, score.edids)) {
            assertThat(tally.wrongButCertain).isEmpty();
            assertThat(tally.wrong).hasSizeLessThanOrEqualTo((int) (tally.total() * mostWrong));
            assertThat(tally.right).as("missing %s", tally.missing).isGreaterThanOrEqualTo((int)
                    Math.ceil(tally.total() * leastRight));
        }
    }

    private static Score score(String folder, String extension, @Nullable Tesseract ocr) throws IOException {
        var score = new Score(folder.equals(HARDER));
        try (Stream<Path> files = Files.list(RealSamples.path(folder))) {
            List<Path> sheets =
                    files.filter(file -> file.toString().endsWith(extension)).toList();
            List<Draft> drafts =
                    sheets.parallelStream().map(sheet -> read(sheet, ocr)).toList();
            for (int index = 0; index < sheets.size(); index++) {
                score.add(sheets.get(index), drafts.get(index));
            }
        }
        System.out.printf("%s/*%s %s OCR: %s%n", folder, extension, ocr != null ? "with" : "without", score);
        assertThat(score.values.total()).isPositive();
        return score;
    }

    /** As a draft is read, so that the figures do not depend on the machine's speed. A reader takes one at a time. */
    private static Draft read(Path sheet, @Nullable Tesseract ocr) {
        try {
            return new DatasheetReader(ocr).read(Files.readAllBytes(sheet), (done, total) -> {});
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
