package org.panelbase.database;

import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.sql.SQLException;
import javax.sql.DataSource;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;

/** Brings the schema up to date. Quarkus could do that itself, but reports a failure as pages of stack trace. */
@Singleton
final class Migrations {
    private final DataSource dataSource;
    private final Flyway flyway;
    private final String url;

    Migrations(DataSource dataSource, Flyway flyway, @ConfigProperty(name = "quarkus.datasource.jdbc.url") String url) {
        this.dataSource = dataSource;
        this.flyway = flyway;
        this.url = url;
    }

    void migrate(@Observes @Priority(StartupOrder.SCHEMA) StartupEvent start) {
        try {
            dataSource.getConnection().close();
        } catch (SQLException unreachable) {
            String withoutCredentials = url.replaceFirst("\\?.*", "");
            throw new StartupFailure(
                    "the database at " + withoutCredentials + " cannot be reached: " + unreachable.getMessage());
        }
        try {
            flyway.migrate();
        } catch (FlywayException failure) {
            throw new StartupFailure("the database's schema cannot be brought up to date: " + failure.getMessage());
        }
    }
}
