package org.panelbase.platform.database;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A piece of SQL and its arguments. Users' text is only ever in the arguments. */
public record SqlClause(String sql, List<Object> arguments) {

    public static SqlClause of(String sql, Object... arguments) {
        return new SqlClause(sql, List.of(arguments));
    }

    public static SqlClause all(List<SqlClause> conditions) {
        return conditions.isEmpty() ? of("true") : joined(conditions, " and ").within("(", ")");
    }

    public static SqlClause any(List<SqlClause> conditions) {
        return conditions.isEmpty() ? of("false") : joined(conditions, " or ").within("(", ")");
    }

    public static SqlClause joined(List<SqlClause> parts, String separator) {
        return new SqlClause(
                parts.stream().map(SqlClause::sql).collect(Collectors.joining(separator)),
                parts.stream().flatMap(part -> part.arguments.stream()).toList());
    }

    public <T> List<T> list(Sql database, Sql.Row<T> reader) {
        return database.list(sql, reader, arguments.toArray());
    }

    public <K, V> Map<K, List<V>> grouped(Sql database, Sql.Row<Map.Entry<K, V>> reader) {
        return database.grouped(sql, reader, arguments.toArray());
    }

    public SqlClause within(String before, String after) {
        return new SqlClause(before + sql + after, arguments);
    }
}
