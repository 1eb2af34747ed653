package org.panelbase.platform.database;

import jakarta.inject.Singleton;
import jakarta.persistence.PersistenceException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/**
 * Plain SQL, for bulk work and for queries that are built at run time. It joins the current transaction, if there is
 * one. An argument that is a collection of strings is bound as a text array.
 */
@Singleton
public final class Sql {
    private static final int ROWS_PER_FETCH = 200;

    @FunctionalInterface
    public interface Row<T> {
        T read(ResultSet row) throws SQLException;
    }

    private final DataSource dataSource;

    Sql(DataSource dataSource) {
        this.dataSource = dataSource;
    }

    public <T> List<T> list(String query, Row<T> reader, @Nullable Object... arguments) {
        var rows = new ArrayList<T>();
        read(query, reader, rows::add, 0, arguments);
        return rows;
    }

    /** The values of each key, in the order of the rows. */
    public <K, V> Map<K, List<V>> grouped(String query, Row<Map.Entry<K, V>> reader, @Nullable Object... arguments) {
        return list(query, reader, arguments).stream()
                .collect(Collectors.groupingBy(
                        Map.Entry::getKey, Collectors.mapping(Map.Entry::getValue, Collectors.toList())));
    }

    public <T> Optional<T> first(String query, Row<T> reader, @Nullable Object... arguments) {
        return list(query, reader, arguments).stream().findFirst();
    }

    /** The rows are named by what follows "from" in a query. */
    public int count(String rows, @Nullable Object... arguments) {
        return list("select count(*) from " + rows, row -> row.getInt(1), arguments)
                .get(0);
    }

    /** Reads in constant memory, provided that it runs in a transaction. */
    public <T> void stream(String query, Row<T> reader, Consumer<T> consumer, @Nullable Object... arguments) {
        read(query, reader, consumer, ROWS_PER_FETCH, arguments);
    }

    /** Returns the number of rows changed. */
    public int update(String statement, @Nullable Object... arguments) {
        try (Connection connection = dataSource.getConnection();
                PreparedStatement prepared = connection.prepareStatement(statement)) {
            bind(prepared, arguments);
            prepared.execute();
            return Math.max(0, prepared.getUpdateCount());
        } catch (SQLException failure) {
            throw new PersistenceException(failure);
        }
    }

    /** Runs a statement once for each item, in one round trip. */
    public <T> void batch(String statement, Collection<T> items, Function<T, @Nullable Object[]> arguments) {
        run(Batch.of(statement, items, arguments));
    }

    public void run(Batch batch) {
        if (batch.rows().isEmpty()) {
            return;
        }
        try (Connection connection = dataSource.getConnection();
                PreparedStatement prepared = connection.prepareStatement(batch.statement())) {
            for (@Nullable Object[] row : batch.rows()) {
                bind(prepared, row);
                prepared.addBatch();
            }
            prepared.executeBatch();
        } catch (SQLException failure) {
            throw new PersistenceException(failure);
        }
    }

    /** Waits until no other transaction, of any instance, holds this name, and holds it until this one ends. */
    public void lock(String name) {
        update("select pg_advisory_xact_lock(hashtext(?))", name);
    }

    /** Like {@link #lock}, but any number of transactions may hold the name in this way at once. */
    public void lockShared(String name) {
        update("select pg_advisory_xact_lock_shared(hashtext(?))", name);
    }

    /** True once in the life of a database, for the first transaction that asks and then commits. */
    public boolean firstTime(String task) {
        return update("insert into done_once (task) values (?) on conflict do nothing", task) == 1;
    }

    private <T> void read(
            String query, Row<T> reader, Consumer<T> consumer, int fetchSize, @Nullable Object[] arguments) {
        try (Connection connection = dataSource.getConnection();
                PreparedStatement prepared = connection.prepareStatement(query)) {
            bind(prepared, arguments);
            prepared.setFetchSize(fetchSize);
            try (ResultSet rows = prepared.executeQuery()) {
                while (rows.next()) {
                    consumer.accept(reader.read(rows));
                }
            }
        } catch (SQLException failure) {
            throw new PersistenceException(failure);
        }
    }

    private static void bind(PreparedStatement statement, @Nullable Object[] arguments) throws SQLException {
        for (int index = 0; index < arguments.length; index++) {
            Object argument = arguments[index];
            statement.setObject(
                    index + 1, argument instanceof Collection<?> texts ? texts.toArray(String[]::new) : argument);
        }
    }
}
