package org.panelbase.app.transfer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.panelbase.platform.database.Sql;

/** The panels that a file has named so far. They are kept in the transaction's own table, not in the heap. */
final class SeenIds {
    private final Sql sql;

    SeenIds(Sql sql) {
        this.sql = sql;
        sql.update("create temporary table imported_id (id text collate \"C\" primary key, place text) on commit drop");
    }

    /** The entries that are the first to name their panel. The others are added to the errors. */
    List<ImportEntry> firsts(List<ImportEntry> entries, Function<ImportEntry, String> idOf, ImportErrors errors) {
        var firstPlaces = new HashMap<String, String>();
        sql.list(
                        "select id, place from imported_id where id = any (?)",
                        row -> Map.entry(row.getString(1), row.getString(2)),
                        entries.stream().map(idOf).toList())
                .forEach(seen -> firstPlaces.put(seen.getKey(), seen.getValue()));
        var firsts = new ArrayList<ImportEntry>();
        for (ImportEntry entry : entries) {
            String id = idOf.apply(entry);
            String first = firstPlaces.putIfAbsent(id, entry.place().toString());
            if (first == null) {
                firsts.add(entry);
            } else {
                errors.add(entry.place(), "model", id + " is also on " + first + ".");
            }
        }
        sql.batch("insert into imported_id (id, place) values (?, ?)", firsts, entry ->
                new Object[] {idOf.apply(entry), entry.place().toString()});
        return firsts;
    }
}
