package org.panelbase.datasheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.panelbase.datasheet.Scans.Flaw;
import org.panelbase.datasheet.draft.Draft;
import org.panelbase.datasheet.draft.DraftFinding;
import org.panelbase.datasheet.draft.Field;
import org.panelbase.datasheet.layout.Unreadable;
import org.panelbase.datasheet.ocr.Tesseract;
import org.panelbase.panel.Panel;
import org.panelbase.pinout.Pin;
import org.panelbase.spec.Spec;
import org.panelbase.testing.InTheBackground;
import org.panelbase.text.BadInput;

@InTheBackground
class PicturesTest {
    private static final String GENERAL = """
            Model Name: EX070WV-T10
            1. General Specifications
            Item | Specification | Unit
            Active area | 154.08 (H) x 85.92 (V) | mm
            Number of pixels | 800 x RGB x 480 | pixel
            Outline dimension | 164.9 (H) x 100.0 (V) x 5.7 (D) | mm
            Luminance | 350 | cd/m2
            """;
    private static final String ELECTRICAL_HEADING = "2. Electrical Characteristics\n";
    private static final String ELECTRICAL = """
            Parameter | Symbol | Min. | Typ. | Max. | Unit
            Power supply voltage | VDD | 3.0 | 3.3 | 3.6 | V
            Gate on voltage | VGH | 15.3 | 16.0 | 16.7 | V
            Gate off voltage | VGL | -7.7 | -7.0 | -6.3 | V
            """;
    private static final String PINS = """
            3. Pin Assignment
            Pin | Symbol | Description
            1 | LEDK | Backlight cathode
            2 | LEDA | Backlight anode
            3 | GND | Ground
            4 | VDD | Power supply
            5 | R0 | Red data
            6 | R1 | Red data
            7 | G0 | Green data
            8 | G1 | Green data
            9 | B0 | Blue data
            10 | B1 | Blue data
            11 | DE | Data enable
            12 | GND | Ground
            """;
    private static final String TEXT = GENERAL + ELECTRICAL_HEADING + ELECTRICAL + PINS;
    private static final ReadingProgress UNHEARD = (done, total) -> {};

    private final DatasheetReader withoutOcr = new DatasheetReader();

    @Test
    void aWholeScanGivesItsPinsAndItsEdidWithProgressAndNothingCertain() {
        Panel printed = withoutOcr.read(SampleDatasheet.pdf()).panel();
        List<Integer> reached = new ArrayList<>();

        Draft draft = withOcr().read(Scans.of(SampleDatasheet.pdf()), (done, total) -> reached.add(done));

        assertThat(draft.panel().name()).isEqualTo(printed.name());
        assertThat(symbols(draft.panel())).isEqualTo(symbols(printed));
        assertThat(draft.panel().edid()).isEqualTo(printed.edid());
        assertThat(printed.specs().keySet())
                .filteredOn(spec -> !draft.panel().spec(spec).saysTheSameAs(printed.spec(spec)))
                .hasSizeLessThanOrEqualTo(printed.specs().size() / 20);
        assertThat(draft.fields()).isNotEmpty().noneMatch(Field::certain);
        assertThat(unread(draft)).isEmpty();
        assertThat(reached).startsWith(0, 1, 2).hasSize(withoutOcr.pageCount(SampleDatasheet.pdf()) + 1);
    }

    @ParameterizedTest
    @EnumSource(Flaw.class)
    void aScanThatIsNotStraight(Flaw flaw) {
        assertReadsAsText(Scans.of(PdfWriter.write(TEXT), flaw));
    }

    @Test
    void aScanOfTablesWithoutLines() {
        assertReadsAsText(Scans.of(
                PdfWriter.write(TEXT, PdfWriter.Style.NO_HORIZONTAL_RULES, PdfWriter.Style.NO_VERTICAL_RULES)));
    }

    @Test
    void aScanOfTablesWithDashedLines() {
        assertReadsAsText(Scans.of(PdfWriter.write(TEXT, PdfWriter.Style.DASHED_RULES)));
    }

