package org.panelbase.platform.database;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Comparator;
import java.util.Map;
import java.util.Set;
import org.flywaydb.core.api.MigrationVersion;
import org.junit.jupiter.api.Test;

/** An installation refuses to start if a migration that it has run has changed. */
class ReleasedMigrationsTest {
    @Test
    void noneIsEditedRenamedOrRemoved() throws IOException, NoSuchAlgorithmException {
        for (Map.Entry<Path, String> pin : ReleasedMigrations.pins().entrySet()) {
            assertThat(pin.getKey())
                    .as("%s is released: put the change into a new migration", pin.getKey())
                    .hasDigest(MessageDigest.getInstance("SHA-256"), pin.getValue());
        }
    }

    @Test
    void aNewOneComesAfterAllOfThem() throws IOException {
        Set<Path> released = ReleasedMigrations.pins().keySet();
        MigrationVersion latest = released.stream()
                .map(ReleasedMigrations::version)
                .max(Comparator.naturalOrder())
                .orElseThrow();
        assertThat(ReleasedMigrations.all())
                .allMatch(file -> released.contains(file)
                        || ReleasedMigrations.version(file).compareTo(latest) > 0);
    }
}
