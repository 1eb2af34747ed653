package org.panelbase.app.partslist.reading;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.panelbase.text.Coded;
import org.panelbase.text.DataFile;

class ListWordsTest {
    @Test
    void eachHeadingWordIsReadAsItsRowSays() {
        for (CSVRecord row : DataFile.rows("/list-headings.csv", each -> each)) {
            HeadingWord meaning =
                    Coded.find(HeadingWord.class, row.get("meaning")).orElseThrow();
            for (String word : DataFile.list(row.get("words"))) {
                String heading = (meaning == HeadingWord.LINK ? "model " : "") + word;
                assertThat(HeadingWords.of(heading)).as(word).last().isEqualTo(meaning);
            }
        }
    }

    @Test
    void eachPatternOfACellFindsItsExamples() {
        for (CSVRecord row : DataFile.rows("/list-cells.csv", each -> each)) {
            CellSign sign = Coded.find(CellSign.class, row.get("sign")).orElseThrow();
            assertThat(DataFile.list(row.get("examples"))).isNotEmpty().allMatch(sign::isIn);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"LM317T", "NE555P", "STM32F446RET6", "MAX232CPE", "GRM155R71C104KA88D", "AT24C08", "B340A-13-F"})
    void commonComponentsAreNotBuiltLikePanels(String partNumber) {
        assertThat(CellSign.PANEL_MODEL.starts(partNumber)).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Tons", "Total", "Gold", "Renewal", "Newark", "Original price"})
    void aSideIsNotFoundInsideAnotherWord(String text) {
        Heading heading = Heading.of(text);

        assertThat(heading.side().isSettled() && heading.kind().namesAPart()).isFalse();
    }
}
