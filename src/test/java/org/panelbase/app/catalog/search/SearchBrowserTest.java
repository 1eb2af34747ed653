package org.panelbase.app.catalog.search;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.ColorScheme;
import io.quarkus.test.junit.QuarkusTest;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.panelbase.panel.Delay;
import org.panelbase.panel.Panel;
import org.panelbase.panel.SequenceStep;
import org.panelbase.platform.http.Links;
import org.panelbase.spec.Spec;
import org.panelbase.spec.SpecValue;
import org.panelbase.spec.Unit;
import org.panelbase.testing.Api;
import org.panelbase.testing.BrowserTest;

@QuarkusTest
class SearchBrowserTest extends BrowserTest {
    @Test
    void narrowsAsTheUserTypesAndKeepsTheSearchInTheAddress() {
        page.navigate("/");
        assertUsable();
        link("can replace").click();
        assertThat(link("Printable report")).isVisible();
        page.goBack();
        page.getByLabel("Model, maker or alias").fill("auo b156");
        assertThat(byRole(AriaRole.ROWHEADER, "")).hasCount(2);
        byRole(AriaRole.CHECKBOX, "LVDS").check();
        assertThat(byRole(AriaRole.ROWHEADER, "")).hasText(new String[] {"B156HTN03.3"});

        page.reload();
        assertThat(byRole(AriaRole.CHECKBOX, "LVDS")).isChecked();
        link("B156HTN03.3").click();
        assertThat(heading("AUO B156HTN03.3")).isVisible();
        assertThat(byRole(AriaRole.IMG, "triangle of primaries")).isVisible();
        assertUsable();
    }

    @Test
    void sortsWithinARange() {
        page.navigate("/?q=auo");
        page.getByLabel("Weight to").fill("0.375 kg");
        assertThat(byRole(AriaRole.ROWHEADER, "")).hasText(new String[] {"B133HAN04.4", "B156HAN07.0"});
        link("Luminance").click();
        link("Luminance").click();
        assertThat(byRole(AriaRole.ROWHEADER, "")).hasText(new String[] {"B156HAN07.0", "B133HAN04.4"});
        assertThat(page.getByLabel("Weight to")).hasValue("375");
    }

    @Test
    void aMistypedFilterIsExplainedAndStaysInItsField() {
        page.navigate("/?q=auo");
        page.getByLabel("Filter on any other spec").fill("optical.ntcs>70");
        button("Apply").click();
        assertThat(page.getByRole(AriaRole.ALERT)).containsText("Did you mean optical.ntsc");
        assertThat(page.getByLabel("Filter on any other spec")).hasValue("optical.ntcs>70");
        assertUsable();
    }

    @Test
    void comparesPanelsTickedInDifferentSearches() {
        page.navigate("/?q=b133han04.4");
        page.getByLabel("Compare B133HAN04.4").check();
        page.getByLabel("Model, maker or alias").fill("b156han07.0");
        page.getByLabel("Compare B156HAN07.0").check();
        button("Compare ticked").click();

        assertThat(byRole(AriaRole.ROW, "Horizontal pixels")).isVisible();
        assertThat(byRole(AriaRole.ROW, "Frame rate")).containsText("144 Hz better");
        assertUsable();
        byRole(AriaRole.SWITCH, "Differences only").click();
        assertThat(byRole(AriaRole.ROW, "Horizontal pixels")).hasCount(0);

        link("Pin as baseline: B156HAN07.0").click();
        assertThat(byRole(AriaRole.ROW, "Frame rate")).containsText("60 Hz worse typ −84 Hz (−58.3 %)");

        page.getByLabel("Add a panel").fill("g156 han01.0 H/W:0A");
        button("Update").click();
        assertThat(link("AUO G156HAN01.0")).isVisible();
        assertThat(page.getByRole(AriaRole.STATUS)).containsText("without \"H/W:0A\"");
        assertThat(link("Unpin B156HAN07.0")).isVisible();
        link("Remove B133HAN04.4").click();
        assertThat(link("AUO B133HAN04.4")).hasCount(0);
    }

