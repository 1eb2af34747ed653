package org.panelbase.app.review;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.startsWith;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.panelbase.datasheet.PdfWriter;
import org.panelbase.datasheet.SampleDatasheet;
import org.panelbase.panel.PanelNames;
import org.panelbase.testing.Api;
import org.panelbase.testing.BrowserTest;

@QuarkusTest
class ReviewBrowserTest extends BrowserTest {
    private final String model = "EX133FHD-" + Api.uniqueModel().substring(0, 6);
    private final String id = PanelNames.id(SampleDatasheet.MAKER, model);
    private final String sheet = SampleDatasheet.source().replace(SampleDatasheet.MODEL, model);

    @BeforeEach
    void start() {
        signIn();
        link("Add a datasheet").first().click();
    }

    @Test
    void goesFromAPdfToASavedPanelAndAVerdict() {
        String twoWeights = sheet.replace("Color depth | 6 bit |", "Color depth | 6 bit |\nWeight | 290 | g");
        drop(
                file("sheet.pdf", PdfWriter.write(twoWeights)),
                file("junk.pdf", ("%PDF-1.4 " + model).getBytes(UTF_8)),
                file("empty.pdf", new byte[0]));
        assertThat(page.locator("#uploads")).containsText("empty.pdf: The file is empty.");
        assertThat(listed("junk.pdf")).containsText("Cannot be read");
        assertUsable();
        button("Discard " + model + "junk.pdf").click();
        link("Review " + model + "sheet.pdf").click();

        field("Luminance").focus();
        assertThat(page.locator("#page-4 rect.selected")).isInViewport();
        page.waitForFunction("() => document.querySelector('#page-4 img').naturalWidth > 0");
        Locator first = page.locator("#section-first");
        assertThat(first).containsText("The sheet also gives another value.");
        assertUsable();
        first.locator("button", new Locator.LocatorOptions().setHasText("290 g"))
                .click();
        field("Horizontal pixels").fill("1366");
        field("Horizontal pixels").blur();
        assertThat(page.locator("#contradictions")).containsText("1366");
        page.reload();
        assertThat(field("Weight")).hasValue("290");
        field("Horizontal pixels").fill("1920");
        save();

        assertThat(link("History")).isVisible();
        Api.anonymous()
                .get("/panels/{id}", id)
                .then()
                .body("specs.'mechanical.weight'.evidence.text", containsString("290"));
        String original = byRole(AriaRole.ROW, "Luminance")
                .locator("a[href^='/documents/']")
                .getAttribute("href");
        Assertions.assertThat(original).endsWith("#page=4");
        Assertions.assertThat(page.request().get(original).headers()).containsEntry("content-type", "application/pdf");
        for (String part : List.of("", "/pages/1")) {
            RestAssured.given()
                    .redirects()
                    .follow(false)
                    .get(original.replace("#page=4", part))
                    .then()
                    .header("Location", startsWith("/login"));
        }

        page.navigate("/compatibility?from=" + Api.LVDS_40 + "&to=" + id);
        assertThat(page.locator(".verdict").first()).containsText("Incompatible");
    }

    @Test
    void showsWhatANewEditionChangesBeforeItBecomesARevision() {
        drop(file("1.pdf", PdfWriter.write(sheet)));
        link("Review " + model + "1.pdf").click();
        field("Aliases").fill("OEM-" + model);
        save();
        link("History").waitFor();

        page.navigate("/datasheets");
        drop(file(
                "2.pdf",
                PdfWriter.write(sheet.replace("14 | NC | No connection", "14 | BL_PWR | Backlight power supply")
                        .replace("26 | BL_PWR | Backlight power supply", "26 | BL_GND | Backlight ground")
                        .replace("Contrast ratio | < | CR | | 600 | 800 | - |\n", ""))));
        link("Review " + model + "2.pdf").click();
        assertThat(page.locator("#existing")).containsText("is in the catalogue");
        save();

        assertThat(page.locator(".revision-verdict .verdict").first()).hasText("Damaging");
        assertThat(byRole(AriaRole.ROW, "Pin 26")).containsText("BL_GND");
        assertThat(page.getByLabel("Keep them in the new revision")).isChecked();
        assertUsable();
        Api.admin()
                .header("If-Match", "*")
                .body(Api.anonymous().get("/panels/{id}", id).asByteArray())
                .put("/panels/{id}", id);
        button("Save as revision 2").click();
        assertThat(page.locator("[role=alert]")).containsText("Someone changed the panel");
        button("Save as revision 3").click();

        link("History").waitFor();
        Api.anonymous()
                .get("/panels/{id}", id)
                .then()
                .body("connectors[0].pins[25].kind", equalTo("ground"), "specs.'optical.contrast'.typ", equalTo(800))
                .body("procurement.aliases", contains("OEM-" + model), "documents", hasSize(2));
    }

