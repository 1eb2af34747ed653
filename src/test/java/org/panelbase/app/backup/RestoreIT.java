package org.panelbase.app.backup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;

import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.panelbase.app.catalog.ReferenceRecords;
import org.panelbase.platform.database.PostgresServer;
import org.panelbase.testing.Api;
import org.panelbase.testing.BrowserTest;
import org.panelbase.testing.PackagedApp;

/** Backs up a packaged installation with an embedded database, and restores it into empty ones. */
class RestoreIT extends BrowserTest {
    private static final Path FILES = Path.of("target", "sample-installation");
    private static final Path BACKUP = FILES.resolve("backup.zip").toAbsolutePath();
    private static final Path EXPORT = FILES.resolve("export.jsonl");
    private static final int SHIPPED = ReferenceRecords.all().size();

    private static String token;
    private static String cursorBeforeBackup;
    private static String cursorAfterBackup;

    @BeforeAll
    static void backUp() throws IOException {
        try (var app = new PackagedApp().start()) {
            token = SampleInstallation.fill(app);
            cursorBeforeBackup = app.anonymous().get("/changes?size=" + SHIPPED).path("next");
            SampleInstallation.saveFiles(app, Files.createDirectories(FILES));
            cursorAfterBackup =
                    app.anonymous().get("/changes?size=" + (SHIPPED + 2)).path("next");
            SampleInstallation.assertWhollyHeldBy(app);
        }
    }

    @Test
    void theSampleFillsEveryTable() throws IOException {
        assertThat(Archives.manifest(Files.readAllBytes(BACKUP)).tables())
                .filteredOn(table -> table.rows() == 0)
                .extracting(Manifest.Content::name)
                .as("tables that hold rows only while a job runs")
                .containsExactly("edid_import_part");
    }

    @Test
    void aServerTakesTheBackupAtItsFirstStartAndOnlyThen() throws IOException {
        try (var server = new PostgresServer();
                var app = new PackagedApp()) {
            app.on(server, server.newDatabase())
                    .set("PANELBASE_RESTORE_FROM", BACKUP)
                    .start();

            assertSameRows(app.admin().get("/backup").asByteArray());
            assertThat(app.anonymous().get("/export").asByteArray()).isEqualTo(Files.readAllBytes(EXPORT));
            SampleInstallation.assertWhollyHeldBy(app);
            app.anonymous()
                    .get("/changes?after=" + cursorBeforeBackup)
                    .then()
                    .body("items.revision", contains(1, 2, 1, 2, 1));
            app.anonymous().get("/changes?after=" + cursorAfterBackup).then().statusCode(409);
            app.admin()
                    .delete("/hosts/field-terminal/approvals/example-kept1")
                    .then()
                    .statusCode(204);
            assertThat(app.anonymous().get("/approvals").<List<?>>path("items")).isEmpty();
            app.anonymous()
                    .auth()
                    .oauth2(token)
                    .delete("/hosts/carrier-board")
                    .then()
                    .statusCode(204);

            app.stop();
            app.start().anonymous().get("/hosts/carrier-board").then().statusCode(404);
        }
    }

    @Test
    void anAdminRestoresInTheBrowserAfterADamagedFileChangedNothing() throws IOException {
        try (var app = new PackagedApp().start()) {
            // Only the last step, the rebuilding of the indexes, finds this fault.
            byte[] unreadable = Archives.edited(
                    Files.readAllBytes(BACKUP),
                    "tables/panel_revision.tsv",
                    rows -> rows.replace("\"model\":", "\"model\""));
            Map<String, List<String>> before =
                    Archives.rows(app.admin().get("/backup").asByteArray());
            app.admin()
                    .body(unreadable)
                    .post("/restore")
                    .then()
                    .statusCode(422)
                    .body("detail", containsString("cannot be read"));
            assertThat(Archives.rows(app.admin().get("/backup").asByteArray())).isEqualTo(before);
            app.anonymous().get("/panels").then().body("total", equalTo(SHIPPED));

            page.navigate(app.url() + "/admin/backup");
            logIn("admin", Api.ADMIN_PASSWORD);
            assertUsable();
            page.getByLabel("Backup file").setInputFiles(BACKUP);
            button("Restore").click();
            PlaywrightAssertions.assertThat(page.getByRole(AriaRole.STATUS))
                    .containsText((SHIPPED + 5) + " revisions of " + (SHIPPED + 3) + " panels");
            assertUsable();

            page.navigate(app.url() + "/admin/backup");
            logIn("admin", Api.ADMIN_PASSWORD);
            PlaywrightAssertions.assertThat(button("Restore")).hasCount(0);
            assertSameRows(Files.readAllBytes(
                    page.waitForDownload(() -> link("Download a backup").click())
                            .path()));
            SampleInstallation.assertWhollyHeldBy(app);
        }
    }

    private void logIn(String name, String password) {
        page.getByLabel("User name").fill(name);
        page.getByLabel("Password").fill(password);
        button("Sign in").click();
        heading("Backup and restore").waitFor();
    }

    /** The restore notes itself among the tasks that are done once. */
    private static void assertSameRows(byte[] again) throws IOException {
        Map<String, List<String>> rows = Archives.rows(again);
        rows.computeIfPresent(
                "done_once",
                (table, tasks) -> tasks.stream()
                        .filter(task -> !task.startsWith("restore of "))
                        .toList());
        assertThat(rows).isEqualTo(Archives.rows(Files.readAllBytes(BACKUP)));
    }
}
