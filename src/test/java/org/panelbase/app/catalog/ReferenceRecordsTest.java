package org.panelbase.app.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panelbase.compat.Verdict;
import org.panelbase.compat.rules.Replacement;
import org.panelbase.panel.Panel;
import org.panelbase.panel.Rail;
import org.panelbase.panel.ReliabilityTest;
import org.panelbase.panel.SequenceStep;
import org.panelbase.pinout.Connector;
import org.panelbase.platform.json.Json;
import org.panelbase.spec.SpecValue;
import org.panelbase.text.Coded;

class ReferenceRecordsTest {
    private static final List<Panel> ALL = ReferenceRecords.all();

    @Test
    void everyFileIsInTheIndexAndTheManualAndIsNamedAfterItsId() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("db", "panels"))) {
            assertThat(files.map(file -> file.getFileName().toString()).filter(name -> name.endsWith(".json")))
                    .containsExactlyInAnyOrderElementsOf(
                            ALL.stream().map(panel -> panel.id() + ".json").toList());
        }
        String manual = Files.readString(Path.of("docs", "reference.md"));
        assertThat(ALL).allSatisfy(panel -> {
            assertThat(ReferenceRecords.read(panel.id())).isEqualTo(panel);
            assertThat(manual).contains("| " + panel.model() + " |");
        });
    }

    @Test
    void everyRecordIsMarkedHasItsSourcesAndQuotesNothing() {
        for (Panel panel : ALL) {
            assertThat(panel.readByAi()).as(panel.id()).isTrue();
            assertThat(panel.datasheet()).as(panel.id()).isNotNull();
            assertThat(panel.mainConnector().orElseThrow().pins())
                    .as(panel.id())
                    .isNotEmpty();
            assertThat(sources(panel)).as(panel.id()).doesNotContainNull().noneMatch(String::isBlank);
            assertThat(panel.documents()).as(panel.id()).isEmpty();
            assertThat(Json.write(panel)).as(panel.id()).doesNotContain("\"evidence\"");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            auo-b156htn03.3     | innolux-n156hge-lg1             | conditional
            innolux-n156hge-lg1 | auo-b156htn03.3                 | conditional
            auo-b156han07.0     | boe-ne156qum-n66                | conditional
            boe-ne156qum-n66    | auo-b156han07.0                 | conditional
            innolux-at070tn92   | unknown-wks70006                | conditional
            unknown-wks70006    | innolux-at070tn92               | conditional
            auo-b133han04.4     | innolux-n116bge-ea2             | conditional
            unknown-wks43235    | yongda-chuangli-cl70rgb1028-40a | conditional
            innolux-n116bge-ea2 | auo-b133han04.4                 | incompatible
            auo-b116xw03-v0     | innolux-n156hge-lg1             | incompatible
            innolux-n156hge-lg1 | auo-b116xw03-v0                 | incompatible
            boe-ne156qum-n66    | innolux-n156hge-lg1             | damaging
            innolux-n156hge-lg1 | boe-ne156qum-n66                | damaging
            boe-ne156qum-n66    | auo-g156han01.0                 | damaging
            auo-g156han01.0     | boe-ne156qum-n66                | damaging
            """)
    void realPairsHaveTheVerdictsThatTheirDatasheetsGive(String original, String candidate, String verdict) {
        assertThat(Replacement.check(ReferenceRecords.read(original), ReferenceRecords.read(candidate))
                        .verdict())
                .isEqualTo(Coded.find(Verdict.class, verdict).orElseThrow());
    }

    private static List<String> sources(Panel panel) {
        return Stream.of(
                        panel.specs().values().stream().map(SpecValue::source),
                        panel.timingModes().stream()
                                .flatMap(mode -> mode.specs().values().stream())
                                .map(SpecValue::source),
                        panel.connectors().stream().map(Connector::source),
                        panel.rails().stream().map(Rail::source),
                        panel.powerSequence().stream().map(SequenceStep::source),
                        panel.reliability().stream().map(ReliabilityTest::source),
                        Stream.ofNullable(panel.packaging()).map(packaging -> packaging.source()))
                .flatMap(part -> part)
                .toList();
    }
}
