package org.panelbase.app.partslist.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.panelbase.app.partslist.reading.ColumnChoices.Choice;

class ColumnChoicesTest {
    private static final String UNCLEAR = "Eins;Zwei\nCD456;AB123\n";
    private static final String HEADED = "Original;Candidate\nCD456;AB123\n";

    @Test
    void oneChoiceSettlesTheDirection() {
        assertThat(asked(UNCLEAR, new Choice(ColumnRole.ORIGINAL, "zwei"))).isEqualTo("AB123 > CD456");
        assertThat(asked(UNCLEAR, new Choice(ColumnRole.CANDIDATE, "a"))).isEqualTo("AB123 > CD456");
        assertThat(asked(UNCLEAR, new Choice(ColumnRole.UNUSED, "A"))).isEqualTo("AB123");
    }

    @Test
    void aChoiceOverrulesTheHeadings() {
        assertThat(asked(HEADED, new Choice(ColumnRole.ORIGINAL, "B"))).isEqualTo("AB123 > CD456");
        assertThat(asked(HEADED, new Choice(ColumnRole.CANDIDATE, "A"))).isEqualTo("AB123 > CD456");
        assertThat(asked(HEADED, new Choice(ColumnRole.EITHER, "A"))).isEqualTo("CD456 <> AB123");
    }

    @Test
    void aChoiceMayBeForOneTable() {
        assertThat(asked(HEADED + "\n" + UNCLEAR, new Choice(ColumnRole.ORIGINAL, "2:B")))
                .isEqualTo("CD456 > AB123; AB123 > CD456");
    }

    @Test
    void aChoiceThatFitsNoColumnOrContradictsAnotherIsRefused() {
        assertThatThrownBy(() -> asked(UNCLEAR, new Choice(ColumnRole.ORIGINAL, "Zwie")))
                .hasMessageContaining("no column \"Zwie\"")
                .hasMessageContaining("Did you mean Zwei?");
        assertThatThrownBy(() ->
                        asked(UNCLEAR, new Choice(ColumnRole.ORIGINAL, "A"), new Choice(ColumnRole.CANDIDATE, "Eins")))
                .hasMessageContaining("also given as original");
    }

    private static String asked(String text, Choice... choices) {
        return Lists.asked(Lists.read(text, choices));
    }
}
