package org.panelbase.platform.database;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationVersion;
import org.flywaydb.core.api.configuration.Configuration;
import org.flywaydb.core.api.executor.Context;
import org.flywaydb.core.api.resolver.ResolvedMigration;
import org.flywaydb.core.internal.info.MigrationInfoImpl;

/**
 * Runs the migrations in a scratch schema. Flyway would put that schema on the session's search path, and a connection
 * pooler would hand the session on to requests that are meant for the live tables.
 */
public final class SchemaMigrations {
    private final Flyway flyway;
    private final Connection connection;
    private final String schema;
    private MigrationVersion reached = MigrationVersion.EMPTY;

    public SchemaMigrations(Flyway flyway, Connection connection, String schema) {
        this.flyway = flyway;
        this.connection = connection;
        this.schema = schema;
    }

    /** Goes on from the version that the last call reached. */
    public void runUpTo(MigrationVersion target) throws SQLException {
        List<ResolvedMigration> due = Arrays.stream(flyway.info().all())
                .map(migration -> ((MigrationInfoImpl) migration).getResolvedMigration())
                .filter(migration -> migration != null && migration.getVersion() != null)
                .filter(migration -> migration.getVersion().compareTo(reached) > 0
                        && migration.getVersion().compareTo(target) <= 0)
                .sorted(Comparator.comparing(ResolvedMigration::getVersion))
                .toList();
        for (ResolvedMigration migration : due) {
            run(migration);
            reached = migration.getVersion();
        }
    }

    private void run(ResolvedMigration migration) throws SQLException {
        connection.setAutoCommit(false);
        try (PreparedStatement path =
                connection.prepareStatement("select set_config('search_path', quote_ident(?), true)")) {
            path.setString(1, schema);
            path.execute();
            Trigrams.addToSearchPath(connection);
            migration.getExecutor().execute(new Context() {
                @Override
                public Configuration getConfiguration() {
                    return flyway.getConfiguration();
                }

                @Override
                public Connection getConnection() {
                    return connection;
                }
            });
            connection.commit();
        } catch (SQLException | RuntimeException failure) {
            connection.rollback();
            throw failure;
        } finally {
            connection.setAutoCommit(true);
        }
    }
}
