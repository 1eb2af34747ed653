package org.panelbase.app.partslist;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import com.microsoft.playwright.options.SelectOption;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.panelbase.panel.Lifecycle;
import org.panelbase.panel.Panel;
import org.panelbase.panel.PanelBuilder;
import org.panelbase.panel.Procurement;
import org.panelbase.sheet.SheetReader;
import org.panelbase.sheet.SheetSource;
import org.panelbase.spec.Spec;
import org.panelbase.spec.SpecValue;
import org.panelbase.spec.Unit;
import org.panelbase.testing.Api;
import org.panelbase.testing.BrowserTest;

@QuarkusTest
class BuyerJourneyTest extends BrowserTest {
    @Test
    void fromAPartsListToAPrintedReport() throws IOException {
        String partNumber = "PN-" + Api.uniqueModel();
        Panel original = Api.copyOf(Api.EDP_30)
                .procurement(new Procurement(Lifecycle.DISCONTINUED, null, List.of(partNumber)))
                .build();
        Panel narrow = Api.copyOf(Api.EDP_30)
                .spec(Spec.PWM_FREQUENCY, SpecValue.of(new BigDecimal(9500), null, new BigDecimal(10000), Unit.HERTZ))
                .build();
        Api.store(original);
        Api.store(narrow);
        String list = String.join(
                "\r\n",
                "Displays to replace;;",
                "Qty;Original;Candidate",
                "500;" + partNumber + ";" + narrow.model(),
                "20;B156HAN07.0;B156HTN03.3",
                "",
                "80;" + original.model() + ";",
                "5;B156HAN07.1;<b>x1</b>");

        page.navigate("/");
        link("Parts list").click();
        assertUsable();
        page.getByLabel("Or choose a file")
                .setInputFiles(new FilePayload("parts.csv", "text/csv", list.getBytes(UTF_8)));
        button("Check the list").click();

        Locator rows = page.locator("table.parts tbody");
        assertThat(rows)
                .containsText(new String[] {"listed as " + partNumber, "Damaging", "would be drop-in", "<b>x1</b>"});
        assertThat(rows.first()).containsText("Conditional");
        assertThat(rows.last()).containsText("Similar names, not checked: " + Api.EDP_40);
        assertUsable();

        SheetSource workbook = SheetSource.of(
                page.waitForDownload(() -> button("Download XLSX").click()).path());
        Assertions.assertThat(SheetReader.rows(workbook, row -> row.cell(0).equals("Qty"), 10))
                .extracting(row -> row.cell(0) + " " + row.cell(8))
                .containsExactly("Qty Panelbase: Verdict", "500 conditional", "20 damaging", "80 ", "5 unknown");

        link("Report on " + narrow.name()).first().click();
        assertThat(heading("Replacement report")).isVisible();
        Assertions.assertThat(page.url()).contains("fromRevision=1", "toRevision=1");
        Assertions.assertThat(printed())
                .contains(original.model(), narrow.model(), "Conditional", "PWM")
                .doesNotContain("Parts list");
    }

    @Test
    void fromAKiCadBomToAnApprovedSecondSourceOnAPrintedReport() throws IOException {
        // Pixels that no other test's panel has, so that the second source is the only substitute.
        UnaryOperator<PanelBuilder> ownSize = panel -> panel.edid(null)
                .spec(
                        Spec.PIXELS_HORIZONTAL,
                        SpecValue.of(null, new BigDecimal(1912), null, Spec.PIXELS_HORIZONTAL.unit()));
        Panel original = ownSize.apply(Api.copyOf(Api.EDP_30)).build();
        Panel second = ownSize.apply(Api.copyOf(Api.EDP_30))
                .spec(Spec.PWM_FREQUENCY, SpecValue.of(new BigDecimal(9500), null, new BigDecimal(10000), Unit.HERTZ))
                .build();
        Api.store(original);
        Api.store(second);
        var bom = new FilePayload(
                "kiosk.csv", "text/csv", """
                "Reference","Value","Datasheet","Footprint","Qty","DNP"
                "C1,C2","220pF","~","Capacitor_SMD:C_0805","2",""
                "DS1","%s","~","Display:eDP_30","1",""
                "R1","10k","~","Resistor_SMD:R_0402","1",""
                """.formatted(original.model()).getBytes(UTF_8));
        Locator offer = page.locator("tr.offered", new Page.LocatorOptions().setHasText(second.model()));

        signIn();
        check(bom);
        assertThat(page.getByRole(AriaRole.STATUS)).containsText("2 Other parts");
        assertThat(page.getByText("220pF").last()).isHidden();
        assertThat(offer).containsText("would be conditional");
        assertThat(page.locator("table.parts .badge.verdict")).hasCount(0);

        link("Open the verdict on " + second.name()).click();
        page.getByLabel("Keep the PWM frequency").check();
        page.getByLabel("Note").fill("The board dims at 9.8 kHz");
        button("Approve").click();
        assertThat(heading("Approved by admin")).isVisible();

        check(bom);
        assertThat(offer).containsText("Second source");
        link("Report on " + second.name()).click();
        assertThat(heading("Replacement report")).isVisible();
        Assertions.assertThat(printed())
                .contains(original.model(), second.model(), "Conditional", "Approved by admin", "9.8 kHz");
    }

    private void check(FilePayload list) {
        page.navigate("/checks");
        page.getByLabel("Or choose a file").setInputFiles(list);
        button("Check the list").click();
    }

    private String printed() throws IOException {
        try (PDDocument printed = Loader.loadPDF(page.pdf())) {
            return new PDFTextStripper().getText(printed);
        }
    }

    @Test
    void theBuyerSaysWhichColumnIsTheOriginal() {
        page.navigate("/checks");
        page.getByLabel("Paste cells").fill("Eins\tZwei\nB156HTN03.3\tB156HAN07.0");
        button("Check the list").click();
        assertThat(page.locator("table.parts")).containsText("the worse of both ways");
        assertUsable();

        page.getByLabel("B: Zwei").selectOption(new SelectOption().setLabel("Original"));
        button("Check with these columns").click();

        assertThat(page.locator("table.parts")).not().containsText("both ways");
        assertThat(page.locator("table.parts tbody th")).containsText("B156HAN07.0");
        assertThat(page.locator(".notes")).containsText("Originals were read from \"Zwei\"");
    }

    @Test
    void aRefusedListIsKeptAndPastedCellsAreRead() {
        page.navigate("/checks");
        page.getByLabel("Paste cells").fill("Original\tCandidate");
        button("Check the list").click();
        assertThat(page.getByRole(AriaRole.ALERT)).containsText("holds no parts");
        assertThat(page.getByLabel("Paste cells")).hasValue("Original\tCandidate");

        page.getByLabel("Paste cells").fill("Original\tCandidate\nB133HAN04.4\tGröße 15″");
        button("Check the list").click();
        assertThat(page.getByRole(AriaRole.STATUS)).containsText("1 Not found");
        assertThat(page.locator("table.parts")).containsText("Größe 15″");
    }
}