    @Test
    void lettersThatAreDrawnAsOutlines() {
        assertReadsAsText(PdfWriter.write(TEXT, PdfWriter.Style.OUTLINED));
    }

    @Test
    void aTextLayerThatIsGibberish() {
        byte[] sheet = PdfWriter.write(TEXT, PdfWriter.Style.GIBBERISH);

        assertThatThrownBy(() -> withoutOcr.read(sheet)).hasMessageContaining("gibberish");
        assertReadsAsText(sheet);
    }

    @Test
    void aTableUnderItsHeadingFillsTheGapsAndChangesNothingElse() {
        byte[] sheet = withPicture(ELECTRICAL + "Luminance | L | 400 | 500 | - | cd/m2\n");
        Draft text = withoutOcr.read(sheet);

        Draft draft = withOcr().read(sheet, UNHEARD);

        assertThat(draft.panel().spec(Spec.GATE_OFF_VOLTAGE).describe()).isEqualTo("-7.7 to -6.3 V (typ -7)");
        Field added = draft.field(Spec.GATE_OFF_VOLTAGE.path()).orElseThrow();
        assertThat(added.doubt()).contains("OCR");
        assertThat(added.place().page()).isEqualTo(2);
        assertThat(draft.panel().specs()).containsAllEntriesOf(text.panel().specs());
        assertThat(draft.fields()).containsAll(text.fields());
        assertThat(draft.fields()).filteredOn(Field::certain).isSubsetOf(text.fields());
        assertThat(unread(draft)).isEmpty();
    }

    @Test
    void theRestOfAPinTableIsAddedToThePinsOfTheText() {
        String source = GENERAL + PINS.replace("9 | B0", "---\nPin | Symbol | Description\n9 | B0");

        Draft draft = withOcr().read(Scans.ofPages(PdfWriter.write(source), page -> page == 2), UNHEARD);

        assertThat(symbols(draft.panel())).endsWith("8 G1", "9 B0", "10 B1", "11 DE", "12 GND");
        assertThat(draft.field("connectors[0].pins[7]").orElseThrow().certain()).isTrue();
        assertThat(draft.field("connectors[0].pins[8]").orElseThrow().certain()).isFalse();
    }

    @Test
    void withoutTesseractThePageOfThePictureIsNamed() {
        assertThat(unread(withoutOcr.read(withPicture(ELECTRICAL))))
                .singleElement()
                .asString()
                .contains("on page 2,", "without Tesseract");
    }

    @Test
    void aPictureUnderAHeadingThatLacksNothingIsNeitherReadNorNamed(@TempDir Path folder) throws IOException {
        byte[] sheet = Scans.pasted(
                PdfWriter.write(GENERAL + PINS + "---\n" + ELECTRICAL_HEADING + ELECTRICAL + "---\n8. Packing\n"),
                3,
                PdfWriter.write(ELECTRICAL));

        assertThat(unread(new DatasheetReader(program(folder, "exit 1")).read(sheet)))
                .isEmpty();
    }

    @Test
    void aPictureOnPageAfterPageIsALogo() {
        byte[] sheet = PdfWriter.write(
                GENERAL + PINS + ("---\n" + ELECTRICAL_HEADING + "The figures are to be decided.\n").repeat(3));
        for (int page = 2; page <= 4; page++) {
            sheet = Scans.pasted(sheet, page, PdfWriter.write("Example Display"));
        }

        assertThat(unread(withoutOcr.read(sheet))).isEmpty();
    }

    @Test
    void whenTimeRunsOutTheProgramIsKilledAndThePageIsNamed(@TempDir Path folder) throws IOException {
        Path started = folder.resolve("started");
        var slow = program(folder, "echo \"$$\" > '%1$s'; pwd >> '%1$s'; exec sleep 600".formatted(started));
        byte[] sheet = withPicture(ELECTRICAL);
        withoutOcr.read(sheet);
        withoutOcr.render(sheet, 2);

        Draft draft = new DatasheetReader(1, Duration.ofSeconds(8), slow).read(sheet);

        assertThat(draft.panel().spec(Spec.LUMINANCE).hasNumber()).isTrue();
        assertThat(unread(draft)).singleElement().asString().contains("on page 2,", "ran out", "Drafts");
        List<String> run = Files.readAllLines(started);
        assertThat(ProcessHandle.of(Long.parseLong(run.get(0)))).isEmpty();
        assertThat(Path.of(run.get(1))).doesNotExist();
    }

