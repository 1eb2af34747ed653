package org.panelbase.datasheet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.DeflaterOutputStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.encryption.AccessPermission;
import org.apache.pdfbox.pdmodel.encryption.StandardProtectionPolicy;
import org.junit.jupiter.api.Test;
import org.panelbase.datasheet.layout.Limits;
import org.panelbase.datasheet.layout.Unreadable;
import org.panelbase.datasheet.layout.Unreadable.Cause;
import org.panelbase.testing.InTheBackground;
import org.panelbase.text.BadInput;

@InTheBackground
class BadFilesTest {
    private static final int MEGABYTE = 1 << 20;

    private final DatasheetReader reader = new DatasheetReader();

    @Test
    void aScan() {
        assertRefused(PdfWriter.write("Page 1\n---\n---\n"), Cause.SCAN, "pictures without text");
    }

    @Test
    void aGibberishTextLayer() {
        var random = new Random(1);
        String page = IntStream.range(0, 20)
                .mapToObj(line -> random.ints(60, 0xC0, 0xFF)
                        .mapToObj(Character::toString)
                        .collect(Collectors.joining()))
                .collect(Collectors.joining("\n"));

        assertRefused(PdfWriter.write(page), Cause.GIBBERISH, "OCR");
    }

    @Test
    void aPassword() throws IOException {
        assertRefused(encrypted("secret"), Cause.PASSWORD, "needs a password");
    }

    @Test
    void anEmptyPasswordOpens() throws IOException {
        assertThat(reader.read(encrypted("")).panel().model()).isEqualTo(SampleDatasheet.MODEL);
    }

    @Test
    void aChipsDatasheet() {
        String chip = """
                EX8302 step-down converter for LCD panels
                1. Electrical Characteristics
                Parameter | Symbol | Min | Typ | Max | Unit
                Supply voltage | VDD | 3.0 | 3.3 | 3.6 | V
                Operating temperature | TOP | -40 | - | 85 | °C
                """;

        assertRefused(PdfWriter.write(chip), Cause.NOT_A_DATASHEET, "does not read as a panel datasheet");
    }

    @Test
    void anEmptyFile() {
        assertRefused(new byte[0], Cause.FORMAT, "empty");
    }

    @Test
    void aPicture() {
        assertRefused(reader.render(SampleDatasheet.pdf(), 1).png(), Cause.FORMAT, "neither a PDF nor text");
    }

    @Test
    void aTextWhoseCodePageCannotBeToldIsNotReadButCanStillBeShown() {
        byte[] text = "Resolution 1920 x 1080\nLuminance 300 cd/m2\n1 VDD 电源电压".getBytes(Charset.forName("GBK"));

        assertRefused(text, Cause.FORMAT, "Save it as UTF-8");
        assertThat(DatasheetReader.lines(text)).hasSize(3).startsWith("Resolution 1920 x 1080");
    }

    @Test
    void aPdfThatIsCutShort() {
        assertRefused(Arrays.copyOf(SampleDatasheet.pdf(), 300), Cause.DAMAGED, "cut short");
    }

    @Test
    void damageAnywhereGivesADraftOrAMessage() {
        var random = new Random(7);
        for (byte[] sound : List.of(
                SampleDatasheet.pdf(),
                Rendering.HTML.of(SampleDatasheet.source()),
                Rendering.MARKDOWN.of(SampleDatasheet.source()))) {
            for (int round = 0; round < 15; round++) {
                byte[] damaged = sound.clone();
                random.ints(1 + round * 10, 0, damaged.length)
                        .forEach(at -> damaged[at] = sound[random.nextInt(sound.length)]);
                try {
                    assertThat(reader.read(damaged).fields()).isNotEmpty();
                } catch (Unreadable refusal) {
                    assertThat(refusal.why()).isNotEqualTo(Cause.PASSWORD);
                }
            }
        }
    }

    @Test
    void tooManyPages() {
        assertRefused(PdfWriter.write("---\n".repeat(Limits.PAGES)), Cause.LIMIT, "301 pages");
    }

    @Test
    void tooManyBytes() {
        assertThatThrownBy(() -> reader.read(new ByteArrayInputStream(new byte[Limits.BYTES + 1])))
                .hasMessageContaining("larger than 50 MB");
    }

    @Test
    void tooMuchText() {
        assertRefused("a\n".repeat(Limits.ROWS + 1).getBytes(UTF_8), Cause.LIMIT, "more text");
    }

    @Test
    void aStreamThatUnpacksWithoutEnd() throws IOException {
        assertRefused(pageOf(" ", 60, 1), Cause.LIMIT, "unpacks to more than");
    }

    @Test
    void manyStreamsThatAreTooLargeTogether() throws IOException {
        assertRefused(pageOf(" ", 20, 40), Cause.LIMIT, "unpacks to more than");
    }

    @Test
    void operandsWithoutEnd() throws IOException {
        assertRefused(pageOf("1.5 ", 20, 1), Cause.LIMIT, "too intricate");
    }

    @Test
    void aFileThatTakesTooLong() {
        assertThatThrownBy(() -> new DatasheetReader(1, Duration.ZERO).read(SampleDatasheet.pdf()))
                .isInstanceOf(Unreadable.class)
                .hasMessageContaining("takes more than 0 seconds");
    }

    @Test
    void noTurnToBeHad() {
        assertThatThrownBy(() -> new DatasheetReader(0, Duration.ZERO).read(SampleDatasheet.pdf()))
                .isInstanceOfSatisfying(
                        BadInput.class, refusal -> assertThat(refusal.reason()).isEqualTo(BadInput.Reason.BUSY));
    }

    private void assertRefused(byte[] file, Cause cause, String message) {
        assertThatThrownBy(() -> reader.read(file))
                .hasMessageContaining(message)
                .isInstanceOfSatisfying(
                        Unreadable.class, refusal -> assertThat(refusal.why()).isEqualTo(cause));
    }

    private static byte[] encrypted(String password) throws IOException {
        try (PDDocument document = Loader.loadPDF(SampleDatasheet.pdf())) {
            var policy = new StandardProtectionPolicy("owner", password, new AccessPermission(0));
            policy.setEncryptionKeyLength(128);
            document.protect(policy);
            return bytesOf(document);
        }
    }

    private static byte[] pageOf(String repeated, int megabytes, int streams) throws IOException {
        try (var document = new PDDocument()) {
            var content = new PDStream(document);
            byte[] block = repeated.repeat(MEGABYTE / repeated.length()).getBytes(UTF_8);
            try (var out = new DeflaterOutputStream(content.getCOSObject().createRawOutputStream())) {
                for (int written = 0; written < megabytes; written++) {
                    out.write(block);
                }
            }
            content.getCOSObject().setItem(COSName.FILTER, COSName.FLATE_DECODE);
            var page = new PDPage();
            page.setContents(Collections.nCopies(streams, content));
            document.addPage(page);
            return bytesOf(document);
        }
    }

    private static byte[] bytesOf(PDDocument document) throws IOException {
        var bytes = new ByteArrayOutputStream();
        document.save(bytes);
        return bytes.toByteArray();
    }
}
