package org.panelbase.app.catalog.search;

import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.panelbase.app.catalog.changes.ChangeFeed;
import org.panelbase.app.catalog.changes.Cursor;
import org.panelbase.platform.database.StartupOrder;

/**
 * Keeps this instance's {@link SearchTable} in step with the database. Each search first asks the feed of changes what is
 * new, so it finds all that was committed before it began, by whichever instance.
 */
@ApplicationScoped
class CurrentTable {
    private final SearchIndex index;
    private final ChangeFeed feed;
    private final ReadWriteLock lock = new ReentrantReadWriteLock();
    private SearchTable table = new SearchTable();
    /** The table holds every change up to here, and perhaps some later ones. Null if loading it has not been finished. */
    private volatile @Nullable Cursor cursor;

    CurrentTable(SearchIndex index, ChangeFeed feed) {
        this.index = index;
        this.feed = feed;
    }

    /** Spares the first search the wait. */
    void loadAtStart(@Observes @Priority(StartupOrder.SEARCH) StartupEvent start) {
        // At the feed's start the table must be empty, or it would outlast the restore of a backup without panels.
        if (!feed.lastGiven().equals(Cursor.START)) {
            catchUp(feed::lastGiven);
        }
    }

    /** Not in a transaction, whose own changes would stay in memory after a rollback. */
    @Transactional(Transactional.TxType.NEVER)
    <T> T read(Function<SearchTable, T> search) {
        Cursor known = cursor;
        if (known == null || !feed.endsAt(known)) {
            catchUp(feed::end);
        }
        lock.readLock().lock();
        try {
            if (cursor != null) {
                return search.apply(table);
            }
        } finally {
            lock.readLock().unlock();
        }
        // Another search has failed half-way through a change to the table.
        return read(search);
    }

    private void catchUp(Supplier<Cursor> upTo) {
        lock.writeLock().lock();
        try {
            Cursor from = cursor;
            Cursor end = upTo.get();
            if (!end.equals(from)) {
                cursor = null;
                Optional.ofNullable(from)
                        .flatMap(after -> feed.panelsChanged(after, end))
                        .filter(ids -> !table.isWornAfter(ids.size()))
                        .ifPresentOrElse(this::reload, this::loadAll);
                cursor = end;
            }
        } finally {
            lock.writeLock().unlock();
        }
    }

    @Transactional
    void loadAll() {
        table = new SearchTable();
        index.readAll(table::add);
    }

    @Transactional
    void reload(List<String> ids) {
        ids.forEach(table::remove);
        index.read(ids, table::add);
    }
}