    @Test
    void theOnlyHitOfTheHeadersSearchOpens() {
        page.navigate("/compare");
        assertUsable();
        page.getByLabel("Search everywhere").fill("g156han01.0");
        page.keyboard().press("Enter");
        assertThat(heading("AUO G156HAN01.0")).isVisible();
        page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.DARK));
        assertUsable();
    }

    @Test
    void aSuggestionIsChosenWithTheKeyboard() {
        page.navigate("/compatibility");
        page.getByLabel("Original panel").fill("B156HTN03.3 HW1A");
        assertThat(byRole(AriaRole.OPTION, "AUO B156HTN03.3")).containsText("Panel without HW1A");
        page.keyboard().press("ArrowDown");
        assertUsable();
        page.keyboard().press("Enter");
        assertThat(page.getByLabel("Original panel")).hasValue(Api.LVDS_40);
        assertThat(page.getByRole(AriaRole.LISTBOX)).isHidden();
    }

    @Test
    void chosenColumnsAreInTheAddressAndRemembered() {
        page.navigate("/?q=auo");
        page.getByText("Columns", new Page.GetByTextOptions().setExact(true)).click();
        byRole(AriaRole.CHECKBOX, "Pixel arrangement").check();
        button("Show these columns").click();
        assertThat(link("Pixel arrangement")).isVisible();

        page.navigate("/?columns=general.surface");
        assertThat(link("Pixel arrangement")).hasCount(0);
        page.navigate("/");
        assertThat(link("Pixel arrangement")).isVisible();
        assertThat(page).hasURL(Pattern.compile("columns=.*general.pixel-arrangement"));
    }

    @Test
    void aMissLeadsToSimilarNames() {
        page.navigate("/?q=B133HAN04.7");
        assertThat(link(Api.EDP_30)).isVisible();
        assertUsable();
        page.navigate("/panels/auo-b133han04.7");
        assertUsable();
        link(Api.EDP_30).click();
        assertThat(heading("AUO B133HAN04.4")).isVisible();
        assertThat(byRole(AriaRole.IMG, "Waveforms")).isVisible();
    }

    @Test
    void markupInARecordStaysText() {
        String markup = "<b id=probe>";
        String id = Api.store(Api.copyOf(Api.EDP_30)
                .named("Test", Api.uniqueModel() + markup)
                .spec(Spec.SURFACE, SpecValue.ofText(markup).withCondition(markup))
                .powerSequence(
                        List.of(new SequenceStep(markup, Delay.POWER_RISE, null, null, null, markup, markup, null)))
                .build());
        for (String address :
                List.of(Links.panel(id), "/?q=probe", "/compare?" + Links.panelsQuery(List.of(id, Api.EDP_30)))) {
            page.navigate(address);
            assertThat(page.getByRole(AriaRole.MAIN)).containsText(markup);
            assertThat(page.locator("#probe")).hasCount(0);
        }
    }

    @Test
    void longFiguresDoNotWidenThePage() {
        var width = new BigDecimal("1256.125");
        Panel withLongFigures = Panel.builder("Test", Api.uniqueModel())
                .spec(Spec.ACTIVE_WIDTH, SpecValue.of(width, width, width, Unit.MILLIMETRE))
                .spec(Spec.PIXEL_ARRANGEMENT, SpecValue.ofText("RGB vertical stripe"))
                .build();
        page.navigate(Links.panel(Api.store(withLongFigures)));
        assertUsable();
    }

    @Test
    void aRecordWithNothingButANameHasAPage() {
        page.navigate(
                Links.panel(Api.store(Panel.builder("Test", Api.uniqueModel()).build())));
        assertThat(page.getByText("No spec is recorded yet.")).isVisible();
        assertUsable();
    }
}
