package org.panelbase.app.replacement.approval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.nullValue;
import static org.panelbase.app.replacement.approval.Decide.approve;
import static org.panelbase.app.replacement.approval.Decide.put;
import static org.panelbase.app.replacement.approval.Decide.revise;
import static org.panelbase.testing.Api.admin;
import static org.panelbase.testing.Api.anonymous;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.panelbase.app.replacement.Kin;
import org.panelbase.compat.Host;
import org.panelbase.compat.Panels;
import org.panelbase.panel.Panel;
import org.panelbase.testing.Api;

@QuarkusTest
class ApprovalListsApiTest {
    private final Kin kin = new Kin();

    @Inject
    DecisionWriter writer;

    @Test
    void anApprovedPanelThatFailsStaysApartFromTheRanking() {
        String original = kin.store("original", Kin::discontinued);
        String rejected = kin.store("rejected");
        String adapted = kin.store("adapted", panel -> Panels.rewired(panel, number -> 31 - number));
        put("/panels/" + original + "/approvals/" + rejected, Map.of("decision", "rejected"));
        put("/panels/" + original + "/approvals/" + adapted, Map.of("decision", "approved", "reason", "Cable C-3"));

        get("/panels/" + original + "/substitutes")
                .body("items[0].id", is(rejected), "items[0].approval.decision", is("rejected"))
                .body("items.id", not(hasItem(adapted)))
                .body("approved.to", contains(adapted), "approved.verdict", contains("damaging"));
        get("/discontinued?after=" + justBefore(original))
                .body("items[0].approval.decision", is("rejected"), "items[0].approved.to", contains(adapted));
    }

    @Test
    void anAddedFamilyPutsADecisionOnTheListOfStaleOnes() {
        String part = "QZ" + Api.uniqueModel();
        String original = kin.store("original");
        String other = kin.store(
                "other",
                panel -> Panels.withPlug(panel, part, panel.connectors().get(0).pitchMm(), null));
        approve("/panels/" + original + "/approvals/" + other);
        approve("/panels/" + original + "/approvals/" + kin.store("twin"));
        String stale = "/approvals?stale=true&from=" + original;
        get(stale).body("items", empty());

        String family = "/connector-families/" + Host.idFor(part);
        put(
                        family,
                        Map.of(
                                "name",
                                part,
                                "form",
                                "plug",
                                "parts",
                                List.of(part),
                                "plugs",
                                List.of("20453"),
                                "source",
                                "A drawing"))
                .statusCode(201);
        get(stale).body("items.to", contains(other), "items[0].approval.changes", not(empty()));
        get("/approvals?from=" + original).body("items", hasSize(2));

        admin().delete(family).then().statusCode(204);
        get(stale).body("items", empty());
    }

    @Test
    void theListIsPagedAndFiltered() {
        String host = Decide.product();
        var approval = new DecisionRequest(Decision.APPROVED, null, null, List.of(), null, null, null, null);
        String first = kin.store("first");
        writer.decide(new Pair(true, host, first), approval, "admin");
        for (int count = 0; count < 50; count++) {
            String bare = Api.store(Panel.builder("Test", Api.uniqueModel()).build());
            writer.decide(new Pair(true, host, bare), approval, "admin");
            admin().delete("/panels/{id}", bare);
        }

        int next = get("/approvals?host=" + host)
                .body("items", hasSize(50))
                .extract()
                .path("next");
        get("/approvals?host=" + host + "&after=" + next).body("items.to", contains(first), "next", nullValue());
        get("/approvals?to=" + first).body("items.host", contains(host));
        get("/approvals?decision=rejected&host=" + host).body("items", empty());
        anonymous().get("/approvals?decision=maybe").then().statusCode(400);
        anonymous().get("/approvals?to=no-such-panel").then().statusCode(404);
    }

    @Test
    void aProductIsStrandedWithoutAValidApprovalOfAPanelThatCanBeBought() {
        String host = Decide.product();
        String fitted = kin.store("fitted");
        String second = kin.store("second");
        assertThat(stranded()).doesNotContain(host);
        approve("/hosts/" + host + "/approvals/" + fitted);
        assertThat(stranded()).doesNotContain(host);

        revise(fitted, Kin::discontinued);
        assertThat(stranded()).contains(host);
        approve("/hosts/" + host + "/approvals/" + second);
        assertThat(stranded()).doesNotContain(host);

        revise(second, panel -> panel.toBuilder().connectors(List.of()).build());
        assertThat(stranded()).contains(host);
        approve("/hosts/" + host + "/approvals/" + second);
        admin().delete("/panels/{id}", second);
        assertThat(stranded()).contains(host);

        admin().delete("/hosts/" + host + "/approvals/" + second).then().statusCode(204);
        admin().delete("/hosts/" + host + "/approvals/" + fitted).then().statusCode(204);
        assertThat(stranded()).contains(host);
        admin().delete("/hosts/{id}", host);
        assertThat(stranded()).doesNotContain(host);
    }

    @Test
    void aHostIsFoundByItsAliasButOnlyChangedByItsId() {
        String alias = "Type " + Api.uniqueModel();
        String typed = alias.replace(' ', '_').toLowerCase(Locale.ROOT);
        String host = Decide.product(alias);
        approve("/hosts/" + typed + "/approvals/" + Api.EDP_30);

        get("/hosts/" + typed).body("id", is(host), "aliases", contains(alias));
        get("/hosts?q=" + typed.substring(3)).body("items.id", contains(host));
        get("/hosts/" + typed + "/substitutes").body("approved.to", contains(Api.EDP_30));
        get("/approvals?host=" + typed).body("items.host", contains(host));
        get("/compatibility?fromRevision=1&host=" + typed + "&to=" + Api.EDP_30)
                .body("approval.decision", is("approved"));
        admin().delete("/hosts/" + typed).then().statusCode(404);

        String twin = Decide.product(alias);
        anonymous().get("/hosts/" + typed).then().statusCode(404).body("suggestions", hasItem(twin));
        put("/hosts/" + typed.replace('_', '-'), Map.of("name", "A", "aliases", List.of("--")))
                .statusCode(422)
                .body("errors.field", contains("aliases[0]"));
    }

    private static String justBefore(String id) {
        return id.substring(0, id.length() - 1);
    }

    private static List<String> stranded() {
        return get("/discontinued").extract().path("strandedProducts.id");
    }

    private static ValidatableResponse get(String path) {
        return anonymous().get(path).then().statusCode(200);
    }
}
