package org.panelbase.datasheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.junit.jupiter.api.Test;
import org.panelbase.datasheet.layout.Place;

class OutlineDrawingTest {
    private static final String MECHANICAL = "2. Mechanical specifications\nWeight | 150 | g\n---\n";

    @Test
    void isOnThePageOfItsTitleAndNotInTheContents() {
        byte[] sheet = pdf(
                "Contents\n3. Outline drawing\n---\n" + MECHANICAL + "3. Outline drawing\n---\n4. Package drawing\n");

        assertThat(drawingIn(sheet).page()).isEqualTo(5);
    }

    @Test
    void withoutATitleItIsOnTheSidewaysPageOrInTheMechanicalChapter() throws IOException {
        byte[] upright = pdf(MECHANICAL + "Unmarked tolerances are 0.2 mm\n");
        var turned = new ByteArrayOutputStream();
        try (PDDocument document = Loader.loadPDF(upright)) {
            document.getPage(3).setRotation(90);
            document.save(turned);
        }

        assertThat(drawingIn(upright).page()).isEqualTo(3);
        assertThat(drawingIn(turned.toByteArray()).page()).isEqualTo(4);
    }

    @Test
    void aSheetMayHaveNone() {
        assertThat(drawingIn(pdf("2. Notes\nSee the outline drawing for the holes.\n")))
                .isNull();
    }

    private static byte[] pdf(String chapters) {
        return PdfWriter.write(MadeUpSheet.source(MadeUpSheet.COVER, chapters));
    }

    private static Place drawingIn(byte[] file) {
        return new DatasheetReader().read(file).drawing();
    }
}
