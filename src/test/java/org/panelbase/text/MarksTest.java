package org.panelbase.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MarksTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "LCD_VCC",
                "_RESET_",
                "_CS / _WR",
                "_RD_ or _WR_",
                "BL__EN__N",
                "RST*",
                "RST**",
                "RST** / CS**",
                "*RST",
                "*RST/*CS",
                "RST*/CS*",
                "~CS~",
                "CS\\",
                "D[0](LSB)",
                "VDD (*1) or VCC (*2)",
                "800*3*480",
                "R&D; <0.8 V or >2 V",
                "&#0; &#99999999;",
                "7'' $1"
            })
    void aSymbolKeepsItsSigns(String symbol) {
        assertThat(Marks.offMarkdown(symbol)).isEqualTo(symbol);
        assertThat(Marks.offWiki(symbol)).isEqualTo(symbol);
        assertThat(Marks.offMarkdown("`" + symbol.replace("\\", "/") + "`")).isEqualTo(symbol.replace("\\", "/"));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            **LCD_VCC** => LCD_VCC
            __LCD_VCC__ => LCD_VCC
            *LCD_VCC* => LCD_VCC
            ***VDD*** => VDD
            **_RESET_** => _RESET_
            **RST*** => RST*
            *RST** => RST*
            **RST\\*** => RST*
            \\*RST\\* => *RST*
            LCD\\_VCC => LCD_VCC
            **`*CS*`** => *CS*
            ``a`b`` => a`b
            **Not** used, _see below_ => Not used, see below
            [D[0]](https://example.org/a_(b)) => D[0]
            V<sub>DD</sub> &plusmn;5&#37; &amp;lt; => VDD ±5% &lt;
            <span style="text-decoration: overline">CS</span> => /CS
            """)
    void markdownLosesItsMarks(String marked, String words) {
        assertThat(Marks.offMarkdown(marked)).isEqualTo(words);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '"', textBlock = """
            '''VDD''' => VDD
            '''''VDD''''' => VDD
            ''*RST*'' => *RST*
            [[LVDS]] and [[Ground (electricity)|GND]] => LVDS and GND
            [https://example.org/a VDD][[File:pin.png|20px]] => VDD
            <tt>VDD</tt><ref name=a /> => VDD
            <nowiki>[[D0]]</nowiki> => [[D0]]
            """)
    void mediaWikiLosesItsMarks(String marked, String words) {
        assertThat(Marks.offWiki(marked)).isEqualTo(words);
    }
}
