package org.panelbase.app.backup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.equalTo;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.panelbase.app.catalog.PanelJson;
import org.panelbase.platform.json.Json;
import org.panelbase.testing.PackagedApp;
import org.panelbase.testing.Releases;

/** The backup and the exports of every release open whole. */
class ReleasesIT {
    @ParameterizedTest
    @MethodSource(Releases.EACH)
    void itsBackupAndExportsOpenWhole(Path release) throws IOException {
        List<String> exported = Files.readAllLines(release.resolve("export.jsonl"));
        try (var app = new PackagedApp().start()) {
            app.admin()
                    .body(Files.readAllBytes(release.resolve("backup.zip")))
                    .post("/restore")
                    .then()
                    .statusCode(200)
                    .body("ignoredTables", equalTo(List.of()));
            if (release.endsWith("1.0.0")) {
                SampleInstallation.assertHeldBy(app);
            } else {
                SampleInstallation.assertWhollyHeldBy(app);
            }
            // The shipped panels come first. Of the sample's three, one is edited and one is deleted.
            var revisions = new ArrayList<>(Collections.nCopies(exported.size() - 2, 1));
            revisions.addAll(List.of(1, 2, 1, 2, 1));
            app.anonymous()
                    .get("/changes")
                    .then()
                    .body("items.revision", equalTo(revisions))
                    .body("items.findAll { it.deleted }.id", contains("example-gone1"));

            for (String line : exported) {
                JsonNode then = Json.parse(line);
                assertKept(
                        then,
                        Json.parse(app.anonymous()
                                .get("/panels/{id}", then.path("id").asText())
                                .asString()),
                        "");
            }
            for (String export : List.of("export.jsonl", "export.csv")) {
                app.admin()
                        .body(Files.readAllBytes(release.resolve(export)))
                        .post("/import?preview")
                        .then()
                        .statusCode(200)
                        .body("unchanged", equalTo(exported.size()));
            }
        }
    }

    @ParameterizedTest
    @MethodSource(Releases.EACH)
    void noFieldOfItsExportIsLostOnReading(Path release) throws IOException {
        for (String line : Files.readAllLines(release.resolve("export.jsonl"))) {
            var then = (ObjectNode) Json.parse(line);
            JsonNode now = Json.parse(Json.write(PanelJson.read(then)));
            assertKept(then.without(List.of("id", "revision")), now, "");
        }
    }

    /** A later release may add fields. */
    private static void assertKept(JsonNode then, JsonNode now, String path) {
        if (then.isObject()) {
            then.properties()
                    .forEach(field ->
                            assertKept(field.getValue(), now.path(field.getKey()), path + "/" + field.getKey()));
        } else if (then.isArray()) {
            assertThat(now.size()).as(path).isEqualTo(then.size());
            for (int index = 0; index < then.size(); index++) {
                assertKept(then.get(index), now.get(index), path + "/" + index);
            }
        } else {
            assertThat(now.toString()).as(path).isEqualTo(then.toString());
        }
    }
}
