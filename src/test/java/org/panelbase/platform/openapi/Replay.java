package org.panelbase.platform.openapi;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import io.restassured.response.Response;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.panelbase.datasheet.SampleDatasheet;
import org.panelbase.edid.Zips;
import org.panelbase.panel.Panel;
import org.panelbase.platform.json.Json;
import org.panelbase.testing.Api;
import org.panelbase.testing.Drafts;
import org.panelbase.testing.PackagedApp;

/** What the examples cannot hold: files, ids that the application makes up, and waiting for its background work. */
final class Replay {
    private final PackagedApp app;
    /** By the start of the paths that take them, which ends with the parameter. */
    private final Map<String, String> ids = new HashMap<>();

    private byte[] backup;

    Replay(PackagedApp app) {
        this.app = app;
    }

    Example prepare(Example example) throws IOException {
        if (example.route().equals("DELETE /drafts/{id}")) {
            ids.put(
                    "/drafts/{id}",
                    app.admin().body(file(example)).post("/drafts").path("id"));
        }
        if (example.route().equals("GET /unreviewed-panels")) {
            app.admin()
                    .body(Json.write(Panel.builder("Example", "EX101-B")
                                    .unreviewed(true)
                                    .build())
                            .getBytes(UTF_8))
                    .put("/panels/example-ex101-b");
        }
        if (example.route().equals("GET /deleted-panels/{id}")) {
            app.admin().delete("/panels/" + example.parameters().get("id"));
        }
        var parameters = new TreeMap<>(example.parameters());
        ids.forEach((path, id) -> {
            if (example.route().contains(" " + path)) {
                parameters.put(path.replaceFirst(".*\\{(\\w+)}", "$1"), id);
            }
        });
        return new Example(example.route(), parameters, example.body(), example.status(), example.answer());
    }

    void note(Example example, Response answer) {
        switch (example.route()) {
            case "GET /backup" -> backup = answer.asByteArray();
            case "GET /panels/{id}/findings" ->
                ids.put("/panels/{id}/findings/{finding}", answer.path("findings[0].id"));
            case "POST /edid/library/imports/public" ->
                app.admin().delete("/edid/library/imports/" + answer.path("id"));
            case "GET /edid/library" -> ids.put("/edid/library/{id}", answer.path("items[0].id"));
            case "GET /tokens" -> ids.put("/tokens/{id}", answer.path("items[0].id"));
            case "POST /edid/library/imports" -> awaitState("/edid/library/imports/{id}", answer, "done");
            case "POST /drafts" -> {
                awaitState("/drafts/{id}", answer, "ready");
                ids.put("/documents/{id}", answer.path("id"));
            }
            case "POST /drafts/zip" -> Drafts.awaitReading(app::admin, answer.path("items[0].draft"));
            default -> {}
        }
    }

    byte[] file(Example example) throws IOException {
        return switch (example.route()) {
            case "POST /restore" -> backup;
            case "POST /edid/library/imports" -> zipOfOneDump();
            case "POST /drafts/zip" ->
                Zips.of(Map.of("sheets/ex133fhd-n30.pdf", SampleDatasheet.pdf("EX133FHD-N30")), UTF_8);
            default -> SampleDatasheet.pdf();
        };
    }

    private void awaitState(String path, Response accepted, String state) {
        String id = accepted.path("id");
        ids.put(path, id);
        await().atMost(Duration.ofMinutes(2))
                .until(() -> app.admin().get(path, id).path("state"), state::equals);
    }

    private byte[] zipOfOneDump() throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("dumps/one.bin"));
            zip.write(app.anonymous().get("/panels/{id}/edid.bin", Api.EDP_30).asByteArray());
        }
        return bytes.toByteArray();
    }
}
