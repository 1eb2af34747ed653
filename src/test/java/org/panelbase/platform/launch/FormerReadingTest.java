package org.panelbase.platform.launch;

import static org.assertj.core.api.Assertions.assertThat;

import io.smallrye.config.SmallRyeConfigBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.eclipse.microprofile.config.Config;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.panelbase.platform.database.PostgresServer;

class FormerReadingTest {
    @Test
    void aDataDirectoryIsKeptWhileOnlyItHoldsData(@TempDir Path folder) throws IOException {
        String meant = folder.resolve("data").toString();
        String made = meant + " # the big disk";
        var reading = new FormerReading(
                settings(Map.of("PANELBASE_DATA_DIR", meant)), settings(Map.of("PANELBASE_DATA_DIR", made)));
        assertThat(reading.stillNeeded()).isEmpty();

        Files.createDirectories(Path.of(made, "postgres"));
        assertThat(reading.stillNeeded()).isEqualTo(Map.of("panelbase.data-dir", made));

        Files.createDirectories(Path.of(meant, "postgres"));
        assertThat(reading.stillNeeded()).isEmpty();
    }

    @Test
    void aDatabasePasswordKeepsItsQuotesWhileTheServerWantsThem() throws IOException {
        try (var server = new PostgresServer()) {
            String url = server.url("postgres");
            String quoted = '"' + PostgresServer.PASSWORD + '"';
            var reading = new FormerReading(login(url, PostgresServer.PASSWORD), login(url, quoted));
            assertThat(reading.stillNeeded()).isEmpty();

            server.administer("postgres", "alter role " + PostgresServer.USER + " password '" + quoted + "'");
            assertThat(reading.stillNeeded()).isEqualTo(Map.of("quarkus.datasource.password", quoted));

            server.administer("postgres", "alter role " + PostgresServer.USER + " password 'neither'");
            assertThat(reading.stillNeeded()).isEmpty();
        }
    }

    private static Config login(String url, String password) {
        return settings(Map.of(
                "QUARKUS_DATASOURCE_JDBC_URL", url,
                "QUARKUS_DATASOURCE_USERNAME", PostgresServer.USER,
                "QUARKUS_DATASOURCE_PASSWORD", password));
    }

    private static Config settings(Map<String, String> variables) {
        return new SmallRyeConfigBuilder()
                .addDefaultInterceptors()
                .withSources(DotEnvSource.of(variables))
                .build();
    }
}
