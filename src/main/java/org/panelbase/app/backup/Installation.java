package org.panelbase.app.backup;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.PersistenceException;
import jakarta.transaction.Transactional;
import java.io.UncheckedIOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import javax.sql.DataSource;
import org.panelbase.app.catalog.PanelIndexes;
import org.panelbase.platform.database.Sql;
import org.panelbase.text.BadInput;

/** The live tables, as the target of a restore. */
@ApplicationScoped
class Installation {
    private static final String NOT_SHIPPED = "revision > 1 or author <> 'Panelbase'";

    /** The rows that count as someone's work, in tables where a first start or signing in also leaves some. */
    private static final Map<String, String> WORK = Map.of(
            "done_once",
            "false",
            "account",
            "(select count(*) from account) > 1",
            "api_token",
            "false",
            "panel",
            "false",
            "panel_change",
            "false",
            "panel_change_queue",
            "false",
            "panel_revision",
            NOT_SHIPPED,
            "host_revision",
            NOT_SHIPPED);

    private final DataSource dataSource;
    private final Sql sql;
    private final DurableTables durable;
    private final PanelIndexes indexes;

    Installation(DataSource dataSource, Sql sql, DurableTables durable, PanelIndexes indexes) {
        this.dataSource = dataSource;
        this.sql = sql;
        this.durable = durable;
        this.indexes = indexes;
    }

    /** The tables that hold more than a first start leaves. An empty installation has none. */
    List<String> tablesInUse() {
        return tables().stream()
                .filter(table -> durable.includes(table) && holdsWork(table))
                .map(DatabaseTable::name)
                .toList();
    }

    void requireEmpty() {
        List<String> used = tablesInUse();
        if (!used.isEmpty()) {
            throw new BadInput(
                    BadInput.Reason.CONFLICT,
                    "A restore never overwrites data, and this installation has some (in " + String.join(", ", used)
                            + "). Restore into a new data directory or an empty database. Nothing was changed.");
        }
    }

    boolean cameFrom(Manifest manifest) {
        return sql.first("select 1 from done_once where task = ?", row -> true, task(manifest))
                .isPresent();
    }

    /** Others see the installation as it was, or whole. */
    @Transactional
    void replaceWith(List<DatabaseTable> staged, Manifest manifest) {
        Map<String, DatabaseTable> live =
                tables().stream().collect(Collectors.toMap(DatabaseTable::name, table -> table));
        List<DatabaseTable> targets = staged.stream()
                .map(table -> Objects.requireNonNull(live.get(table.name())))
                .toList();
        sql.update("set local statement_timeout = 0");
        sql.update("lock " + DatabaseTable.qualified(targets));
        requireEmpty();
        sql.update("truncate " + DatabaseTable.qualified(targets));
        for (int index = 0; index < staged.size(); index++) {
            copy(staged.get(index), targets.get(index));
        }
        sql.firstTime(task(manifest));
        try {
            indexes.rebuildAll();
        } catch (UncheckedIOException unreadable) {
            throw Archive.damaged("a panel in it cannot be read");
        }
        sql.update("analyze " + DatabaseTable.qualified(targets));
    }

    private void copy(DatabaseTable from, DatabaseTable to) {
        sql.update("insert into %1$s (%2$s) overriding system value select %2$s from %3$s"
                .formatted(to.qualified(), DatabaseTable.quoted(from.columns()), from.qualified()));
        to.counterUpdates().forEach(sql::update);
    }

    private boolean holdsWork(DatabaseTable table) {
        String query = "select 1 from " + table.qualified() + " where " + WORK.getOrDefault(table.name(), "true");
        return sql.first(query + " limit 1", row -> true).isPresent();
    }

    private List<DatabaseTable> tables() {
        try (Connection connection = dataSource.getConnection()) {
            return DatabaseTable.of(connection, connection.getSchema());
        } catch (SQLException failure) {
            throw new PersistenceException(failure);
        }
    }

    private static String task(Manifest manifest) {
        return "restore of " + manifest.id();
    }
}
