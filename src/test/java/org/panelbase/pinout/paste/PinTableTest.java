package org.panelbase.pinout.paste;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.panelbase.pinout.Pin;
import org.panelbase.text.BadInput;

class PinTableTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "1\tGND\tGround\n2\tVDD\tLogic supply\n3\tVDD\tLogic supply",
                "Pin\tSymbol\tI/O\tFunction\r\n1\tGND\tP\tGround\r\n2~3\tVDD\tP\tLogic supply\r\n\r\n",
                "Interface CN1\n\nNo.;Description;Signal name\n1;Ground;GND\n2, 3;Logic supply;VDD",
                "Pin,Symbol,Description\n1,GND,Ground\n2,VDD,\"Logic supply\"\n3,VDD,Logic supply",
                "| Pin | Symbol | Description |\n|---|---|---|\n| 1 | GND | Ground |\n| 2-3 | VDD | Logic supply |",
                "Pin\tSymbol\tFunction\tPin\tSymbol\tFunction\n1\tGND\tGround\t3\tVDD\tLogic supply\n2\tVDD\tLogic supply",
                "Pin No. Symbol Description\n1 GND Ground\n2 VDD Logic\nsupply\n3\u00a0VDD  P  Logic supply",
                "１\tGND\tGround\n2.0\tVDD\tLogic supply\n3.0\tVDD\tLogic supply",
                "No.1\tGND\tGround\n2 to 3\tVDD\tLogic supply",
                "1 GND Ground\n2 to 3 VDD Logic supply",
                "Pin 1 GND Ground\nPin 2-3 VDD Logic supply",
                "1 GND Ground\n# from page 9\n2-3 VDD Logic supply",
                "# Exported, pin, name\n#,Symbol,Description\n1,GND,Ground\n# 4,NC,Old\n2-3,VDD,Logic supply",
                "# Pins | CN1\n\n# | Symbol | Description\n-|-|-\n1 | GND | Ground\n2-3 | VDD | Logic supply",
                "| **Pin** | _Signal_ | Use |\n|:-:|--|--|\n| **1** | `GND` | *Ground* |\n| _2_,<br>3 | [VDD](#vdd) | Logic<br/>supply |",
                "| 1<sup>2</sup> | **GND** | Ground |\n2-3 | ***VDD***[^1] | _Logic supply_",
                "|Pin|Name|Use|\n|-|-|-|\n|1|GND|Ground|\n\nCont.\n\n|Pin|Use|Name|\n|-|-|-|\n|2-3|Logic supply|VDD|",
                "{| class=\"wikitable\"\n|+ 3 pins\n! Pin !! Signal || Use\n|-\n| 1 || '''GND''' || [[Earth|Ground]]\n|-\n|2-3||<code>VDD</code>||Logic supply\n|}",
                "|-\n|1\n|GND\n|Ground\n|-\n|2-3\n|VDD\n|Logic\nsupply"
            })
    void readsATableHoweverItWasCopied(String pasted) {
        assertThat(PinTable.read(pasted))
                .containsExactly(
                        Pin.printed(1, "GND", "Ground"),
                        Pin.printed(2, "VDD", "Logic supply"),
                        Pin.printed(3, "VDD", "Logic supply"));
    }

    @Test
    void aWikiCellCountsInEveryRowThatItSpans() {
        assertThat(PinTable.read("""
                        == Connector ==
                        {| class="wikitable"
                        ! rowspan=2 | Pin !! colspan="2" | Signal !! rowspan=2 | Use
                        |-
                        ! Type !! Name
                        |- style="background: #eee"
                        | colspan=4 | Supplies
                        |-
                        ! scope="row" | 1
                        | rowspan="2" | P
                        | rowspan="2" style="color: red" | VDD
                        | Logic<ref>Page 9</ref>
                        |-
                        | 2 || I<sup>2</sup>C
                        <!--
                        |-
                        | 3 || P || VLED || Old
                        -->
                        |-
                        | rowspan=2 | 3 || I || rowspan=2 | {{overline|RST}} || Low: reset
                        |-
                        | I || High: run
                        |-
                        | 4 || || colspan=2 | <nowiki>A||B</nowiki>
                        |}"""))
                .containsExactly(
                        Pin.printed(1, "VDD", "Logic"),
                        Pin.printed(2, "VDD", "I2C"),
                        Pin.printed(3, "/RST", "Low: reset High: run"),
                        Pin.printed(4, "A||B", null));
    }

    @Test
    void anEscapedBarPartsNoCells() {
        assertThat(PinTable.read("| Pin | Name | Use |\n|---|---|---|\n| 1 | `SDA\\|MOSI` | \"Data\\|in |"))
                .containsExactly(Pin.printed(1, "SDA|MOSI", "\"Data|in"));
    }

    @Test
    void aSpreadsheetsCellsHaveNoMarks() {
        assertThat(PinTable.read("1\t*RST*\n2\t__CS__")).map(Pin::symbol).containsExactly("*RST*", "__CS__");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1 GND", "1\tGND", "| 1 | GND |", "{|\n|1||GND\n|}"})
    void takesTwoThousandLinesAndNoMore(String table) {
        String full = "\n".repeat(2000 - (int) table.lines().count()) + table;

        assertThat(PinTable.read(full + "\n")).containsExactly(Pin.printed(1, "GND", null));
        assertThatThrownBy(() -> PinTable.read("\n" + full)).hasMessageContaining("at most 2,000 lines");
    }

    @Test
    void aRangeDoesNotMultiplyALongText() {
        assertThatThrownBy(() -> PinTable.read("1-500 GND" + "\nand so on".repeat(1000)))
                .hasMessageContaining("The pin of line 1 has more than 4,000 characters");
    }

    @Test
    void commasInPrintedDescriptionsPartNoCells() {
        assertThat(PinTable.read("1 AUX_P Auxiliary channel, true\n2 AUX_N Auxiliary channel, complement"))
                .containsExactly(
                        Pin.printed(1, "AUX_P", "Auxiliary channel, true"),
                        Pin.printed(2, "AUX_N", "Auxiliary channel, complement"));
    }

    @Test
    void aWrappedDescriptionMayStartLikeANumberCell() {
        assertThat(PinTable.read("1 SEL Selects the\n8:1 mux at\nP2 or\n16:9"))
                .containsExactly(Pin.printed(1, "SEL", "Selects the 8:1 mux at P2 or 16:9"));
    }

    @Test
    void readsAPrintedTableOfTwoHalves() {
        assertThat(PinTable.read("Pin Symbol Pin Symbol\n1 GND 3 VDD\n2 NC 4 VLED"))
                .map(Pin::symbol)
                .containsExactly("GND", "NC", "VDD", "VLED");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Pin;Symbol/one;GND/2;VDD | Line 2 has the symbol GND, but no pin number
            hello | No pins were found
            1 GND/1 VDD | Line 2 names pin 1 a second time
            1 GND/2/VDD | Line 2 has a pin's number but no symbol
            1 GND/9-3 VDD | Line 2: "9-3" must be pins from 1 to 500
            """)
    void refusesWhatItWouldHaveToGuess(String lines, String cause) {
        assertThatThrownBy(() -> PinTable.read(lines.replace('/', '\n')))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(cause);
    }
}
