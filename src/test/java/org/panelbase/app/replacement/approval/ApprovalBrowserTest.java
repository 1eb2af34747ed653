package org.panelbase.app.replacement.approval;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.panelbase.app.replacement.approval.Decide.pwmFrom;
import static org.panelbase.app.replacement.approval.Decide.revise;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.AriaRole;
import io.quarkus.test.junit.QuarkusTest;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.panelbase.app.replacement.Kin;
import org.panelbase.compat.Panels;
import org.panelbase.panel.Panel;
import org.panelbase.spec.Spec;
import org.panelbase.testing.Api;
import org.panelbase.testing.BrowserTest;

@QuarkusTest
class ApprovalBrowserTest extends BrowserTest {
    private final Kin kin = new Kin();

    @Test
    void anEngineerDecidesWithoutJavaScriptAndLosesNoTyping() {
        String original = kin.store("original");
        UnaryOperator<Panel> narrower = panel -> Panels.with(panel, Spec.BACKLIGHT_VOLTAGE, 10.8, 13.2);
        String candidate = kin.store("candidate", panel -> pwmFrom(1000).apply(narrower.apply(panel)));
        switchOffJavaScript();
        signIn();
        page.navigate("/compatibility?from=" + original + "&to=" + candidate);
        Locator supply = page.getByLabel("Keep the backlight supply");
        Locator pwm = page.getByLabel("Keep the PWM frequency");
        supply.check();
        pwm.check();
        pwm.press("Enter");
        page.getByLabel("Note").fill("<b>Dims at 2 kHz");
        revise(candidate, pwmFrom(9500));
        button("Approve").click();

        assertThat(page.getByRole(AriaRole.ALERT)).containsText("The findings have changed");
        assertThat(supply).isChecked();
        assertThat(pwm).not().isChecked();
        button("Approve").click();
        assertThat(heading("Conditional.")).isVisible();
        assertThat(decision()).containsText("1 of 2 checks ticked");
        assertThat(decision()).containsText("<b>Dims at 2 kHz");

        link("Printable report").click();
        assertThat(heading("Approved by admin")).isVisible();
        revise(candidate, pwmFrom(9900));
        page.reload();
        assertThat(heading("Stale approval: no longer valid")).isVisible();

        link("Check the current revisions").click();
        page.getByLabel("Note").fill("Too late");
        Api.admin().delete("/panels/{id}", candidate);
        button("Reject").click();
        assertThat(page.getByLabel("Note")).hasValue("Too late");
        page.navigate("/approvals?stale=true&to=" + candidate);
        button("Withdraw").click();
        page.navigate("/approvals?to=" + candidate);
        assertThat(heading("No decision matches")).isVisible();
    }

    private Locator decision() {
        return byRole(AriaRole.REGION, "Decision");
    }
}
