package org.panelbase.app.editor;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasSize;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import java.math.BigDecimal;
import java.net.URI;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.panelbase.panel.Panel;
import org.panelbase.platform.http.Links;
import org.panelbase.platform.json.Json;
import org.panelbase.spec.Spec;
import org.panelbase.spec.SpecValue;
import org.panelbase.spec.Unit;
import org.panelbase.testing.Api;
import org.panelbase.testing.BrowserTest;

@QuarkusTest
class EditorBrowserTest extends BrowserTest {
    private final Panel panel = Api.copyOf(Api.EDP_30).build();

    @BeforeEach
    void start() {
        signIn();
    }

    @Test
    void editsJudgesRevertsDeletesAndRestores() {
        page.navigate(Links.panel(Api.store(panel)));
        link("Edit").click();
        type("Logic supply", "5±0.5 V");
        assertThat(page.getByText("Read as 4.5 / 5 / 5.5 V")).isVisible();
        type("Weight", "2,500");
        type("Luminance", "<b>bright</b>");
        field("Lifecycle").selectOption("discontinued");
        type("Aliases", "OEM-" + panel.model());
        type("Reason for the change", "Change notice 17");
        page.locator("#save").click();

        assertThat(page.locator("[role=alert]")).containsText("Luminance: This cannot be read as a value");
        assertThat(field("Luminance")).hasValue("<b>bright</b>");
        assertThat(field("Luminance")).hasAttribute("aria-invalid", "true");
        assertUsable();
        button("2500 g").click();
        type("Luminance", "400 nits");
        page.locator("#save").click();

        assertThat(heading(panel.model())).containsText("Discontinued");
        stored(panel.id())
                .body(
                        "specs.'mechanical.weight'.typ",
                        equalTo(2500),
                        "procurement.aliases",
                        contains("OEM-" + panel.model()));
        link("History").click();
        assertThat(page.locator(".revisions")).containsText("Change notice 17");
        assertThat(page.locator(".revision-verdict .verdict").first()).hasText("Incompatible");
        assertThat(byRole(AriaRole.ROW, "Logic supply")).containsText("4.5 to 5.5 V");
        assertUsable();

        page.getByText("Go back to revision 1").click();
        button("Revert").click();
        field("From revision 1").check();
        field("To revision 3").check();
        button("Show the changes").click();
        assertThat(page.getByText("No value differs.")).isVisible();

        page.getByText("Delete this panel").click();
        type("Reason for deleting", "Duplicate");
        button("Delete").click();
        assertThat(page.getByText("This panel is deleted.")).isVisible();
        page.navigate("/panels/deleted");
        assertUsable();
        link(panel.id()).click();
        button("Restore").click();
        assertThat(link("Show the panel")).isVisible();
        stored(panel.id()).body("revision", equalTo(5));
    }

    @Test
    void savingAnyStarterPanelUnchangedMakesNoRevision() {
        for (Panel starter : Api.starters()) {
            String id = Api.store(Api.copyOf(starter.id()).build());
            page.navigate(Links.panel(id) + "/edit");
            page.locator("#save").click();
            page.waitForURL(Pattern.compile(id + "$"));
            stored(id).body("revision", equalTo(1));
        }
    }

    @Test
    void losesNothingWhenSomeoneElseSavedFirst() {
        page.navigate(Links.panel(Api.store(panel)) + "/edit");
        type("Weight", "0.2 kg");
        Panel theirs = panel.toBuilder()
                .spec(Spec.WEIGHT, SpecValue.typical(BigDecimal.valueOf(300), Unit.GRAM))
                .notes(List.of("Theirs"))
                .build();
        Api.admin()
                .header("If-Match", "*")
                .body(Json.write(theirs).getBytes(UTF_8))
                .put("/panels/{id}", panel.id());
        page.locator("#save").click();

        assertThat(page.locator("[role=alert]")).containsText("Revision 2 by admin");
        assertThat(page.locator(".diff").last().locator("ins")).containsText("200 g");
        assertThat(field("Weight")).hasValue("0.2 kg");
        assertUsable();
        button("Merge and save").click();

        assertThat(link("History")).isVisible();
        stored(panel.id())
                .body(
                        "revision",
                        equalTo(3),
                        "specs.'mechanical.weight'.typ",
                        equalTo(200),
                        "notes",
                        contains("Theirs"));
    }

    @Test
    void makesAPanelFromPastedTables() {
        link("New panel").click();
        assertUsable();
        type("Manufacturer", "Test");
        type("Model", panel.model());
        type("EDID bytes", panel.edid().replaceAll("..", "0x$0, "));
        type("Main connector: Paste a pin table", "Pin\tSymbol\n1\tGND\n2-3\tLCD_VCC");
        button("Read the table").first().click();
        assertThat(field("Pin 3: Signal")).hasAttribute("placeholder", "VDD");

        page.locator("[name='connectors[0].pins[3].number']").fill("4");
        page.locator("[name='connectors[0].pins[3].symbol']").fill("BL_PWM");
        page.locator("[name='connectors[0].pins[3].symbol']").blur();
        assertThat(page.locator("[name='connectors[0].pins[4].number']")).isVisible();
        page.locator("#save").click();

        assertThat(link("History")).isVisible();
        stored(panel.id())
                .body(
                        "connectors[0].pins.symbol",
                        contains("GND", "LCD_VCC", "LCD_VCC", "BL_PWM"),
                        "edid",
                        equalTo(panel.edid()));
    }

    @Test
    void copiesAndRenamesWithoutJavaScript() {
        Page scripted = page;
        page = scripted.context()
                .browser()
                .newContext(new Browser.NewContextOptions()
                        .setJavaScriptEnabled(false)
                        .setStorageState(scripted.context().storageState()))
                .newPage();
        page.navigate(URI.create(scripted.url())
                .resolve(Links.panel(Api.store(panel)))
                .toString());
        scripted.context().close();
        link("Copy").click();
        type("Model", panel.model());
        type("Weight", "2,500");
        field("Weight").press("Enter");
        button("2500 g").click();
        page.locator("#save").click();
        assertThat(page.locator("[role=alert]")).containsText("a panel of this name already");
        type("Model", panel.model() + "X");
        page.locator("#save").click();

        link("Edit").click();
        type("Model", panel.model() + "Y");
        page.locator("#save").click();
        button("Rename the panel").click();

        assertThat(heading(panel.model() + "Y")).isVisible();
        stored(panel.id() + "y")
                .body("specs.'mechanical.weight'.typ", equalTo(2500), "connectors[0].pins", hasSize(30));
        stored(panel.id() + "x").statusCode(404);
        stored(panel.id()).body("revision", equalTo(1));
    }

    private Locator field(String label) {
        return page.locator("[aria-label='" + label + "'], label.field:has-text('" + label + "') input");
    }

    private void type(String label, String text) {
        field(label).fill(text);
        field(label).blur();
    }

    private static ValidatableResponse stored(String id) {
        return Api.anonymous().get("/panels/{id}", id).then();
    }
}
