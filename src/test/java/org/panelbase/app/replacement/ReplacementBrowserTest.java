package org.panelbase.app.replacement;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.panelbase.app.replacement.approval.Decide;
import org.panelbase.compat.Host;
import org.panelbase.compat.Panels;
import org.panelbase.panel.Panel;
import org.panelbase.platform.json.Json;
import org.panelbase.spec.Spec;
import org.panelbase.testing.Api;
import org.panelbase.testing.BrowserTest;

@QuarkusTest
class ReplacementBrowserTest extends BrowserTest {
    @Test
    void aSwapThatDoesDamageIsExplainedAndDrawn() {
        page.navigate("/panels/" + Api.EDP_40);
        assertThat(page.locator(".pin-drawing svg .pin-logic-supply")).hasCount(4);
        link("Check a replacement").click();
        page.getByLabel("Candidate").fill("B156HTN03.4");
        button("Check").click();
        assertThat(page.getByRole(AriaRole.ALERT)).containsText(Api.LVDS_40);
        assertUsable();

        page.getByLabel("Candidate").fill("b156htn03.3");
        button("Check").click();
        assertThat(heading("Damaging. Do not connect it")).isVisible();
        assertThat(page.locator("svg .wire.hazard")).hasCount(6);
        assertThat(page.locator("tr.hazard").first()).containsText("Supply on a signal pin");
        assertUsable();
    }

    @Test
    void aReportKeepsItsRevisionsAndOffersTheAdapter() throws IOException {
        Panel candidate = Api.copyOf(Api.EDP_30).build();
        page.navigate("/compatibility/report?from=" + Api.EDP_40_INDUSTRIAL + "&to=" + Api.store(candidate));
        Api.admin()
                .header("If-Match", "*")
                .body(Json.write(candidate.toBuilder().connectors(List.of()).build())
                        .getBytes(UTF_8))
                .put("/panels/{id}", candidate.id())
                .then()
                .statusCode(200);
        page.reload();
        assertThat(heading("Incompatible. It does not plug in.")).isVisible();
        assertThat(page.getByLabel("Contradicted values")).hasCount(0);
        assertUsable();
        Path csv =
                page.waitForDownload(() -> link("Wiring table as CSV").click()).path();
        Assertions.assertThat(Files.readString(csv)).contains("main,EDP_LANE0_N,6,6,");

        link("Check the current revisions").click();
        assertThat(heading("Unknown.")).isVisible();
    }

    @Test
    void aBuyerGoesFromADiscontinuedPanelToASubstitute() {
        var kin = new Kin();
        String original = kin.store("a", Kin::discontinued);
        page.navigate("/discontinued?after=" + original.substring(0, original.length() - 1));
        assertUsable();
        link("Nearest misses").first().click();
        assertThat(heading("Nearest misses, and why they fail")).isVisible();

        kin.store(
                "b", panel -> Panels.with(Panels.with(panel, Spec.BACKLIGHT_VOLTAGE, 10.8, 13.2), Spec.LUMINANCE, 400));
        page.reload();
        Locator best = page.locator(".ranked > li").first();
        assertThat(best).containsText("Keep the backlight supply within 10.8 to 13.2 V.");
        assertThat(best).containsText("Better Luminance");
        assertUsable();
        link("Full check").first().click();
        assertThat(heading("Conditional. It works after one check.")).isVisible();
    }

    @Test
    void aProductsApprovalsAreOnEveryPageThatNamesThem() {
        String alias = Api.uniqueModel();
        String host = Host.idFor("Laptop " + Api.uniqueModel());
        String fitted = new Kin().store("fitted", Kin::discontinued);
        signIn();
        page.navigate("/hosts/new");
        page.locator("[name=name]").fill(host);
        page.getByLabel("Aliases").fill("FT-200\n" + alias);
        page.locator("#save").click();
        assertThat(page.getByText("Also known as FT-200, " + alias)).isVisible();
        page.navigate("/compatibility?host=" + alias + "&to=" + fitted);
        page.getByLabel("Note").fill("As its maker fits it");
        button("Approve").click();
        assertThat(heading("Approved by admin")).isVisible();
        assertUsable();

        Decide.revise(fitted, panel -> panel.toBuilder().connectors(List.of()).build());
        for (String address : List.of(
                "/approvals?stale=true&host=" + alias,
                "/hosts/" + host,
                "/hosts/" + host + "/substitutes?size=1",
                "/panels/" + fitted,
                "/discontinued")) {
            page.navigate(address);
            assertThat(page.locator(".decided > li", new Page.LocatorOptions().setHasText("As its maker fits it")))
                    .containsText("Stale approval");
            assertUsable();
        }
    }
}
