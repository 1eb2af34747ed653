package org.panelbase.app.catalog.changes;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import org.panelbase.platform.database.Sql;
import org.panelbase.text.BadInput;

/**
 * Puts the catalogue's changes in one order that only ever grows at its end.
 *
 * <p>A writer only queues its changes. A reader gives positions to those that it can see, which are the committed ones,
 * so a transaction that commits late comes after every cursor that is out. A position taken at the write would leave
 * such a transaction behind the cursors. Holding the feed back to the oldest open transaction would let any long one
 * stall it, and transaction ids mean nothing in another database.
 */
@ApplicationScoped
public class ChangeFeed {
    private static final String LOCK = "feed of changes";
    private static final String APPEND_QUEUED = """
            with taken as (
                delete from panel_change_queue
                where arrival = any (array(select arrival from panel_change_queue order by arrival limit ?))
                returning *)
            insert into panel_change (position, panel_id, revision, deleted)
            select (select coalesce(max(position), 0) from panel_change) + row_number() over (order by arrival),
                panel_id, revision, deleted
            from taken""";
    private static final String LAST = "select position, mark from panel_change order by position desc limit 1";

    private final Sql sql;

    ChangeFeed(Sql sql) {
        this.sql = sql;
    }

    /** Oldest first. {@code next} is the cursor to go on from, also if there are no items. */
    public record Changes(List<FeedItem> items, String next) {}

    private record Entry(Cursor cursor, FeedItem change) {
        static Entry read(ResultSet row) throws SQLException {
            return new Entry(
                    new Cursor(row.getLong(1), row.getString(2)),
                    new FeedItem(row.getString(3), row.getInt(4), row.getBoolean(5)));
        }
    }

    /** Call it while the panels' rows are locked, which keeps each panel's revisions in order. */
    @Transactional(Transactional.TxType.MANDATORY)
    public void add(List<FeedItem> changes) {
        sql.batch("insert into panel_change_queue (panel_id, revision, deleted) values (?, ?, ?)", changes, change ->
                new Object[] {change.id(), change.revision(), change.deleted()});
    }

    /**
     * Makes each change of the panel a deletion, so that a client that is behind asks for no revision that is gone. The
     * changes keep their places, since a cursor may be at any of them.
     */
    @Transactional(Transactional.TxType.MANDATORY)
    public void markPurged(String id) {
        sql.lock(LOCK);
        sql.update("update panel_change_queue set deleted = true where panel_id = ?", id);
        sql.update("update panel_change set deleted = true where panel_id = ?", id);
    }

    /** Fewer than {@code size} items mean that the client has all that was committed before the call. */
    @Transactional
    Changes after(Cursor cursor, int size) {
        List<Entry> entries = entriesAfter(cursor, size);
        if (entries.size() < size) {
            appendQueued(size);
            entries = entriesAfter(cursor, size);
        }
        Cursor next =
                entries.isEmpty() ? cursor : entries.get(entries.size() - 1).cursor();
        return new Changes(entries.stream().map(Entry::change).toList(), next.text());
    }

    /** Whether nothing has been committed after the cursor. It takes one query and no lock. */
    public boolean endsAt(Cursor cursor) {
        return sql.first(
                        "select exists (select from panel_change_queue), position, mark from (select) once"
                                + " left join (" + LAST + ") last on true",
                        row -> !row.getBoolean(1)
                                && cursor.equals(
                                        row.getLong(2) == 0
                                                ? Cursor.START
                                                : new Cursor(row.getLong(2), row.getString(3))))
                .orElseThrow();
    }

    /** The cursor after all that has been committed. */
    @Transactional
    public Cursor end() {
        appendQueued(Integer.MAX_VALUE);
        return lastGiven();
    }

    /** The newest cursor that has been given out. Unlike {@link #end} it writes nothing, so changes may be queued after it. */
    public Cursor lastGiven() {
        return sql.first(LAST, row -> new Cursor(row.getLong(1), row.getString(2)))
                .orElse(Cursor.START);
    }

    /** The ids, in no order. Empty if any panel may have changed: from the start, or from a cursor of before a restore. */
    public Optional<List<String>> panelsChanged(Cursor after, Cursor upTo) {
        if (sql.count("panel_change where position = ? and mark = ?", after.position(), after.mark()) == 0) {
            return Optional.empty();
        }
        return Optional.of(sql.list(
                "select distinct panel_id from panel_change where position > ? and position <= ?",
                row -> row.getString(1),
                after.position(),
                upTo.position()));
    }

    private void appendQueued(int most) {
        sql.lock(LOCK);
        sql.update(APPEND_QUEUED, most);
    }

    private List<Entry> entriesAfter(Cursor cursor, int size) {
        List<Entry> entries = sql.list(
                "select position, mark, panel_id, revision, deleted from panel_change"
                        + " where position between ? and ? order by position",
                Entry::read,
                cursor.position(),
                cursor.position() + size);
        if (cursor.equals(Cursor.START)) {
            return entries;
        }
        if (entries.isEmpty() || !entries.get(0).cursor().equals(cursor)) {
            throw new BadInput(
                    BadInput.Reason.CONFLICT,
                    "This catalogue does not know the cursor " + cursor.text() + ". It is from another installation, or"
                            + " newer than the backup that this one was restored from. Start again without a cursor.");
        }
        return entries.subList(1, entries.size());
    }
}
