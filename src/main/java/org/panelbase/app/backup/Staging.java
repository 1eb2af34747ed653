package org.panelbase.app.backup;

import java.io.IOException;
import java.io.InputStream;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import javax.sql.DataSource;
import org.apache.commons.lang3.StringUtils;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationVersion;
import org.panelbase.platform.database.SchemaMigrations;
import org.panelbase.text.BadInput;
import org.postgresql.PGConnection;

/**
 * A schema beside the live one, where an archive is loaded into the tables of its own day and then taken through the
 * migrations since. That is how any later release reads it without a converter. Closing drops the schema.
 */
final class Staging implements AutoCloseable {
    private static final String NOT_ALLOWED = "42501";
    /** SQL states for rows that a table does not take: bad values, broken constraints, and over a limit. */
    private static final Pattern BAD_ROWS = Pattern.compile("(22|23|42|54)...");

    private final Connection connection;
    private final String schema;
    private final SchemaMigrations migrations;
    private final Connection turn;

    private Staging(Connection connection, Flyway flyway) throws SQLException {
        this.connection = connection;
        this.schema = connection.getSchema() + "_panelbase_restore";
        this.migrations = new SchemaMigrations(flyway, connection, schema);
        this.turn = awaitTurn(flyway.getConfiguration().getDataSource());
    }

    /** Waits for any other restore, of any instance, to end. */
    static Staging open(Connection connection, Flyway flyway) throws SQLException {
        return new Staging(connection, flyway);
    }

    /** An open transaction holds the lock. A pooler would hand a session's lock on to other clients. */
    private static Connection awaitTurn(DataSource dataSource) throws SQLException {
        Connection turn = dataSource.getConnection();
        try (Statement statement = turn.createStatement()) {
            turn.setAutoCommit(false);
            statement.execute("set local idle_in_transaction_session_timeout = 0");
            statement.execute("select pg_advisory_xact_lock(hashtext('restore'))");
            return turn;
        } catch (SQLException failure) {
            endTurn(turn);
            throw failure;
        }
    }

    private static void endTurn(Connection turn) throws SQLException {
        try (turn) {
            turn.rollback();
        }
    }

    /** Makes the tables of the archive's day, and returns the names of those that it filled. */
    List<String> load(Archive archive, MigrationVersion version) throws SQLException, IOException {
        create();
        migrations.runUpTo(version);
        List<DatabaseTable> tables = DatabaseTable.of(connection, schema);
        // The archive also holds whatever rows the migrations themselves have put in.
        execute("truncate " + DatabaseTable.qualified(tables));
        var filled = new ArrayList<String>();
        for (DatabaseTable table : tables) {
            if (!archive.manifest().leftOut().contains(table.name())) {
                fill(table, archive);
                filled.add(table.name());
            }
        }
        return filled;
    }

    /** Runs the migrations since the archive's day, and returns today's tables. */
    List<DatabaseTable> upToDate() throws SQLException {
        migrations.runUpTo(MigrationVersion.LATEST);
        return DatabaseTable.of(connection, schema);
    }

    @Override
    public void close() throws SQLException {
        try {
            drop();
        } finally {
            endTurn(turn);
        }
    }

    private void create() throws SQLException {
        // A restore that was killed leaves its schema behind.
        drop();
        try {
            execute("create schema " + DatabaseTable.quoted(schema));
        } catch (SQLException failure) {
            if (NOT_ALLOWED.equals(failure.getSQLState())) {
                throw new BadInput(
                        BadInput.Reason.CONFLICT,
                        "A restore needs a schema of its own for a moment. Grant CREATE on the database to Panelbase's user.");
            }
            throw failure;
        }
    }

    private void fill(DatabaseTable table, Archive archive) throws SQLException, IOException {
        Manifest.Content content = archive.manifest()
                .content(table.name())
                .orElseThrow(() -> Archive.damaged("the table " + table.name() + " is missing"));
        if (!content.columns().stream()
                .sorted()
                .toList()
                .equals(table.columns().stream().sorted().toList())) {
            throw Archive.damaged("the columns of " + table.name() + " are not those of its schema version");
        }
        String copy = "copy " + table.qualified() + " (" + DatabaseTable.quoted(content.columns()) + ") from stdin";
        try (InputStream rows = archive.rows(content)) {
            long count = connection.unwrap(PGConnection.class).getCopyAPI().copyIn(copy, rows);
            if (count != content.rows()) {
                throw Archive.damaged(table.name() + " holds " + count + " rows instead of " + content.rows());
            }
        } catch (SQLException failure) {
            if (BAD_ROWS.matcher(String.valueOf(failure.getSQLState())).matches()) {
                String firstLine = String.valueOf(failure.getMessage()).replaceAll("(?s)^ERROR: |\\R.*", "");
                throw Archive.damaged(table.name() + " holds a row that is not valid ("
                        + StringUtils.abbreviate(firstLine, 200) + ")");
            }
            throw failure;
        }
        for (String update : table.counterUpdates()) {
            execute(update);
        }
    }

    private void drop() throws SQLException {
        execute("drop schema if exists " + DatabaseTable.quoted(schema) + " cascade");
    }

    private void execute(String sql) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }
}
