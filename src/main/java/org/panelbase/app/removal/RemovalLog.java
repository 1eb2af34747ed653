package org.panelbase.app.removal;

import jakarta.inject.Singleton;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.panelbase.app.catalog.Change;
import org.panelbase.app.removal.Removal.RemovalKind;
import org.panelbase.platform.database.Sql;
import org.panelbase.platform.http.Paging;

/** The record of removals. An entry is also what lets its transaction past the triggers that protect history. */
@Singleton
final class RemovalLog {
    private final Sql sql;

    RemovalLog(Sql sql) {
        this.sql = sql;
    }

    void add(OriginalUses original, Change change) {
        insert(RemovalKind.ORIGINAL, original.id(), original.name(), original.revisions(), null, change);
    }

    void add(PurgePlan panel, Change change) {
        insert(RemovalKind.PANEL, panel.id(), panel.name(), panel.revisions(), panel.lastRevision(), change);
    }

    RemovalList list(Paging paging) {
        List<Removal> items = sql.list(
                "select kind, subject, name, author, reason, removed_at, revisions from removal"
                        + " order by id desc limit ? offset ?",
                row -> new Removal(
                        RemovalKind.valueOf(row.getString(1)),
                        row.getString(2),
                        row.getString(3),
                        row.getString(4),
                        row.getString(5),
                        row.getTimestamp(6).toInstant(),
                        row.getInt(7)),
                paging.size(),
                paging.offset());
        return new RemovalList(items, sql.count("removal"), paging.page(), paging.size());
    }

    private void insert(
            RemovalKind kind, String id, String name, int revisions, @Nullable Integer lastRevision, Change change) {
        sql.update(
                "insert into removal (kind, subject, name, revisions, last_revision, author, reason)"
                        + " values (?, ?, ?, ?, ?, ?, ?)",
                kind.name(),
                id,
                name,
                revisions,
                lastRevision,
                change.author(),
                change.reason());
    }
}
