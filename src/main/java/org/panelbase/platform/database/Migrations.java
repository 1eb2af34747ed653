package org.panelbase.platform.database;

import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Arrays;
import javax.sql.DataSource;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.MigrationState;
import org.flywaydb.core.api.callback.BaseCallback;
import org.flywaydb.core.api.callback.Context;
import org.flywaydb.core.api.callback.Event;
import org.postgresql.PGConnection;

/** Brings the schema up to date. Quarkus could do that itself, but reports a failure as pages of stack trace. */
@Singleton
final class Migrations {
    private final DataSource dataSource;
    private final Flyway flyway;
    private final Trigrams trigrams;
    private final String url;

    Migrations(
            DataSource dataSource,
            Flyway flyway,
            Trigrams trigrams,
            @ConfigProperty(name = "quarkus.datasource.jdbc.url") String url) {
        this.dataSource = dataSource;
        this.flyway = flyway;
        this.trigrams = trigrams;
        this.url = url;
    }

    void migrate(@Observes @Priority(StartupOrder.SCHEMA) StartupEvent start) {
        EmbeddedDatabaseConfig.requireStarted(url);
        checkServer();
        trigrams.requireUsable();
        try {
            refuseNewerSchema();
            Flyway.configure(flyway.getConfiguration().getClassLoader())
                    .configuration(flyway.getConfiguration())
                    .callbacks(new TrigramsOnPath())
                    .load()
                    .migrate();
        } catch (FlywayException failure) {
            throw new StartupFailure("the database's schema cannot be brought up to date: " + failure.getMessage());
        }
    }

    private void checkServer() {
        if (!url.startsWith("jdbc:postgresql:")) {
            throw new StartupFailure(
                    "QUARKUS_DATASOURCE_JDBC_URL must have the form jdbc:postgresql://host:5432/database.");
        }
        String database = "the database at " + withoutCredentials(url);
        try (Connection connection = dataSource.getConnection()) {
            String encoding = connection.unwrap(PGConnection.class).getParameterStatus("server_encoding");
            if (!"UTF8".equals(encoding)) {
                throw new StartupFailure(database + " has the encoding " + encoding
                        + ", which cannot hold every datasheet's text. Create it with the encoding UTF8.");
            }
        } catch (SQLException unreachable) {
            throw new StartupFailure(
                    database + " cannot be reached: " + withoutCredentials(String.valueOf(unreachable.getMessage())));
        }
    }

    /** This release would write rows that lack what the newer one relies on. */
    private void refuseNewerSchema() {
        if (Arrays.stream(flyway.info().applied())
                .anyMatch(applied -> applied.getState() == MigrationState.FUTURE_SUCCESS)) {
            throw new StartupFailure(
                    "a newer release has upgraded this database. Run that release, or restore a backup from before it.");
        }
    }

    private static String withoutCredentials(String textWithUrl) {
        return textWithUrl.replaceAll("//[^/\\s]*@", "//").replaceAll("\\?\\S*", "");
    }

    private static final class TrigramsOnPath extends BaseCallback {
        @Override
        public boolean supports(Event event, Context context) {
            return event == Event.BEFORE_EACH_MIGRATE;
        }

        @Override
        public void handle(Event event, Context context) {
            try {
                Trigrams.addToSearchPath(context.getConnection());
            } catch (SQLException failure) {
                throw new FlywayException(failure);
            }
        }
    }
}
