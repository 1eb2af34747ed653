package org.panelbase.app.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import org.panelbase.panel.Panel;
import org.panelbase.platform.json.Json;

/** The records that ship in db/panels. A language model read them all, so each gets the mark "read by AI". */
public final class ReferenceRecords {
    private static final String FOLDER = "/db/panels/";
    private static final String SUFFIX = ".json";

    private ReferenceRecords() {}

    public static List<Panel> all() {
        return resource("index.txt")
                .lines()
                .filter(name -> !name.isBlank())
                .map(name -> readFile(name.strip()))
                .toList();
    }

    public static Panel read(String id) {
        return readFile(id + SUFFIX);
    }

    private static Panel readFile(String name) {
        return PanelJson.read(Json.parse(resource(name))).toBuilder()
                .aiRead(true)
                .build();
    }

    private static String resource(String name) {
        try (InputStream in = ReferenceRecords.class.getResourceAsStream(FOLDER + name)) {
            return new String(Objects.requireNonNull(in, name).readAllBytes(), UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
