package org.panelbase.running;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.panelbase.testing.PackagedApp;
import org.panelbase.testing.Visitor;

class AdminPasswordIT {
    @Test
    void isGeneratedAndShownOnceAndCanBeReset() throws IOException {
        try (var app = new PackagedApp()) {
            app.unset("PANELBASE_ADMIN_PASSWORD")
                    .unset("PANELBASE_POSTGRES_DIR")
                    .start();
            Matcher shown =
                    Pattern.compile("as admin with the password (\\S{20,})").matcher(app.output());
            assertThat(shown.find()).as(app.output()).isTrue();
            assertThat(app.output().lines()).as("the password and the address").hasSize(2);
            String generated = shown.group(1);
            assertThat(statusWith(app, generated)).isEqualTo(200);
            app.stop();
            assertThat(app.dataDirectory().resolve("postgres/postmaster.pid")).doesNotExist();

            app.set("PANELBASE_ADMIN_PASSWORD", "only for a new database").start();
            assertThat(app.output()).doesNotContain("password");
            assertThat(statusWith(app, "only for a new database")).isEqualTo(401);
            Visitor browser = new Visitor(app::site).signedIn("admin", generated);
            app.stop();

            String chosen = "taken ${as} it $$ is, \\too";
            app.set("PANELBASE_RESET_ADMIN_PASSWORD", chosen).start();
            assertThat(app.output())
                    .contains("Unset PANELBASE_RESET_ADMIN_PASSWORD")
                    .doesNotContain(chosen);
            assertThat(statusWith(app, generated)).isEqualTo(401);
            assertThat(statusWith(app, chosen)).isEqualTo(200);
            browser.get("/account").then().statusCode(303);
        }
    }

    private static int statusWith(PackagedApp app, String password) {
        return app.anonymous()
                .auth()
                .preemptive()
                .basic("admin", password)
                .get("/accounts")
                .statusCode();
    }
}