    @Test
    void aScanThatIsTooLongForARequestIsSentToTheDrafts(@TempDir Path folder) throws IOException {
        var reader = new DatasheetReader(1, Duration.ofSeconds(3), program(folder, "exec sleep 600"));
        byte[] scan = Scans.of(PdfWriter.write(TEXT));
        withoutOcr.read(PdfWriter.write(TEXT));

        assertThatThrownBy(() -> reader.read(scan))
                .hasMessageContaining("Drafts")
                .isInstanceOfSatisfying(
                        Unreadable.class, refusal -> assertThat(refusal.why()).isEqualTo(Unreadable.Cause.SCAN));
    }

    @Test
    void aProgramThatFailsIsQuotedAndTheTextIsKept(@TempDir Path folder) throws IOException {
        var broken = program(folder, "echo \"No language with $OMP_THREAD_LIMIT thread\" >&2; exit 3");

        Draft draft = new DatasheetReader(broken).read(withPicture(ELECTRICAL), UNHEARD);

        assertThat(draft.panel().model()).isEqualTo("EX070WV-T10");
        assertThat(unread(draft)).singleElement().asString().contains("status 3", "No language with 1 thread");
    }

    @Test
    void anExceptionFromTheProgressComesOut(@TempDir Path folder) throws IOException {
        var reader = new DatasheetReader(program(folder, "exit 1"));
        var discarded = new IllegalStateException("discarded");
        byte[] scan = Scans.of(PdfWriter.write(TEXT));

        assertThatThrownBy(() -> reader.read(scan, (done, total) -> {
                    if (done == 1) {
                        throw discarded;
                    }
                }))
                .isSameAs(discarded);
    }

    @Test
    void theSettingTurnsItOffOrMustNameAProgram(@TempDir Path folder) {
        assertThat(Tesseract.find("off")).isEmpty();
        assertThat(withoutOcr.readsPictures()).isFalse();
        assertThatThrownBy(() -> Tesseract.find(folder.resolve("none").toString()))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("none is not a program");
    }

    private void assertReadsAsText(byte[] sheet) {
        Panel printed = withoutOcr.read(PdfWriter.write(TEXT)).panel();

        Panel read = withOcr().read(sheet, UNHEARD).panel();

        assertThat(symbols(read)).isEqualTo(symbols(printed));
        assertThat(printed.specs())
                .allSatisfy((spec, value) ->
                        assertThat(read.spec(spec).describe()).as(spec.key()).isEqualTo(value.describe()));
    }

    private static DatasheetReader withOcr() {
        return new DatasheetReader(Scans.tesseract());
    }

    /** The electrical table is a picture on page 2, under a heading and a sentence of text. */
    private static byte[] withPicture(String table) {
        String heading =
                "---\n4. Electrical Characteristics\nThe figures hold at room temperature and the usual supply.";
        return Scans.pasted(PdfWriter.write(GENERAL + PINS + heading), 2, PdfWriter.write(table));
    }

    private static Tesseract program(Path folder, String script) throws IOException {
        Path file = Files.writeString(folder.resolve("tesseract"), "#!/bin/sh\n" + script + "\n");
        assertThat(file.toFile().setExecutable(true)).isTrue();
        return Tesseract.find(file.toString()).orElseThrow();
    }

    private static List<String> symbols(Panel panel) {
        List<Pin> pins = panel.mainConnector().orElseThrow().pins();
        return pins.stream().map(pin -> pin.number() + " " + pin.symbol()).toList();
    }

    private static List<String> unread(Draft draft) {
        return draft.findings().stream()
                .filter(finding -> finding.code() == DraftFinding.Code.PAGES_UNREAD)
                .map(DraftFinding::message)
                .toList();
    }
}
