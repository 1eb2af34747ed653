package org.panelbase.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.args.AxeRunOptions;
import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import io.restassured.RestAssured;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** A fresh page of a real Chromium for each test. A script error or a blocked resource fails the test. */
public abstract class BrowserTest {
    private static final int WIDE = 1360;
    private static final int PHONE = 390;
    private static final int HEIGHT = 900;

    /** The shell comes first, since the whole browser builds a window with its toolbar for every test. */
    private static final List<String> PROGRAMS =
            List.of("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome", "chrome");

    /** One for the whole run; it ends with the JVM. */
    private static Browser browser;

    private final List<String> scriptErrors = new CopyOnWriteArrayList<>();
    protected Page page;

    @BeforeEach
    protected void openPage() {
        openPage(true);
    }

    /** Replaces the page by that of a new browser, which is not signed in. */
    protected void switchOffJavaScript() {
        page.context().close();
        openPage(false);
    }

    private void openPage(boolean withJavaScript) {
        page = browser()
                .newContext(new Browser.NewContextOptions()
                        .setJavaScriptEnabled(withJavaScript)
                        .setBaseURL("http://localhost:" + RestAssured.port)
                        .setViewportSize(WIDE, HEIGHT))
                .newPage();
        page.onPageError(scriptErrors::add);
        page.onConsoleMessage(message -> {
            if (message.text().contains("Content Security Policy")) {
                scriptErrors.add(message.text());
            }
        });
    }

    @AfterEach
    protected void closePage() {
        if (page != null) {
            page.context().close();
        }
        assertThat(scriptErrors).isEmpty();
    }

    /** As the admin, and leaves the browser on the catalogue. */
    protected void signIn() {
        signIn("admin", Api.ADMIN_PASSWORD);
    }

    protected void signIn(String name, String password) {
        page.navigate("/login");
        page.getByLabel("User name").fill(name);
        page.getByLabel("Password").fill(password);
        button("Sign in").click();
        button("Sign out").waitFor();
    }

    protected Locator button(String name) {
        return byRole(AriaRole.BUTTON, name);
    }

    protected Locator link(String name) {
        return byRole(AriaRole.LINK, name);
    }

    protected Locator heading(String name) {
        return byRole(AriaRole.HEADING, name);
    }

    protected Locator byRole(AriaRole role, String name) {
        return page.getByRole(role, new Page.GetByRoleOptions().setName(name));
    }

    /** The current page has no serious axe violation, and does not scroll sideways on a phone. */
    protected void assertUsable() {
        page.waitForLoadState();
        // Without these two, axe opens a second page and describes every element that passes.
        var onlyViolations = new AxeRunOptions();
        onlyViolations.setResultTypes(List.of("violations"));
        List<String> violations = new AxeBuilder(page)
                .options(onlyViolations).setLegacyMode(true).analyze().getViolations().stream()
                        .filter(rule -> Set.of("serious", "critical").contains(rule.getImpact()))
                        .map(rule ->
                                rule.getId() + ": " + rule.getNodes().get(0).getHtml())
                        .toList();
        assertThat(violations).as("axe on %s", page.url()).isEmpty();
        page.setViewportSize(PHONE, HEIGHT);
        assertThat((Integer) page.evaluate("document.documentElement.scrollWidth"))
                .as("width of %s on a phone", page.url())
                .isLessThanOrEqualTo(PHONE);
        page.setViewportSize(WIDE, HEIGHT);
    }

    private static synchronized Browser browser() {
        if (browser == null) {
            Optional<Path> chromium = chromium();
            Prerequisite.require(chromium.isPresent(), "no Chromium is on the PATH or in PANELBASE_TEST_BROWSER");
            browser = Playwright.create(
                            new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")))
                    .chromium()
                    .launch(new BrowserType.LaunchOptions()
                            .setExecutablePath(chromium.orElseThrow())
                            .setArgs(List.of("--disable-gpu")));
            // As long as an action waits, since other tests share the machine.
            PlaywrightAssertions.setDefaultAssertionTimeout(30_000);
        }
        return browser;
    }

    private static Optional<Path> chromium() {
        Stream<Path> onPath = Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(folder -> PROGRAMS.stream().map(program -> Path.of(folder, program)));
        return Stream.concat(
                        Stream.ofNullable(System.getenv("PANELBASE_TEST_BROWSER"))
                                .map(Path::of),
                        onPath)
                .filter(Files::isExecutable)
                .findFirst();
    }
}
