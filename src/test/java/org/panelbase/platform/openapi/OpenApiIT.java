package org.panelbase.platform.openapi;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.panelbase.platform.http.Problem;
import org.panelbase.platform.json.Json;
import org.panelbase.testing.PackagedApp;
import org.panelbase.testing.Releases;

/**
 * Holds the packaged application's OpenAPI document against its answers, by replaying every example. With
 * {@code -Dexamples.record}, it writes the answers into the examples.
 */
class OpenApiIT {
    private static final boolean RECORDING = System.getProperty("examples.record") != null;
    private static final int ITEMS_SHOWN = 2;
    private static final int LINES_SHOWN = 12;
    private static final int MAX_LINE_LENGTH = 300;

    private static PackagedApp app;
    private static OpenApiDocument document;

    private final SoftAssertions softly = new SoftAssertions();
    private final Replay replay = new Replay(app);

    @BeforeAll
    static void start() throws IOException {
        app = new PackagedApp();
        app.start();
        document = OpenApiDocument.servedBy(app);
    }

    @AfterAll
    static void stop() throws IOException {
        app.close();
    }

    @Test
    void everyRouteIsDescribedAndHasAnExample() {
        assertThat(Examples.read().examples().stream().map(Example::route))
                .containsExactlyInAnyOrderElementsOf(document.operations().keySet());
        document.operations().forEach((route, operation) -> {
            softly.assertThat(operation.path("summary").asText()).as(route).isNotBlank();
            softly.assertThat(operation.path("tags").size()).as(route).isOne();
            for (JsonNode parameter : operation.path("parameters")) {
                softly.assertThat(parameter.has("description") || parameter.has("example"))
                        .as("%s explains %s", route, parameter.get("name"))
                        .isTrue();
            }
        });
        softly.assertAll();
    }

    @Test
    void everyExampleIsAnsweredAsDocumented() throws IOException {
        var recorded = new ArrayList<Example>();
        for (Example written : Examples.read().examples()) {
            Example example = replay.prepare(written);
            JsonNode operation = document.operations().get(example.route());
            Response response = send(example, operation);
            assertThat(response.statusCode())
                    .as("%s: %s", example.route(), response.asString())
                    .isEqualTo(example.status());
            JsonNode answer = check(example, response, operation.at("/responses/" + example.status()));
            recorded.add(new Example(example.route(), example.parameters(), example.body(), example.status(), answer));
            replay.note(example, response);
        }
        if (RECORDING) {
            Files.writeString(
                    Path.of("src/main/resources", Examples.RESOURCE),
                    recorded.stream()
                            .map(Json::write)
                            .collect(Collectors.joining(",\n", "{\"examples\": [\n", "\n]}\n")));
        }
        softly.assertAll();
    }

    @Test
    void refusalsAreProblemDocuments() {
        JsonNode responses = document.operations().get("PUT /panels/{id}").get("responses");
        checkProblem(app.anonymous().put("/panels/a-b"), 401, responses.get("401"));
        checkProblem(app.admin().body("{}").put("/panels/a-b"), 422, responses.get("default"));
        checkProblem(app.anonymous().get("/panels/auo-b156han07"), 404, responses.get("default"));
    }

    @ParameterizedTest
    @MethodSource(Releases.EACH)
    void everyReleasedOperationAndSchemaKeepsItsNameAndItsMembers(Path release) throws IOException {
        OpenApiNames released = OpenApiNames.of(release);
        OpenApiNames now = OpenApiNames.servedBy(app);
        softly.assertThat(now.operations()).containsAllEntriesOf(released.operations());
        released.schemas()
                .forEach((name, members) ->
                        softly.assertThat(now.schemas().get(name)).as(name).containsAll(members));
        softly.assertAll();
    }

    @Test
    void swaggerUiIsPackaged() {
        assertThat(app.site().get("/q/swagger-ui/").asString()).contains("swagger-ui-bundle.js");
    }

