package org.panelbase.app.account;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.panelbase.testing.Api;
import org.panelbase.testing.Route;
import org.panelbase.testing.TestAccount;
import org.panelbase.testing.Visitor;

/** Sends a request to every route that the compiled classes hold. */
@QuarkusTest
class RouteWalkTest {
    /** Not reads by their method, yet they store nothing. Every other such route is a write. */
    private static final Set<String> STORE_NOTHING = Set.of(
            "POST /api/v1/checks",
            "POST /api/v1/checks.csv",
            "POST /api/v1/checks.xlsx",
            "POST /api/v1/compatibility",
            "POST /api/v1/datasheets/extract",
            "POST /api/v1/edid/diff",
            "POST /api/v1/edid/edid.{extension}",
            "POST /api/v1/edid/edited",
            "POST /api/v1/edid/edited.{extension}",
            "POST /api/v1/edid/mended.{extension}",
            "POST /api/v1/edid/timing.{extension}",
            "POST /api/v1/edid/validate",
            "POST /api/v1/edid/validate/bulk",
            "POST /api/v1/panels/{id}/inspection",
            "POST /api/v1/typed/pins",
            "POST /checks",
            "POST /checks/columns",
            "POST /checks/download",
            "POST /compatibility/datasheet", // It keeps a draft for an editor only.
            "POST /edid",
            "POST /edid/diff",
            "POST /edid/download",
            "POST /edid/edit",
            "POST /edid/edit/download",
            "POST /edid/edit/step",
            "POST /login",
            "POST /logout");

    /** The only writes of a viewer. */
    private static final Set<String> OWN_CREDENTIALS = Set.of(
            "DELETE /api/v1/tokens/{id}",
            "POST /account/password",
            "POST /account/tokens",
            "POST /account/tokens/{id}/revoke",
            "POST /api/v1/tokens");

    private static final List<Route> ROUTES = Route.all();

    private final SoftAssertions softly = new SoftAssertions();

    @AfterEach
    void reportAll() {
        softly.assertAll();
    }

    @Test
    void findsEveryOperationThatOpenApiLists() {
        Map<String, Map<String, Object>> paths =
                given().get("/q/openapi?format=json").jsonPath().getMap("paths");
        List<String> listed = paths.entrySet().stream()
                .flatMap(path -> path.getValue().keySet().stream()
                        .map(method -> method.toUpperCase(Locale.ROOT) + " " + path.getKey()))
                .toList();
        assertThat(ROUTES.stream().map(Route::toString))
                .containsAll(listed)
                .containsAll(STORE_NOTHING)
                .containsAll(OWN_CREDENTIALS)
                .contains("PUT /api/v1/panels/{id}", "POST /admin/accounts");
    }

    @Test
    void everyWriteAsksAnAnonymousUserToSignIn() {
        var browser = new Visitor();
        for (Route route : writes()) {
            Response answer = send(route, Api::anonymous, browser);
            softly.assertThat(answer.statusCode()).as("%s", route).isEqualTo(route.isApi() ? 401 : 303);
            softly.assertThat(answer.header(route.isApi() ? "WWW-Authenticate" : "Location"))
                    .as("%s", route)
                    .containsAnyOf("realm=", "/login");
        }
    }

    @Test
    void everyWriteRefusesAViewer() {
        assertRefused("viewer", writes().stream().filter(route -> !OWN_CREDENTIALS.contains(route.toString())));
    }

    @Test
    void administrationRefusesAnEditor() {
        assertRefused(
                "editor",
                ROUTES.stream()
                        .filter(route -> route.roles().equals(List.of("admin"))
                                || route.template()
                                        .matches(
                                                "/admin.*|/api/v1/(accounts|backup|removals|deleted-panels/|documents/.*/).*")
                                || route.toString().equals("DELETE /api/v1/documents/{id}")));
    }

    @Test
    void everyFormOfAWriteNeedsItsToken() {
        Visitor admin = TestAccount.withRole("admin").browser();
        for (Route route : writes().stream().filter(write -> !write.isApi()).toList()) {
            RequestSpecification form = route.takesOnlyMultipart()
                    ? admin.request().multiPart("csrf-token", "A".repeat(22))
                    : admin.request().formParam("csrf-token", "A".repeat(22));
            Response answer = form.request(route.method(), route.samplePath());
            softly.assertThat(answer.statusCode()).as("%s", route).isEqualTo(403);
            softly.assertThat(answer.asString()).as("%s", route).contains("this form has expired");
        }
    }

    @Test
    void noWriteOfTheApiTakesTheLoginCookie() {
        Visitor admin = TestAccount.withRole("admin").browser();
        for (Route route : writes().stream().filter(Route::isApi).toList()) {
            softly.assertThat(admin.request()
                            .request(route.method(), route.samplePath())
                            .statusCode())
                    .as("%s", route)
                    .isEqualTo(401);
        }
    }

    @Test
    void everyReadAnswersUnderTheStrictPolicy() {
        var browser = new Visitor();
        for (Route route : ROUTES.stream().filter(Route::isRead).toList()) {
            Response answer = send(route, Api::anonymous, browser);
            softly.assertThat(answer.statusCode()).as("%s", route).isLessThan(500);
            softly.assertThat(answer.header("Content-Security-Policy"))
                    .as("%s", route)
                    .contains("default-src 'none'")
                    .doesNotContain("unsafe", "*", "http");
            softly.assertThat(answer.header("X-Content-Type-Options"))
                    .as("%s", route)
                    .isEqualTo("nosniff");
        }
    }

    private void assertRefused(String role, Stream<Route> routes) {
        TestAccount account = TestAccount.withRole(role);
        Visitor browser = account.browser();
        routes.forEach(route -> {
            Response answer = send(route, account::api, browser);
            softly.assertThat(answer.statusCode()).as("%s", route).isEqualTo(403);
            softly.assertThat(answer.asString().contains("has the role " + role))
                    .as("%s refuses for the role", route)
                    .isTrue();
        });
    }

    private static List<Route> writes() {
        return ROUTES.stream()
                .filter(route -> !route.isRead() && !STORE_NOTHING.contains(route.toString()))
                .toList();
    }

    /** A form has its token, so that nothing but the caller's role can be the cause of a refusal. */
    private static Response send(Route route, Supplier<RequestSpecification> api, Visitor browser) {
        RequestSpecification request;
        if (route.isApi()) {
            request = api.get().basePath("").redirects().follow(false);
        } else if (route.isRead()) {
            request = browser.request();
        } else {
            request = route.takesOnlyMultipart() ? browser.multipartForm() : browser.form();
        }
        return request.request(route.method(), route.samplePath());
    }
}
