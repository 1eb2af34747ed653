package org.panelbase.app.dumps;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.panelbase.edid.SampleEdid;
import org.panelbase.edid.Zips;
import org.panelbase.edid.decode.EdidDecoder;
import org.panelbase.edid.edit.EditedEdid;
import org.panelbase.panel.driver.Tables;
import org.panelbase.testing.Api;
import org.panelbase.testing.BrowserTest;

@QuarkusTest
class EdidBrowserTest extends BrowserTest {
    private static final byte[] STARTER = Api.starter(Api.LVDS_40).edidBytes().orElseThrow();
    private static final String STARTER_HEX = HexFormat.of().formatHex(STARTER);

    @Test
    void downloadsAPanelsEdidAndFindsThePanelAgainByIt() throws IOException {
        page.navigate("/panels/" + Api.LVDS_40);
        Download binary = page.waitForDownload(() -> link("Binary (.bin)").click());
        Download hex = page.waitForDownload(() -> link("Hex (.hex)").click());
        assertThat(Files.readAllBytes(binary.path())).isEqualTo(STARTER);

        page.navigate("/edid");
        assertThat(heading("How to get a dump")).isVisible();
        assertUsable();
        page.getByLabel("Or choose a file").setInputFiles(hex.path());
        button("Validate").click();

        Locator match = byRole(AriaRole.ROW, "AUO B156HTN03.3 identical bytes");
        assertThat(match).isVisible();
        assertUsable();
        match.getByText("Substitutes").click();
        assertThat(page).hasURL(Pattern.compile(Api.LVDS_40 + "/substitutes$"));
    }

    @Test
    void linksAFindingToItsByteAndOffersAMendedCopy() throws IOException {
        page.navigate("/edid");
        page.getByLabel("Paste a dump").fill("EDID:\n" + STARTER_HEX.substring(0, 254) + "ee");
        button("Validate").click();

        link("byte 0x07f").click();
        assertThat(page.locator(".hexdump :target")).hasText("ee");
        page.locator(".hexdump :target").click();
        assertThat(page.locator("tr:target")).containsText("0xEE, should be");
        byRole(AriaRole.ROW, "Product code").hover();
        assertThat(page.locator(".hexdump .lit")).hasCount(2);
        assertUsable();

        Download mended = page.waitForDownload(() -> button("Mended copy").click());
        assertThat(mended.suggestedFilename()).endsWith("-mended.bin");
        assertThat(Files.readAllBytes(mended.path())).isEqualTo(STARTER);
    }

    @Test
    void addsAModeKeepsWhatWasTypedAndDownloadsTheCopy() throws IOException {
        page.navigate("/edid?hex=" + STARTER_HEX);
        button("Change its modes").click();
        page.getByLabel("Rate, Hz").fill("120");
        button("Apply").click();
        button("Make preferred: mode 2").click();
        assertThat(page.getByRole(AriaRole.STATUS)).containsText("on each LVDS channel");

        page.getByRole(AriaRole.COMBOBOX).last().selectOption("porches");
        page.getByLabel("Vertical: Sync").fill("0");
        button("Apply").click();
        assertThat(page.getByRole(AriaRole.ALERT)).containsText("Vertical sync");
        assertThat(page.getByLabel("Vertical: Sync")).hasValue("0");
        assertUsable();

        button("Undo the last edit").click();
        Download copy = page.waitForDownload(() -> button("Binary (.bin)").click());
        assertThat(copy.suggestedFilename()).isEqualTo("AUO33ED-edited.bin");
        assertThat(Files.readAllBytes(copy.path()))
                .isEqualTo(EditedEdid.of(EdidDecoder.decode(STARTER), List.of("add @120"))
                        .copy()
                        .bytes());
    }

