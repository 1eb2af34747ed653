package org.panelbase.app.replacement.approval;

import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.nullValue;
import static org.panelbase.app.replacement.approval.Decide.approve;
import static org.panelbase.app.replacement.approval.Decide.put;
import static org.panelbase.app.replacement.approval.Decide.pwmFrom;
import static org.panelbase.app.replacement.approval.Decide.revise;
import static org.panelbase.testing.Api.admin;
import static org.panelbase.testing.Api.anonymous;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.panelbase.app.catalog.Change;
import org.panelbase.app.catalog.history.Revisions;
import org.panelbase.app.replacement.Kin;
import org.panelbase.compat.Panels;
import org.panelbase.platform.http.Precondition;
import org.panelbase.testing.Api;
import org.panelbase.testing.TestAccount;

@QuarkusTest
class ApprovalApiTest {
    private final Kin kin = new Kin();
    private String original;
    private String candidate;
    private String path;

    @Inject
    Revisions revisions;

    @BeforeEach
    void storeAConditionalPair() {
        original = kin.store("original");
        candidate = kin.store("candidate", pwmFrom(1000));
        path = "/panels/" + original + "/approvals/" + candidate;
    }

    @Test
    void aDecisionStandsBesideTheVerdictInOneDirection() {
        byte[] body = TestAccount.json("decision", "approved");
        anonymous().body(body).put(path).then().statusCode(401);
        TestAccount.withRole("viewer").api().body(body).put(path).then().statusCode(403);
        put(path, Map.of("decision", "approved", "note", "Dims at 2 kHz", "ticked", List.of("pwm-frequency")))
                .statusCode(200);

        verdict(original, candidate)
                .body("verdict", is("conditional"))
                .rootPath("approval")
                .body("decision", is("approved"), "stale", is(false), "author", is("admin"))
                .body("note", is("Dims at 2 kHz"), "verdict", is("conditional"), "to.revision", is(1))
                .body("checks.ticked", contains(true));
        verdict(candidate, original).body("approval", nullValue());
    }

    @Test
    void itIsStaleWhileTheFindingsDiffer() {
        approve(path);
        revise(candidate, Kin::discontinued);
        verdict(original, candidate).body("approval.stale", is(false));

        revise(candidate, pwmFrom(9500));
        verdict(original, candidate)
                .body("approval.stale", is(true))
                .body("approval.changes.code", contains("pwm-frequency"))
                .body("approval.changes[0].before", containsString("1000"))
                .body("approval.changes[0].after", containsString("9500"));
        pinned(1).body("approval.stale", is(true));

        revise(candidate, pwmFrom(1000));
        verdict(original, candidate).body("approval.stale", is(false), "approval.to.revision", is(1));
        pinned(3).body("approval.stale", is(true), "approval.staleBecause", containsString("shown here"));
    }

    @Test
    void nothingIsOverwritten() {
        approve(path);
        put(path, Map.of("decision", "rejected", "note", "It flickers")).statusCode(200);
        admin().delete(path).then().statusCode(204);
        admin().delete(path).then().statusCode(404);

        verdict(original, candidate).body("approval", nullValue());
        anonymous()
                .get(path)
                .then()
                .body("total", is(3), "items.withdrawal", contains(true, false, false))
                .body("items.decision", contains(null, "rejected", "approved"))
                .body("items[2].checks.ticked", contains(false));
    }

    @Test
    void aDecisionOnFindingsThatHaveChangedIsRefused() {
        String digest = verdict(original, candidate).extract().path("findingsDigest");
        revise(candidate, Kin::discontinued);
        put(path, Map.of("decision", "rejected", "findingsDigest", digest, "toRevision", 1, "historyTotal", 0))
                .statusCode(200);
        put(path, Map.of("decision", "approved", "historyTotal", 0)).statusCode(412);

        revise(candidate, pwmFrom(9500));
        put(path, Map.of("decision", "approved", "findingsDigest", digest)).statusCode(412);
        put(path, Map.of("decision", "approved", "toRevision", 1)).statusCode(412);
        anonymous().get(path).then().body("total", is(1));
    }

    @Test
    void aMalformedDecisionIsRefusedByField() {
        put(path, Map.of("decision", "maybe")).statusCode(422).body("errors.field", contains("decision"));
        put(path, Map.of("decision", "approved", "note", "n".repeat(2_001), "ticked", List.of("colour")))
                .statusCode(422)
                .body("errors.field", contains("note", "ticked[0]"));
        put(path, Map.of("decision", "approved", "toRevision", -1)).statusCode(404);
        put(path + "-not", Map.of("decision", "approved")).statusCode(404);
        put("/panels/" + original + "/approvals/" + original, Map.of("decision", "approved"))
                .statusCode(422);
    }

    @Test
    void approvingAPairThatFailsTakesAReason() {
        String damaging = kin.store("damaging", panel -> Panels.rewired(panel, number -> 31 - number));
        for (String failing : List.of(damaging, Api.LVDS_40)) {
            String pair = "/panels/" + original + "/approvals/" + failing;
            put(pair, Map.of("decision", "approved", "reason", " "))
                    .statusCode(422)
                    .body("errors.field", contains("reason"));
            put(pair, Map.of("decision", "rejected")).statusCode(200);
            put(pair, Map.of("decision", "approved", "reason", "Adapter A-17")).statusCode(200);
        }
        verdict(original, damaging).body("verdict", is("damaging"), "approval.reason", is("Adapter A-17"));
    }

    @Test
    void itIsStaleWhileASideIsDeleted() {
        approve(path);
        admin().delete("/panels/{id}", candidate).then().statusCode(204);
        anonymous().get(path).then().body("approval.staleBecause", is("The candidate has been deleted since."));
        pinned(1).body("approval.stale", is(true));

        admin().post("/panels/{id}/restore", candidate).then().statusCode(200);
        verdict(original, candidate).body("approval.stale", is(false));
    }

    @Test
    void itFollowsARenamedPanel() {
        approve(path);
        var change = new Change("admin", null);
        String newOriginal = revisions
                .rename(original, Precondition.ANY, kin.panel("first"), change)
                .id();
        String newCandidate = revisions
                .rename(candidate, Precondition.ANY, pwmFrom(1000).apply(kin.panel("second")), change)
                .id();

        verdict(newOriginal, newCandidate).body("approval.stale", is(false), "approval.to.id", is(candidate));
    }

    @Test
    void aNewHostUnderADeletedOnesIdInheritsNoApproval() {
        String host = Decide.product();
        approve("/hosts/" + host + "/approvals/" + candidate);
        onHost(host).body("verdict", is("unknown"), "approval.stale", is(false));

        admin().delete("/hosts/{id}", host).then().statusCode(204);
        put("/hosts/" + host, Map.of("name", "Another product")).statusCode(201);
        onHost(host).body("approval.stale", is(true));
        approve("/hosts/" + host + "/approvals/" + candidate);
        onHost(host).body("approval.stale", is(false));
    }

    private ValidatableResponse onHost(String host) {
        return anonymous()
                .queryParams("host", host, "to", candidate)
                .get("/compatibility")
                .then();
    }

    private ValidatableResponse pinned(int revision) {
        return anonymous()
                .queryParams("from", original, "to", candidate, "toRevision", revision)
                .get("/compatibility")
                .then();
    }

    private static ValidatableResponse verdict(String from, String to) {
        return anonymous()
                .queryParams("from", from, "to", to)
                .get("/compatibility")
                .then();
    }
}
