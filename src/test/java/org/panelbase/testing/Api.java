package org.panelbase.testing;

import static io.restassured.RestAssured.given;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.restassured.specification.RequestSpecification;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.stream.Stream;
import org.panelbase.app.catalog.ReferenceRecords;
import org.panelbase.panel.Panel;
import org.panelbase.panel.PanelBuilder;
import org.panelbase.platform.json.Json;

/** Requests to the running application, and panels to make them about. */
public final class Api {
    public static final String ADMIN_PASSWORD = "test-admin-password";
    public static final String EDP_40 = "auo-b156han07.0";
    public static final String EDP_40_INDUSTRIAL = "auo-g156han01.0";
    public static final String EDP_30 = "auo-b133han04.4";
    public static final String LVDS_40 = "auo-b156htn03.3";

    private Api() {}

    public static RequestSpecification anonymous() {
        return given().basePath("/api/v1");
    }

    public static RequestSpecification admin() {
        return anonymous().auth().preemptive().basic("admin", ADMIN_PASSWORD);
    }

    /** One of the four panels that tests count on, without the mark "read by AI". Needs no running application. */
    public static Panel starter(String id) {
        return ReferenceRecords.read(id).toBuilder().aiRead(false).build();
    }

    public static List<Panel> starters() {
        return Stream.of(EDP_30, EDP_40, LVDS_40, EDP_40_INDUSTRIAL)
                .map(Api::starter)
                .toList();
    }

    /** A copy under a name of its own. All tests share one database, so none may change a starter panel. */
    public static PanelBuilder copyOf(String starterId) {
        return starter(starterId).toBuilder().named("Test", uniqueModel());
    }

    public static String uniqueModel() {
        return "T"
                + UUID.randomUUID().toString().replace("-", "").substring(0, 10).toUpperCase(Locale.ROOT);
    }

    /** Stores a new panel and returns its id. */
    public static String store(Panel panel) {
        admin().body(Json.write(panel).getBytes(UTF_8))
                .put("/panels/{id}", panel.id())
                .then()
                .log()
                .ifValidationFails()
                .statusCode(201);
        return panel.id();
    }
}
