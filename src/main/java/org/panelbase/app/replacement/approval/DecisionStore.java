package org.panelbase.app.replacement.approval;

import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.panelbase.app.catalog.history.PanelRenamed;
import org.panelbase.platform.database.Sql;
import org.panelbase.platform.http.Paging;
import org.panelbase.platform.json.Json;

/** The table of decisions. Rows are only appended, and follow a panel that is renamed. */
@Singleton
final class DecisionStore {
    private static final String COLUMNS = """
            select id, on_host, system_id, candidate_id, decision, author, decided_at, document,
                on_host and exists (
                    select 1 from host_revision h where h.host_id = system_id and h.deleted
                    and h.revision > (a.document::json -> 'from' ->> 'revision')::integer) as host_deleted_since
            """;
    private static final String CURRENT = COLUMNS + "from current_approval a where ";
    private static final String OF_PAIR = "on_host = ? and system_id = ? and candidate_id = ?";

    /** How many panels are approved for a host now, stale or not. */
    record HostApprovals(String id, int count) {}

    private final Sql sql;

    DecisionStore(Sql sql) {
        this.sql = sql;
    }

    /** Empty if there never was a decision, or if it is withdrawn. */
    Optional<StoredDecision> current(Pair pair) {
        return sql.first(CURRENT + OF_PAIR, DecisionStore::read, pair.onHost(), pair.systemId(), pair.candidateId());
    }

    /** Newest first. */
    List<StoredDecision> onSystems(boolean hosts, Collection<String> ids) {
        return sql.list(
                CURRENT + "on_host = ? and system_id = any (?) order by id desc", DecisionStore::read, hosts, ids);
    }

    /** Newest first. The filter holds ids, and whether one is stale is left to the caller. */
    List<StoredDecision> matching(DecisionFilter filter, @Nullable Integer after, int limit) {
        Decision decision = filter.decision();
        Map<String, @Nullable Object> conditions = new LinkedHashMap<>();
        conditions.put("id < ?", Objects.requireNonNullElse(after, Integer.MAX_VALUE));
        conditions.put("decision = ?", decision == null ? null : decision.name());
        conditions.put("not on_host and system_id = ?", filter.from());
        conditions.put("on_host and system_id = ?", filter.host());
        conditions.put("candidate_id = ?", filter.to());
        conditions.values().removeIf(Objects::isNull);
        return sql.list(
                CURRENT + String.join(" and ", conditions.keySet()) + " order by id desc limit " + limit,
                DecisionStore::read,
                conditions.values().toArray());
    }

    /** Newest first. */
    List<StoredDecision> approvedOnHosts(Collection<String> ids, int limit) {
        return sql.list(
                CURRENT + "on_host and system_id = any (?) and decision = 'APPROVED' order by id desc limit ?",
                DecisionStore::read,
                ids,
                limit);
    }

    /** By id. */
    List<HostApprovals> hostsEverApprovedFor(String afterId, int limit) {
        return sql.list("""
                select system_id, (
                    select count(*) from current_approval c
                    where c.on_host and c.system_id = a.system_id and c.decision = 'APPROVED')
                from approval a where on_host and decision = 'APPROVED' and system_id > ?
                group by system_id order by system_id limit ?""", row -> new HostApprovals(row.getString(1), row.getInt(2)), afterId, limit);
    }

    /** Newest first. */
    List<HistoryEntry> history(Pair pair, Paging paging) {
        return sql.list(
                COLUMNS + "from approval a where " + OF_PAIR + " order by id desc limit ? offset ?",
                row -> row.getString("decision") == null
                        ? HistoryEntry.ofWithdrawal(row.getString("author"), time(row))
                        : HistoryEntry.of(read(row)),
                pair.onHost(),
                pair.systemId(),
                pair.candidateId(),
                paging.size(),
                paging.offset());
    }

    /** Of decisions and withdrawals. */
    int count(Pair pair) {
        return sql.count("approval where " + OF_PAIR, pair.onHost(), pair.systemId(), pair.candidateId());
    }

    /** Until the transaction ends, so that a pair's rows are numbered in the order in which they were made. */
    void lock(Pair pair) {
        sql.lock("approval " + pair.query());
    }

    void append(Pair pair, Decision decision, StoredDecision.Grounds grounds, String author) {
        insert(pair, decision.name(), Json.write(grounds), author);
    }

    void appendWithdrawal(Pair pair, String author) {
        insert(pair, null, null, author);
    }

    /** In the transaction of the rename. */
    void follow(@Observes PanelRenamed renamed) {
        sql.update(
                "update approval set system_id = ? where not on_host and system_id = ?",
                renamed.newId(),
                renamed.oldId());
        sql.update("update approval set candidate_id = ? where candidate_id = ?", renamed.newId(), renamed.oldId());
    }

    private void insert(Pair pair, @Nullable String decision, @Nullable String document, String author) {
        sql.update(
                "insert into approval (on_host, system_id, candidate_id, decision, document, author, decided_at)"
                        + " values (?, ?, ?, ?, ?, ?, now())",
                pair.onHost(),
                pair.systemId(),
                pair.candidateId(),
                decision,
                document,
                author);
    }

    private static StoredDecision read(ResultSet row) throws SQLException {
        return new StoredDecision(
                row.getInt("id"),
                new Pair(row.getBoolean("on_host"), row.getString("system_id"), row.getString("candidate_id")),
                Decision.valueOf(row.getString("decision")),
                row.getString("author"),
                time(row),
                Json.readStored(row.getString("document"), StoredDecision.Grounds.class),
                row.getBoolean("host_deleted_since"));
    }

    private static Instant time(ResultSet row) throws SQLException {
        return row.getObject("decided_at", OffsetDateTime.class).toInstant();
    }
}
