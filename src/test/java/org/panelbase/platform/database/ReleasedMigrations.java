package org.panelbase.platform.database;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.flywaydb.core.api.MigrationVersion;
import org.panelbase.testing.Releases;

/** The checksums of the migrations that have been released, in the format of sha256sum. */
public final class ReleasedMigrations {
    private static final Path PINS = Releases.FOLDER.resolve("migrations.sha256");

    private ReleasedMigrations() {}

    /** Adds those that have no pin. A pin that is there stays, so that this cannot hide an edit. */
    public static void pinAll() throws IOException {
        Map<Path, String> pinned = pins();
        var lines = new ArrayList<>(Files.readAllLines(PINS));
        for (Path file : all()) {
            if (!pinned.containsKey(file)) {
                lines.add(DigestUtils.sha256Hex(Files.readAllBytes(file)) + "  db/migration/" + file.getFileName());
            }
        }
        Files.writeString(PINS, String.join("\n", lines) + "\n");
    }

    /** Released or not, oldest first. */
    static List<Path> all() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("db/migration"))) {
            return files.sorted(Comparator.comparing(ReleasedMigrations::version))
                    .toList();
        }
    }

    static Map<Path, String> pins() throws IOException {
        return Files.readAllLines(PINS).stream()
                .map(line -> line.split("[ *]+"))
                .collect(Collectors.toMap(columns -> Path.of(columns[1]), columns -> columns[0]));
    }

    static MigrationVersion version(Path file) {
        return MigrationVersion.fromVersion(file.getFileName().toString().replaceAll("^V|__.*", ""));
    }
}
