package org.panelbase.app.transfer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panelbase.sheet.SheetRow;
import org.panelbase.spec.Spec;
import org.panelbase.spec.Unit;

class SpecColumnTest {
    private static final SpecColumn WEIGHT = new SpecColumn(Spec.WEIGHT, SpecColumn.Part.MAX, Unit.GRAM);

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            3,3 | 3.3 | 3.3
            0,313 | 3.3 | 0.313
            1.035 | 3.3 | 1.035
            1.035 | 12 | 1.035
            1,035 | 3,3 | 1.035
            1,035 | 3.3 | 1035
            1.035 | 0,3 kg | 1035
            1 035 | 3.3 | 1035
            1,035.5 | 3.3 | 1035.5
            1.035,5 | 3,3 | 1035.5
            0,37 kg | 3.3 | 370
            −20 | 3.3 | -20
            ３７０ | 3.3 | 370
            1.5E+03 | 3.3 | 1500
            """)
    void readsNumbersAsPeopleWriteThem(String written, String elsewhereInTheFile, String grams) {
        assertThat(WEIGHT.parse(written, DecimalMarks.NONE.and(elsewhereInTheFile))
                        .text())
                .isEqualTo(grams);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1,035 | 12 | may mean 1035
            3.3.3 | 12 | not a number
            TBD | 12 | mechanical.weight.text
            3 V | 12 | does not fit
            """)
    void namesWhatItCannotRead(String written, String elsewhereInTheFile, String cause) {
        assertThatThrownBy(() -> WEIGHT.parse(written, DecimalMarks.NONE.and(elsewhereInTheFile)))
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            LED_LIFE | 30.000 | true | 12 | 30000
            LED_LIFE | 30,000 | false | 12 | 30000
            LED_LIFE | 30.000 | true | 3,3 | 30000
            LED_LIFE | 30.000 | true | 3.3 | asked
            LED_LIFE | 30.000 | false | 12 | asked
            LOGIC_VOLTAGE | 3.300 | true | 12 | 3.3
            LOGIC_VOLTAGE | 3.300 | true | 3,3 | asked
            WEIGHT | 1.035 | true | 12 | asked
            WEIGHT | 1.035 kg | true | 12 | 1035
            """)
    void aGroupOfThreeIsAskedAboutUnlessTheFileOrTheRangeSettlesIt(
            Spec spec, String written, boolean semicolons, String elsewhereInTheFile, String read) {
        var column = new SpecColumn(spec, SpecColumn.Part.TYP, spec.unit());
        DecimalMarks marks = (semicolons ? DecimalMarks.BETWEEN_SEMICOLONS : DecimalMarks.NONE).and(elsewhereInTheFile);

        if (read.equals("asked")) {
            assertThatThrownBy(() -> column.parse(written, marks)).hasMessageContaining("may mean");
        } else {
            assertThat(column.parse(written, marks).text()).isEqualTo(read);
        }
    }

    @Test
    void everyColumnIsFoundAgainByItsHeader() {
        List<SpecColumn> columns = Arrays.stream(Spec.values())
                .filter(spec -> !spec.derived())
                .flatMap(spec -> SpecColumn.of(spec).stream())
                .toList();

        SheetHeader header = SheetHeader.of(
                new SheetRow(1, columns.stream().map(SheetColumn::header).toList(), Set.of()));

        assertThat(header.facts().values()).containsExactlyElementsOf(columns);
    }
}
