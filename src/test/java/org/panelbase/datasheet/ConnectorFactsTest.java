package org.panelbase.datasheet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.panelbase.datasheet.MadeUpSheet.isCertain;

import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.panelbase.datasheet.draft.Draft;
import org.panelbase.datasheet.draft.DraftFinding;
import org.panelbase.datasheet.draft.Essentials;
import org.panelbase.pinout.Connector;

class ConnectorFactsTest {
    private static final String CHAPTER = "2. Pin assignment\n";
    private static final String TABLE = """
            Pin No. | Symbol | Description
            1 | LEDA | Anode
            2 | LEDK | Cathode
            3 | VDD | Logic supply
            4-9 | R0-R5 | Red
            10-30 | GND | Ground
            """;
    private static final String WITH_DRIVER =
            TABLE.replace("LEDA | Anode", "VLED | Driver supply").replace("LEDK | Cathode", "LED_EN | Enable");
    private static final String LED_TABLE = """
            Pin No. | Symbol | Description
            1-2 | LED+ | Anode
            3-6 | LED- | Cathode
            """;

    /** The facts are the maker, part, mate, pitch, form and contact side. A slash pair starts a new line. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            Connector: QS050-L30B-C10 (UJU) // Mating connector: FI-X30HL (JAE); UJU QS050-L30B-C10 FI-X30HL - - -
            Module side connector: QS100-30S-H23 // User side connector: QP100-30H; - QS100-30S-H23 QP100-30H - - -
            Mating connector: QP100-30H, panel side: QS100-30S-H23; - QS100-30S-H23 QP100-30H - - -
            Receiver: QR8834A-30, connector: QS100-30S-H23; - QS100-30S-H23 - - - -
            Mating connector // QP100-30H or equivalent; - - QP100-30H - - -
            Connectors: QL19-14P-1H and QS100-30S-H23; - QS100-30S-H23 - - - -
            LED connector: QL19-06P-1H; - - - - - -
            FPC connector, 0.5 mm pitch, top contact; - - - 0.5 FLAT_CABLE TOP
            30-pin FPC, pitch: 0.3mm, dual contact; - - - 0.3 FLAT_CABLE BOTH
            推荐连接器: QF05-30S-0.5SH 下接; - - QF05-30S-0.5SH - FLAT_CABLE BOTTOM
            FPC connector: DF40C-30DP-0.4V; - DF40C-30DP-0.4V - - PLUG -
            The outline is without the FPC. Pixel pitch 0.25 mm; - - - - - -
            """)
    void readsTheLinesBeforeTheTable(String lines, String facts) {
        assertThat(facts(MadeUpSheet.with(CHAPTER + lines.replace(" // ", "\n") + "\n" + TABLE), 0))
                .isEqualTo(facts);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            P0.5x(30-1)=14.5 // STIFFENER; - - - 0.5 FLAT_CABLE -
            29*P1.0=29.00 // Contact side; - - - 1 FLAT_CABLE -
            P0.5x(40-1)=19.5 // STIFFENER; - - - - - -
            P0.5x(30-1)=19.5 // STIFFENER; - - - - - -
            I-PEX 20455-030E-12; I-PEX 20455-030E-12 - - - -
            20453-230T-01; - - 20453-230T-01 - - -
            I-PEX 20455-040E-12; - - - - - -
            2. I/F CONNECTOR: QS050-L30B-C10; - QS050-L30B-C10 - - - -
            FH12-30S-0.5SH; - - FH12-30S-0.5SH - FLAT_CABLE -
            """)
    void readsADrawingWhereItsCountIsTheTables(String lines, String facts) {
        String drawing = "---\n3. Outline drawing\n" + lines.replace(" // ", "\n") + "\n";

        assertThat(facts(MadeUpSheet.with(CHAPTER + TABLE + drawing), 0)).isEqualTo(facts);
    }

    @ParameterizedTest
    @EnumSource(names = {"RULED", "HTML", "MARKDOWN"})
    void readsANotesColumnAndKeepsItOutOfTheDescriptions(Rendering rendering) {
        Draft draft = MadeUpSheet.with(MadeUpSheet.COVER, CHAPTER + """
                Pin | Symbol | Description | Notes
                1 | GND | Ground | [Interface chip] // QR0617-30A // [Connector] // QT103-30S-HF15, LSM // [Mating connector] // QP-X30C2L
                2 | VDD | Logic supply | ^
                3-8 | R0-R5 | Red | ^
                9-30 | GND | Ground | ^
                """, rendering);

        assertThat(facts(draft, 0)).isEqualTo("LSM QT103-30S-HF15 QP-X30C2L - - -");
        assertThat(draft.panel().connectors().get(0).pins().get(0).description())
                .isEqualTo("Ground");
    }

    @ParameterizedTest
    @EnumSource(names = {"RULED", "HTML", "MARKDOWN"})
    void readsATableOfBothHalves(Rendering rendering) {
        Draft draft = MadeUpSheet.with(MadeUpSheet.COVER, CHAPTER + """
                Panel connector | Manufacturer | Entery
                ^ | Part number | QS707-S30N-21
                Mating connector | Manufacturer | JAE
                ^ | Part number | QP112-P30N-00
                The pins are as follows.
                """ + TABLE, rendering);

        assertThat(facts(draft, 0)).isEqualTo("Entery QS707-S30N-21 QP112-P30N-00 - - -");
    }

    /** Markdown has no merged cells, so a label stands in the first of its rows. A slash pair starts a new row. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            Panel connector|Maker|Entery // |Part number|3707K-S30N-21 // Mating connector|Maker|JAE // |Part number|7112K-P30N-00
            Panel connector|| // |Part number|3707K-S30N-21 // Mating connector|| // |Part number|7112K-P30N-00
            Panel connector|Maker|Entery // |Part number|3707K-S30N-21 // User side|Maker|JAE // |Connector|7112K-P30N-00
            Mating connector|Maker|JAE // |Part number|7112K-P30N-00 // Panel connector|Maker|Entery // |Part number|3707K-S30N-21
            """)
    void aLabelInMarkdownDoesNotReachUpToTheOtherHalf(String rows) {
        String sheet = "Model: EX070-A\n\n2. Interface connection\n\n|" + rows.replace(" // ", "|\n|") + "|\n\n"
                + TABLE.replaceAll("(?m)^.+$", "| $0 |");

        Connector connector = new DatasheetReader()
                .read(sheet.getBytes(UTF_8))
                .panel()
                .connectors()
                .get(0);

        assertThat(connector.part()).isEqualTo("3707K-S30N-21");
        assertThat(connector.mate()).isEqualTo("7112K-P30N-00");
    }

    @Test
    void sharesALaterChapterOutAmongTheConnectors() {
        Draft draft = MadeUpSheet.with(
                CHAPTER + TABLE.replace("LEDA | Anode", "NC | -").replace("LEDK | Cathode", "NC | -")
                        + "3. Backlight\n" + LED_TABLE + """
                ---
                4. Optical characteristics
                5. Connector description
                5.1 TFT LCD module
                Manufacturer | Starconn
                Type / Part Number | 093G30-B0001A
                Mating Housing / Part Number | QP100-30H
                5.2 Backlight connector
                Type / Part Number | 3707K-S06N-21L
                """);

        assertThat(facts(draft, 0)).isEqualTo("Starconn 093G30-B0001A QP100-30H - - -");
        assertThat(facts(draft, 1)).isEqualTo("- 3707K-S06N-21L - - - -");
        assertThat(draft.panel().connectors().get(1).internal()).isNull();
    }

    @Test
    void doubtsAPartWithMoreContactsThanTheTable() {
        Draft draft = MadeUpSheet.with(CHAPTER + "Connector: 20455-040E-12\n" + TABLE);

        assertThat(isCertain(draft, "connectors[0].part")).isFalse();
        assertThat(draft.findings()).extracting(DraftFinding::code).contains(DraftFinding.Code.PINS_MISSING);
    }

    @Test
    void theLedCableOfAPanelWithItsOwnDriverIsInternal() {
        Draft draft = MadeUpSheet.with(CHAPTER + WITH_DRIVER + "3. Backlight\n" + LED_TABLE);

        assertThat(draft.panel().connectors()).extracting(Connector::internal).containsExactly(null, true);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            FPC connector, 0.5 mm pitch; ''
            FPC connector; connectors[0].pitchMm
            Board to board connector; connectors[0].part
            The pins are as follows.; connectors[0].form
            """)
    void asksOnlyForWhatFixesTheCableEnd(String line, String asked) {
        Draft draft = MadeUpSheet.with(CHAPTER + line + "\n" + TABLE);

        assertThat(Essentials.missingFrom(draft.panel()).stream()
                        .filter(path -> path.startsWith("connectors"))
                        .collect(Collectors.joining()))
                .isEqualTo(asked);
    }

    @Test
    void asksForEachRailThatTheRulesNeed() {
        Draft draft = MadeUpSheet.with(CHAPTER + TABLE + "31 | VGH | Gate on\n32 | VGL | Gate off, -7 V\n");

        assertThat(Essentials.missingFrom(draft.panel()))
                .contains("specs.electrical.gate-on-voltage", "specs.backlight.led-current")
                .doesNotContain("specs.electrical.gate-off-voltage");
    }

    private static String facts(Draft draft, int index) {
        Connector read = draft.panel().connectors().get(index);
        return Stream.of(read.maker(), read.part(), read.mate(), read.pitchMm(), read.form(), read.contactSide())
                .map(fact -> Objects.toString(fact, "-"))
                .collect(Collectors.joining(" "));
    }
}
