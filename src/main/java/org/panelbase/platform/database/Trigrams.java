package org.panelbase.platform.database;

import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import org.jspecify.annotations.Nullable;

/**
 * The extension pg_trgm, which a managed server may keep in a schema off the search path. A session's path cannot be
 * changed behind a connection pooler, so queries name the schema, and a migration has it on its transaction's path.
 */
@Singleton
public final class Trigrams {
    private static final String SCHEMA = "extnamespace::regnamespace::text";
    private static final String EXTENSION = " from pg_extension where extname = 'pg_trgm'";

    private final Sql sql;
    private volatile @Nullable String schema;

    Trigrams(Sql sql) {
        this.sql = sql;
    }

    /** The operator that is true of two texts that are alike. */
    public String alike() {
        return "operator(" + schema() + ".%)";
    }

    /** The function that tells how alike two texts are. */
    public String similarity() {
        return schema() + ".similarity";
    }

    /** Until the transaction ends. Does nothing while the extension is not installed. */
    public static void addToSearchPath(Connection connection) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute("select set_config('search_path', current_setting('search_path') || ', ' || " + SCHEMA
                    + ", true)" + EXTENSION);
        }
    }

    void requireUsable() {
        sql.first(
                        "select " + SCHEMA + ", quote_ident(current_user)" + EXTENSION
                                + " and not has_schema_privilege(extnamespace, 'usage')",
                        row -> "grant usage on schema " + row.getString(1) + " to " + row.getString(2))
                .ifPresent(grant -> {
                    throw new StartupFailure("the extension pg_trgm is in a schema that the database's user may not"
                            + " use. Have an administrator run: " + grant);
                });
    }

    private String schema() {
        String known = schema;
        if (known == null) {
            known = sql.first("select " + SCHEMA + EXTENSION, row -> row.getString(1))
                    .orElseThrow();
            schema = known;
        }
        return known;
    }
}