    @Test
    void leadsToTheDrawingAndTurnsIt() {
        drop(file("drawn.pdf", PdfWriter.write(sheet + "\n---\nAppendix. Outline drawing\n")));
        link("Review " + model + "drawn.pdf").click();
        page.waitForLoadState();

        page.locator("#page-number").fill("3");
        page.locator("#page-number").press("Enter");
        assertThat(page.locator("#page-3")).isInViewport();
        assertThat(page.locator("#original-file")).hasAttribute("href", Pattern.compile("#page=3$"));

        page.locator("[name='connectors[0].contactSide']").focus();
        assertThat(page.locator("#page-8")).isInViewport();
        assertThat(page.locator("#page-number")).hasValue("8");

        button("Turn").click();
        var picture = page.locator("#page-8 img").boundingBox();
        var frame = page.locator("#page-8").boundingBox();
        Assertions.assertThat(picture.width)
                .isGreaterThan(picture.height)
                .isCloseTo(frame.width, Assertions.within(2.0));
        assertUsable();
    }

    @Test
    void offersAFormBesideAScan() throws IOException {
        drop(file("scan.pdf", pageWithoutText()));
        link("Type in " + model + "scan.pdf").click();

        assertThat(page.getByAltText("Page 1")).isVisible();
        assertThat(page.locator(".notice.warning")).containsText(Pattern.compile("scan|no text"));
        save();
        assertThat(page.locator("[role=alert]")).containsText("Manufacturer: Must be filled in.");
        assertUsable();
        field("Manufacturer").fill(SampleDatasheet.MAKER);
        field("Model").fill(model);
        save();

        assertThat(page.locator("a[href^='/documents/']")).hasText(model + "scan.pdf");
    }

    @Test
    void highlightsTheLineOfATextFileAndKeepsItText() {
        String markdown = sheet.replace("Final Specification", "Final Specification\n<script>missing()</script>")
                .replaceAll("(?m)^.*\\|.*$", "| $0 |");
        drop(file("sheet.md", markdown.getBytes(UTF_8)));
        link("Review " + model + "sheet.md").click();

        field("Pin 17: Symbol").focus();
        assertThat(page.locator("#original .selected")).containsText("Hot plug detect");
        assertThat(page.locator("#original .selected")).isInViewport();
        assertThat(page.locator("#original")).containsText("<script>");
    }

    private byte[] pageWithoutText() throws IOException {
        try (var document = new PDDocument()) {
            document.addPage(new PDPage());
            document.getDocumentInformation().setTitle(model);
            var bytes = new ByteArrayOutputStream();
            document.save(bytes);
            return bytes.toByteArray();
        }
    }

    private FilePayload file(String name, byte[] content) {
        return new FilePayload(model + name, "application/octet-stream", content);
    }

    private void drop(FilePayload... files) {
        page.waitForLoadState();
        page.getByLabel("Choose files or a zip").setInputFiles(files);
    }

    /** The form is sent only once a running check has ended, which the click does not wait for. */
    private void save() {
        page.waitForResponse(
                answer -> answer.request().isNavigationRequest() && answer.status() != 303,
                () -> page.locator("#save").click());
    }

    private Locator listed(String name) {
        return page.locator(".drafts li").filter(new Locator.FilterOptions().setHasText(model + name));
    }

    private Locator field(String label) {
        return page.locator("[aria-label='" + label + "']");
    }
}
