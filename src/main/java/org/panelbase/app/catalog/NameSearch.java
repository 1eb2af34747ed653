package org.panelbase.app.catalog;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.panelbase.panel.NameReading;
import org.panelbase.platform.database.Sql;

/** Finds a few panels by the start or a part of a name. Each query reads a bounded part of one index. */
@Singleton
public final class NameSearch {
    /** A trigram index cannot find anything shorter. */
    private static final int MIN_PART_LENGTH = 3;

    private static final String LAST_CHARACTER = Character.toString(Character.MAX_CODE_POINT);
    private static final String STARTING = """
            select asked.number, found.key, found.panel_id
            from unnest(?, ?) with ordinality asked (low, high, number),
            lateral (select key, panel_id from panel_name where key >= low and key < high order by key limit ?) found
            order by asked.number, found.key, found.panel_id""";

    /** Materialized, or the planner hopes for an early match and reads the table instead of the index. */
    private static final String HOLDING = """
            with found as materialized (select panel_id from panel_name where key like ? and not starts_with(key, ?))
            select distinct panel_id from (select panel_id from found limit ?) first order by panel_id limit ?""";

    /** A text is often in both a panel's model and its whole name, and at times in an alias too. */
    private static final int KEYS_PER_PANEL = 3;

    /**
     * A panel whose name starts as the text does.
     *
     * @param key the one of the reading's keys with which a name of the panel starts
     * @param whole whether that is all of the name
     */
    public record Start(NameReading reading, String key, boolean whole, String panelId) {}

    private final Sql sql;

    NameSearch(Sql sql) {
        this.sql = sql;
    }

    /** In the order of the readings, each with its whole names first, and at most this many for each key. */
    public List<Start> starting(List<NameReading> readings, int most) {
        List<Map.Entry<String, NameReading>> asked = readings.stream()
                .flatMap(reading -> reading.keys().stream().map(key -> Map.entry(key, reading)))
                .toList();
        if (asked.isEmpty()) {
            return List.of();
        }
        return sql.list(
                STARTING,
                row -> {
                    Map.Entry<String, NameReading> one = asked.get(row.getInt(1) - 1);
                    return new Start(
                            one.getValue(), one.getKey(), one.getKey().equals(row.getString(2)), row.getString(3));
                },
                asked.stream().map(Map.Entry::getKey).toList(),
                asked.stream().map(one -> one.getKey() + LAST_CHARACTER).toList(),
                most);
    }

    /** The ids of some panels whose maker and model, or an alias, hold a search key. */
    public List<String> holding(String key, int most) {
        return key.length() < MIN_PART_LENGTH
                ? List.of()
                : sql.list(
                        HOLDING,
                        row -> row.getString(1),
                        "%" + key + "%",
                        NameReading.PRODUCT_MARK,
                        KEYS_PER_PANEL * most,
                        most);
    }

    /** The ids of all panels that have this very search key. */
    public Set<String> withKey(String key) {
        return Set.copyOf(sql.list("select panel_id from panel_name where key = ?", row -> row.getString(1), key));
    }
}
