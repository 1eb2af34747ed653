package org.panelbase.app.review;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.not;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import io.restassured.specification.RequestSpecification;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.panelbase.app.catalog.documents.DocumentStore;
import org.panelbase.datasheet.DatasheetReader;
import org.panelbase.testing.Api;
import org.panelbase.testing.BrowserTest;
import org.panelbase.testing.Drafts;
import org.panelbase.testing.TestAccount;

@QuarkusTest
class DraftVerdictTest extends BrowserTest {
    private final String model = Sheets.newModel();
    private String original;

    @BeforeEach
    void storeTheOriginal() {
        Drafts.discardAll();
        String own = Sheets.newModel();
        original = Api.store(new DatasheetReader().read(Sheets.cleanPdf(own)).panel());
    }

    @Test
    void aDatasheetIsJudgedAndNothingIsStored() {
        judge(Api.admin(), original, Sheets.withTwoWeights(model))
                .statusCode(200)
                .body("answers.safe", equalTo("yes"))
                .body("to.kind", equalTo("draft"))
                .body("unreviewed", contains("candidate"))
                .body("summary", containsString("not reviewed"))
                .body("doubtful.fields.flatten()", contains("specs.mechanical.weight"));

        Api.anonymous().get("/panels/{id}", Sheets.panelId(model)).then().statusCode(404);
        Api.admin().get("/drafts").then().body("items.size()", equalTo(0));
    }

    @Test
    void aDoubtThatTheVerdictDoesNotDependOnIsLeftOut() {
        judge(Api.admin(), Api.LVDS_40, Sheets.withTwoWeights(model))
                .body("verdict", equalTo("incompatible"))
                .body("doubtful.fields.flatten()", not(hasItem("specs.mechanical.weight")));
    }

    @Test
    void itNeedsAnAccountASystemAndADatasheet() {
        judge(Api.anonymous(), original, Sheets.cleanPdf(model)).statusCode(401);
        judge(Api.admin(), "NOSUCH1", Sheets.cleanPdf(model)).statusCode(404);
        judge(Api.admin(), original, "Dear buyer, the offer follows.".getBytes(UTF_8))
                .statusCode(422);
    }

    @Test
    void fromADroppedDatasheetToTheVerdictOnItsSavedPanel() {
        byte[] sheet = Sheets.withTwoWeights(model);
        signIn();
        page.navigate("/compatibility");
        page.getByLabel("Original panel").fill(original);
        page.getByLabel("Original panel").blur();
        page.getByLabel("The supplier's datasheet")
                .setInputFiles(new FilePayload("offer.pdf", "application/pdf", sheet));

        assertThat(page.getByLabel("Doubtful values")).containsText("rests on an unreviewed draft");
        assertThat(page.getByLabel("Doubtful values")).containsText("Weight, p. 2");
        assertUsable();

        Drafts.awaitReading(Api::admin, DocumentStore.idOf(sheet));
        link("Review and save").click();
        page.locator("#save").click();

        assertThat(page.getByLabel("Verdict", new Page.GetByLabelOptions().setExact(true)))
                .containsText(model);
        assertThat(link("Printable report")).isVisible();
    }

    @Test
    void aViewersDatasheetBecomesNoDraft() {
        TestAccount.withRole("viewer")
                .browser()
                .multipartForm()
                .multiPart("from", original)
                .multiPart("file", "offer.pdf", Sheets.cleanPdf(model))
                .post("/compatibility/datasheet")
                .then()
                .statusCode(200)
                .body(containsString("Nothing was stored"));
        Api.admin().get("/drafts").then().body("items.size()", equalTo(0));
    }

    private static ValidatableResponse judge(RequestSpecification caller, String from, byte[] sheet) {
        return caller.queryParam("from", from)
                .body(sheet)
                .post("/compatibility")
                .then();
    }
}