    @Test
    void buildsAnEdidForARecordWithoutATimingTable() {
        page.navigate("/panels/"
                + Api.store(Tables.panel(Tables.WVGA).toBuilder()
                        .named("Example", Api.uniqueModel())
                        .build()));
        link("Build an EDID").click();
        assertThat(page.getByRole(AriaRole.ALERT)).containsText("type its timing");
        assertUsable();
        page.getByLabel("Timing").fill("800x480@60");
        button("Build").click();
        page.getByLabel("Output, as in").fill("HDMI-A-2");

        assertThat(page.locator("h1")).containsText("built EDID");
        assertThat(page.locator("#kernel-parameter")).containsText("=HDMI-A-2:edid/example-");
    }

    @Test
    void catchesARelabelledPanelAndShowsTheDiff() {
        page.navigate("/panels/" + Api.EDP_40);
        link("Inspect a delivered unit").click();
        page.getByLabel("Paste a dump").fill(STARTER_HEX);
        button("Validate").click();

        assertThat(page.getByRole(AriaRole.STATUS)).containsText("Mismatch.");
        assertThat(byRole(AriaRole.ROW, "Highest refresh rate")).containsText("mismatch");
        assertUsable();

        link("Diff against its EDID").click();
        assertThat(byRole(AriaRole.ROW, "Product code")).containsText("0x70ED");
        assertUsable();
    }

    @Test
    void explainsARefusalAndKeepsThePaste() {
        page.navigate("/edid");
        page.getByLabel("Paste a dump").fill("</textarea><b id=probe>");
        button("Validate").click();

        assertThat(page.getByRole(AriaRole.ALERT)).containsText("No EDID was found");
        assertThat(page.getByLabel("Paste a dump")).hasValue("</textarea><b id=probe>");
    }

    @Test
    void showsOnlyTheStartOfAVeryLongEdid() {
        SampleEdid edid = SampleEdid.panel();
        IntStream.range(0, 20).forEach(block -> edid.extension("40"));
        page.navigate("/edid?hex=" + edid.hex());

        assertThat(page.getByText("Only the first 16 blocks")).isVisible();
        assertThat(page.locator(".hexdump a")).hasCount(16 * 128);
    }

    @Test
    void markupInADumpStaysText() {
        page.navigate("/edid?hex="
                + SampleEdid.panel()
                        .text(1, 0xFC, "<b id=probe>")
                        .text(3, 0xFE, "\"><i id=probe")
                        .hex());

        assertThat(heading("<b id=probe>")).isVisible();
        assertThat(page.locator("#probe")).hasCount(0);
    }

    @Test
    void importsALibraryAndStartsARecordFromAnEntry() {
        byte[] zip = Zips.of(List.of(
                SampleEdid.panel("QB140WEB-N10", "d17e").size(195, 110).bytes(),
                SampleEdid.panel("QB156ALT-N10", "d27e")
                        .size(195, 110)
                        .mode(1920, 1080, 120)
                        .bytes()));
        signIn();
        page.navigate("/edid/library");
        link("Import dumps").click();
        page.getByLabel("Zip file").setInputFiles(new FilePayload("dumps.zip", "application/zip", zip));
        page.getByLabel("Source").fill("Browser bench");
        page.getByLabel("Licence").fill("CC0");
        button("Upload and import").click();
        byRole(AriaRole.ROW, "Browser bench").getByText("done").waitFor();
        assertUsable();

        page.navigate("/?q=qb140web");
        link("1 matching entry").click();
        assertUsable();
        link("EXP QB140WEB-N10").first().click();
        assertThat(page.getByRole(AriaRole.MAIN)).containsText("From Browser bench, under CC0.");
        assertUsable();

        String entry = page.url();
        link("Look-alikes").click();
        assertThat(page.getByRole(AriaRole.MAIN)).containsText("Its pins and supplies are not known");
        assertUsable();
        link("Compare with QB156ALT-N10").click();
        assertThat(byRole(AriaRole.ROW, "Frame rate")).containsText("120 Hz");
        assertUsable();

        page.navigate(entry);
        link("Start a panel record").click();
        assertThat(page.locator("input[name=model]")).hasValue("QB140WEB-N10");
    }
}