    private Response send(Example example, JsonNode operation) throws IOException {
        RequestSpecification request = operation.has("security") ? app.admin() : app.anonymous();
        for (JsonNode parameter : operation.path("parameters")) {
            String name = parameter.get("name").asText();
            String value = example.parameters().get(name);
            if (value != null) {
                switch (parameter.get("in").asText()) {
                    case "path" -> request.pathParam(name, value);
                    case "header" -> request.header(name, value);
                    default -> request.queryParam(name, value);
                }
            }
        }
        if (operation.has("requestBody")) {
            JsonNode body = example.body();
            if (body != null && body.isObject()) {
                conform(
                        example.route() + " request",
                        body,
                        operation.at("/requestBody/content").iterator().next());
            }
            request.contentType("application/octet-stream")
                    .body(
                            body == null
                                    ? replay.file(example)
                                    : (body.isTextual() ? body.asText() : Json.write(body)).getBytes(UTF_8));
        }
        String[] route = example.route().split(" ", 2);
        return request.request(route[0], route[1]);
    }

    /** Returns the answer as an example shows it; null if it is empty or binary. */
    private JsonNode check(Example example, Response response, JsonNode documented) {
        assertThat(documented.isMissingNode()).as(example.route()).isFalse();
        softly.assertThat(documented.path("headers").has("ETag"))
                .as("%s declares an ETag if it sends one", example.route())
                .isEqualTo(response.header("ETag") != null);
        if (response.asByteArray().length == 0) {
            return null;
        }
        String type = response.contentType().replaceFirst(";.*", "");
        JsonNode content =
                documented.path("content").path(documented.path("content").has(type) ? type : "*/*");
        softly.assertThat(content.isMissingNode())
                .as("%s answers the undocumented type %s", example.route(), type)
                .isFalse();
        if (type.endsWith("json")) {
            List<JsonNode> values = (type.endsWith("ndjson")
                            ? response.asString().lines()
                            : Stream.of(response.asString()))
                    .map(Json::parse)
                    .toList();
            values.forEach(value -> conform(example.route(), value, content));
            if (!RECORDING) {
                conform(example.route() + " example", content.at("/examples/example/value"), content);
            }
            return shortened(values.get(0));
        }
        return type.startsWith("text/")
                ? new TextNode(response.asString()
                        .lines()
                        .limit(LINES_SHOWN)
                        .map(line -> StringUtils.abbreviate(line, MAX_LINE_LENGTH))
                        .collect(Collectors.joining("\n")))
                : null;
    }

    private void conform(String what, JsonNode value, JsonNode content) {
        softly.assertThat(content.has("schema")).as("%s has a schema", what).isTrue();
        if (content.has("schema")) {
            softly.assertThat(document.faultsOf(value, content.get("schema")))
                    .as(what)
                    .isEmpty();
        }
    }

    private static void checkProblem(Response response, int status, JsonNode documented) {
        assertThat(response.statusCode()).isEqualTo(status);
        assertThat(response.contentType()).startsWith(Problem.MEDIA_TYPE);
        JsonNode schema = documented.get("content").get(Problem.MEDIA_TYPE).get("schema");
        assertThat(document.faultsOf(Json.parse(response.asString()), schema)).isEmpty();
    }

    /** Keeps the first few items of each list, and of each map of specs. */
    private static JsonNode shortened(JsonNode value) {
        if (value instanceof ArrayNode list) {
            while (list.size() > ITEMS_SHOWN) {
                list.remove(ITEMS_SHOWN);
            }
        } else if (value instanceof ObjectNode object) {
            // Tools would follow a reference even in an example, and would report a token as leaked.
            object.remove(List.of("$ref", "$defs"));
            if (object.has("secret")) {
                object.put("secret", "pb_…");
            }
            object.remove(object.propertyStream()
                    .map(Map.Entry::getKey)
                    .filter(key -> key.contains("."))
                    .skip(ITEMS_SHOWN)
                    .toList());
        }
        value.forEach(OpenApiIT::shortened);
        return value;
    }
}
