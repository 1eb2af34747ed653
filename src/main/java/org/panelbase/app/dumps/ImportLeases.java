package org.panelbase.app.dumps;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.panelbase.platform.database.Sql;

/**
 * Lets one worker at a time, of any instance, work on an import. A batch's entries and its progress are committed
 * together and only by the lease's holder, so each file counts once however often the work changes hands.
 */
@ApplicationScoped
class ImportLeases {
    private static final String NEW_END = "now() + interval '30 seconds'";

    /** The right to work on an import, which has got as far as its counts say. */
    record Lease(String token, LibraryImport job) {}

    private final Sql sql;
    private final EdidLibrary library;
    private final LibraryIndex index;
    private final ZipParts parts;

    ImportLeases(Sql sql, EdidLibrary library, LibraryIndex index, ZipParts parts) {
        this.sql = sql;
        this.library = library;
        this.index = index;
        this.parts = parts;
    }

    /** The oldest import that waits, or whose worker has gone silent. */
    @Transactional
    Optional<Lease> take() {
        String token = UUID.randomUUID().toString();
        String statement = "update edid_import set state = 'RUNNING', worker = ?, leased_until = " + NEW_END
                + " where id = (select id from edid_import"
                + " where state = 'QUEUED' or (state = 'RUNNING' and leased_until < now())"
                + " order by created_at limit 1 for update skip locked) returning id";
        return sql.first(statement, row -> row.getString(1), token)
                .flatMap(LibraryImportRow::withId)
                .map(job -> new Lease(token, job));
    }

    /** False if the import has gone to another worker or has been removed. */
    boolean renew(Lease lease) {
        String statement = "update edid_import set leased_until = " + NEW_END + " where id = ? and worker = ?";
        return sql.update(statement, lease.job().id(), lease.token()) == 1;
    }

    /** Renews the lease too, and is false if that is lost. */
    boolean noteDownload(Lease lease, long bytes, @Nullable Long size) {
        String statement = "update edid_import set downloaded_bytes = ?, download_size = ?, leased_until = " + NEW_END
                + " where id = ? and worker = ? and zip_bytes = 0";
        return sql.update(statement, bytes, size, lease.job().id(), lease.token()) == 1;
    }

    /** Takes a downloaded zip. False, with nothing stored, if the lease is lost. */
    @Transactional(rollbackOn = IOException.class)
    boolean storeZip(Lease lease, InputStream zip) throws IOException {
        if (!renew(lease)) {
            return false;
        }
        long size = parts.store(lease.job().id(), zip);
        // Storing may have outlasted the lease, and now() is when this transaction began.
        sql.update(
                "update edid_import set zip_bytes = ?, downloaded_bytes = ?, download_size = ?,"
                        + " leased_until = clock_timestamp() + (leased_until - now()) where id = ?",
                size,
                size,
                size,
                lease.job().id());
        return true;
    }

    /** False, with nothing stored, if the lease is lost. */
    @Transactional
    boolean commit(Lease lease, DumpBatch batch, long bytesRead) {
        index.lock();
        if (!renew(lease)) {
            return false;
        }
        LibraryImport.Counts counts = batch.counts(library.add(lease.job().id(), batch.kept()));
        sql.update(
                "update edid_import set bytes_read = ?, files = files + ?, added = added + ?, duplicates = duplicates + ?,"
                        + " external = external + ?, unusable = unusable + ? where id = ?",
                bytesRead,
                counts.files(),
                counts.added(),
                counts.duplicates(),
                counts.external(),
                counts.unusable(),
                lease.job().id());
        return true;
    }

    /** Ends an import, well or with a failure, and drops its zip, which still holds serial numbers. */
    @Transactional
    void finish(Lease lease, @Nullable String failure) {
        String outcome = failure == null ? "state = 'DONE', bytes_read = zip_bytes" : "state = 'FAILED'";
        String statement =
                "update edid_import set " + outcome + ", failure = ?, worker = null where id = ? and worker = ?";
        if (sql.update(statement, failure, lease.job().id(), lease.token()) == 1) {
            parts.remove(lease.job().id());
            sql.update("analyze edid_entry, edid_listing");
        }
    }

    /** Lets the next worker carry on at once. */
    void release(Lease lease) {
        sql.update(
                "update edid_import set leased_until = now(), worker = null where id = ? and worker = ?",
                lease.job().id(),
                lease.token());
    }
}
