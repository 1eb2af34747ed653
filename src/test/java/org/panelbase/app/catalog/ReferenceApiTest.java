package org.panelbase.app.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.nullValue;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import jakarta.inject.Inject;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.panelbase.app.catalog.ReferencePanel.Presence;
import org.panelbase.panel.Panel;
import org.panelbase.panel.Procurement;
import org.panelbase.platform.json.Json;
import org.panelbase.testing.Api;
import org.panelbase.testing.Visitor;

/** The shared database must keep its four panels, so the records that are added here are made up. */
@QuarkusTest
class ReferenceApiTest {
    @Inject
    ReferenceCatalogue catalogue;

    @Test
    void onlyAnAdminSeesWhatIsMissingAndLookingAddsNothing() {
        Api.anonymous().get("/reference-panels").then().statusCode(401);
        Api.anonymous().post("/reference-panels").then().statusCode(401);
        Api.admin()
                .get("/reference-panels")
                .then()
                .body("items.find { it.id == '%s' }.state".formatted(Api.EDP_30), equalTo("held"))
                .body("items.find { it.id == 'sharp-lq079l1sx01' }.state", equalTo("missing"));
        new Visitor(RestAssured::given)
                .signedIn("admin", Api.ADMIN_PASSWORD)
                .get("/admin/reference")
                .then()
                .body(containsString("missing panels"), containsString("Sharp LQ079L1SX01"));
        Api.anonymous().get("/panels/sharp-lq079l1sx01").then().statusCode(404);
    }

    @Test
    void aMissingPanelIsAddedOnceInTheAdminsName() {
        Panel panel = named("Test", Api.uniqueModel());

        assertThat(add(panel).state()).isEqualTo(Presence.ADDED);
        assertThat(add(panel).state()).isEqualTo(Presence.HELD);
        Api.anonymous().get("/panels/{id}/revisions", panel.id()).then().body("items.author", contains("admin"));
    }

    @Test
    void aPurgedPanelIsNotBroughtBack() {
        Panel shipped = named("Test", Api.uniqueModel());
        add(shipped);
        Api.admin().delete("/panels/" + shipped.id()).then().statusCode(204);
        Api.admin().delete("/deleted-panels/" + shipped.id()).then().statusCode(204);

        assertThat(add(shipped).state()).isEqualTo(Presence.PURGED);
        Api.anonymous().get("/panels/" + shipped.id()).then().statusCode(404);
    }

    @Test
    void noPanelIsAddedBesideOrOverOneOfItsNameEvenADeletedOne() {
        List<String> models = Stream.generate(Api::uniqueModel).limit(5).toList();
        List<Panel> own = List.of(
                named("AUO", models.get(0)),
                named("AU Optronics", models.get(1)),
                named("Test", models.get(2).replace("T", "t-")),
                aliased(models.get(3)),
                aliased("AU Optronics " + models.get(4)));
        for (int index = 0; index < own.size(); index++) {
            Panel shipped = named("AUO", models.get(index));
            String id = Api.store(own.get(index));
            assertThat(add(shipped)).isEqualTo(new ReferencePanel(shipped.id(), shipped.name(), Presence.HELD, id));
            Api.anonymous().get("/panels/" + id).then().body("revision", equalTo(1));

            Api.admin().delete("/panels/" + id).then().statusCode(204);
            assertThat(add(shipped)).isEqualTo(new ReferencePanel(shipped.id(), shipped.name(), Presence.DELETED, id));
            Api.anonymous().get("/panels/" + shipped.id()).then().statusCode(404);
        }
    }

    @Test
    void theMarkOutlivesAnEditAndGoesWithAConfirmation() {
        Panel panel = Api.copyOf(Api.EDP_40).aiRead(true).build();
        String path = "/panels/" + Api.store(panel);
        String pair = "?from=" + Api.EDP_40 + "&to=" + panel.id();
        Panel edited = panel.toBuilder().aiRead(false).notes(List.of("Edited")).build();
        Api.admin()
                .header("If-Match", "*")
                .body(Json.write(edited).getBytes(UTF_8))
                .put(path);

        Api.anonymous().get(path).then().body("revision", equalTo(2), "aiRead", equalTo(true));
        Api.anonymous().get("/compatibility" + pair).then().body("aiRead", contains("candidate"));
        RestAssured.get(path).then().body(containsString("An AI language model, not a person"));
        for (String page : List.of("/compatibility", "/compatibility/report")) {
            RestAssured.get(page + pair).then().body(containsString("read by AI, not checked by a person"));
        }

        Api.admin().post(path + "/confirm").then().statusCode(200);
        Api.anonymous().get(path).then().body("aiRead", nullValue());
        Api.anonymous()
                .get("/compatibility" + pair)
                .then()
                .body("aiRead", empty(), "summary", not(containsString("AI")));
        Api.admin().delete(path);
    }

    private ReferencePanel add(Panel shipped) {
        return catalogue.addMissing(List.of(shipped), "admin").get(0);
    }

    private static Panel named(String maker, String model) {
        return Panel.builder(maker, model).build();
    }

    private static Panel aliased(String alias) {
        return Panel.builder("Test", Api.uniqueModel())
                .procurement(new Procurement(null, null, List.of(alias)))
                .build();
    }
}
