package org.panelbase.app.replacement.approval;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.panelbase.testing.Api.admin;

import io.restassured.response.Response;
import io.restassured.response.ValidatableResponse;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.panelbase.app.catalog.PanelJson;
import org.panelbase.compat.Host;
import org.panelbase.compat.Panels;
import org.panelbase.panel.Panel;
import org.panelbase.platform.json.Json;
import org.panelbase.spec.Spec;
import org.panelbase.testing.Api;

/** Decisions over REST, and the changes that they must notice. */
public final class Decide {
    private Decide() {}

    public static void approve(String path) {
        put(path, Map.of("decision", "approved")).statusCode(200);
    }

    public static ValidatableResponse put(String path, Map<String, ?> body) {
        return admin().body(Json.write(body).getBytes(UTF_8)).put(path).then();
    }

    /** Stores a host that has only a name and aliases, and returns its id. */
    public static String product(String... aliases) {
        String name = "Laptop " + Api.uniqueModel();
        put("/hosts/" + Host.idFor(name), Map.of("name", name, "aliases", List.of(aliases)))
                .statusCode(201);
        return Host.idFor(name);
    }

    /** In place of a panel that takes a lower frequency, it is conditional. */
    public static UnaryOperator<Panel> pwmFrom(int hertz) {
        return panel -> Panels.with(panel, Spec.PWM_FREQUENCY, hertz, 10_000);
    }

    public static void revise(String id, UnaryOperator<Panel> change) {
        Response current = admin().get("/panels/{id}", id);
        Panel changed = change.apply(PanelJson.read(Json.parse(new String(current.asByteArray(), UTF_8))));
        admin().header("If-Match", current.header("ETag"))
                .body(Json.write(changed).getBytes(UTF_8))
                .put("/panels/{id}", id)
                .then()
                .statusCode(200);
    }
}
