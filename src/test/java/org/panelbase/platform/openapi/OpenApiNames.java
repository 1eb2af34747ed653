package org.panelbase.platform.openapi;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.panelbase.platform.http.ApiRequests;
import org.panelbase.platform.json.Json;
import org.panelbase.testing.PackagedApp;

/**
 * What generated clients take their class and method names from.
 *
 * @param operations each route's operation id
 * @param schemas each schema's properties, or the values of its enumeration
 */
public record OpenApiNames(Map<String, String> operations, Map<String, List<String>> schemas) {
    private static final String FILE = "openapi-names.json";

    public static OpenApiNames servedBy(PackagedApp app) {
        var document = OpenApiDocument.servedBy(app);
        var operations = new TreeMap<String, String>();
        document.operations()
                .forEach((route, operation) -> operations.put(
                        route.replaceFirst(" ", " " + ApiRequests.ROOT),
                        operation.path("operationId").asText()));
        return new OpenApiNames(operations, document.membersBySchema());
    }

    static OpenApiNames of(Path release) throws IOException {
        return Json.readStored(Files.readString(release.resolve(FILE)), OpenApiNames.class);
    }

    public void writeInto(Path release) throws IOException {
        Files.writeString(
                release.resolve(FILE),
                "{\"operations\": " + inLines(operations) + ",\n\"schemas\": " + inLines(schemas) + "}\n");
    }

    private static String inLines(Map<String, ?> entries) {
        return entries.entrySet().stream()
                .map(entry -> "  " + Json.write(entry.getKey()) + ": " + Json.write(entry.getValue()))
                .collect(Collectors.joining(",\n", "{\n", "\n}"));
    }
}
