package org.panelbase.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.panelbase.sheet.MadeUpWorkbooks.describe;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OtherFormatsTest {
    private static final String ODS = """
            <office:document xmlns:office="o" xmlns:t="t" xmlns:text="x" xmlns:s="s" xmlns:calc="c">
            <s:style s:name="off"><s:table-properties t:display="false"/></s:style>
            <office:body><office:spreadsheet><t:table t:name="Parts">%s</t:table>
            <t:table t:name="Old" t:style-name="off">
            <t:table-row><t:table-cell><text:p>x</text:p></t:table-cell></t:table-row></t:table>
            </office:spreadsheet></office:body></office:document>""";

    @Test
    void readsOpenDocumentZippedAndFlat() {
        String content = ODS.formatted("""
                <t:table-row><t:table-cell t:number-rows-spanned="2">
                <office:annotation><text:p>comment</text:p></office:annotation>
                <text:p>A<text:s/><text:span>1</text:span></text:p></t:table-cell>
                <t:table-cell office:value="0.375"><text:p>0,38 kg</text:p></t:table-cell>
                <t:table-cell office:date-value="2027-03-04"><text:p>4.3.27</text:p></t:table-cell></t:table-row>
                <t:table-row t:visibility="filter"><t:covered-table-cell/><t:table-cell t:formula="of:=1"/>
                <t:table-cell office:value-type="string" calc:value-type="error"><text:p>#X</text:p></t:table-cell>
                </t:table-row>
                <t:table-row t:number-rows-repeated="1000000"><t:table-cell t:number-columns-repeated="16384"/></t:table-row>
                <t:table-row t:number-rows-repeated="2"><t:table-cell t:number-columns-repeated="16382"/>
                <t:table-cell t:number-columns-repeated="2"><text:p>z</text:p></t:table-cell></t:table-row>""");

        for (byte[] file : List.of(content.getBytes(UTF_8), MadeUpWorkbooks.zip(Map.of("content.xml", content)))) {
            assertThat(describe(file))
                    .containsExactly(
                            "[Parts]",
                            "1: A=A 1 B=0.375 kg C=2027-03-04",
                            "2 hidden: A=^A 1 B=! C=!",
                            "1000003: XFC=z XFD=z",
                            "1000004: XFC=z XFD=z",
                            "[Old] hidden",
                            "1: A=x");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "1000000, 16384, '5,000,000 filled cells'",
        "100, 16384, '500,000 filled cells'",
        "1, 2000000000, columns"
    })
    void refusesRepeatsThatWouldFillTheHeap(int rows, int columns, String limit) {
        String content = ODS.formatted("""
                <t:table-row t:number-rows-repeated="%d">
                <t:table-cell t:number-columns-repeated="%d"><text:p>z</text:p></t:table-cell></t:table-row>""".formatted(rows, columns));

        assertThatThrownBy(() -> describe(content.getBytes(UTF_8))).hasMessageContaining(limit);
    }

    @Test
    void readsExcel2003Xml() {
        String file = """
                <?xml version="1.0"?><?mso-application progid="Excel.Sheet"?>
                <Workbook xmlns="urn:x" xmlns:ss="urn:x"><Styles>
                <Style ss:ID="kg"><NumberFormat ss:Format="0.0&quot; kg&quot;"/></Style><Style ss:ID="bold" ss:Parent="kg"/>
                <Style ss:ID="share"><NumberFormat ss:Format="Percent"/></Style></Styles>
                <Worksheet ss:Name="Parts"><Table><Column ss:Index="4" ss:StyleID="share"/>
                <Row><Cell ss:MergeAcross="1" ss:MergeDown="1"><Data ss:Type="String">A1</Data>
                <Comment><Data>note</Data></Comment></Cell>
                <Cell ss:StyleID="bold"><Data ss:Type="Number">0.375</Data></Cell>
                <Cell><Data ss:Type="Number">0.45</Data></Cell></Row>
                <Row><Cell ss:Index="3" ss:Formula="=1"/></Row>
                <Row ss:Index="9" ss:Hidden="1"><Cell ss:Index="2"><Data ss:Type="DateTime">2027-03-04T00:00:00.000</Data></Cell></Row>
                </Table><WorksheetOptions><Visible>SheetHidden</Visible></WorksheetOptions></Worksheet></Workbook>""";

        assertThat(describe(file.getBytes(UTF_8)))
                .containsExactly(
                        "[Parts] hidden",
                        "1: A=A1 B=^A1 C=0.375 kg D=45.00%",
                        "2: A=^A1 B=^A1 C=!",
                        "9 hidden: B=2027-03-04");
    }

    @Test
    void readsEachTableOfAWebPage() {
        String file = """
                <html><head><meta charset="iso-8859-2"><style>td > b {}</style><script>"<table>"</script></head>
                <!-- <table><tr><td>no --><TABLE><tr><th rowspan=2 title="a > b">Część<th colspan="2">R&amp;D
                <tr><td x:num="0.375">0.38&nbsp;kg<td>a <b>b</b><br>c < d
                <tr style="display: none"><td sdval="0">#N/A</td><td></td><td>in <table><tr><td>it</table></td></tr>
                </TABLE><p>Between<table><tr><td><table><tr><td>1<td>2<tr><td>3<td>4</table></table>""";

        assertThat(describe(file.getBytes(Charset.forName("ISO-8859-2"))))
                .containsExactly(
                        "[Table 1]",
                        "1: A=Część B=R&D C=^R&D",
                        "2: A=^Część B=0.375 kg C=a b\nc < d",
                        "3 hidden: A=! C=in\nit",
                        "[Table 2]",
                        "2: A=1 B=2",
                        "3: A=3 B=4");
    }

    @Test
    void hugeSpansCostNothing() {
        assertThat(describe("<table><tr><td colspan=999999999 rowspan=999999999>x".getBytes(UTF_8)))
                .containsExactly("[Table 1]", "1: A=x");
    }

    @ParameterizedTest
    @CsvSource({
        "<html><p>Sign in, without a table",
        "<?xml version='1.0'?><order/>, XML file",
        "MIME-Version: 1.0 Content-Type: multipart/related, web archive",
        "{\\rtf1, RTF"
    })
    void namesTextThatIsNoTable(String file, String kind) {
        assertThatThrownBy(() -> describe(file.getBytes(UTF_8))).hasMessageContaining(kind);
    }
}
