package org.panelbase.app.dumps;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.persistence.PersistenceException;
import java.io.IOException;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.panelbase.app.dumps.ImportLeases.Lease;
import org.panelbase.text.BadInput;

/** Works through the library's imports in the background, one at a time on each instance. */
@Singleton
final class ImportWorker {
    private static final Logger LOG = Logger.getLogger(ImportWorker.class);

    private static final int FILES_BETWEEN_RENEWALS = 1000;

    private final ImportLeases leases;
    private final ZipParts parts;
    private final PublicLibrary publicLibrary;
    private volatile @Nullable Lease inHand;
    private volatile boolean stopping;

    ImportWorker(ImportLeases leases, ZipParts parts, PublicLibrary publicLibrary) {
        this.leases = leases;
        this.parts = parts;
        this.publicLibrary = publicLibrary;
    }

    /** The batch in hand is lost with its lease, and the next instance reads it again. */
    void stop(@Observes ShutdownEvent shutdown) {
        stopping = true;
        Lease lease = inHand;
        if (lease != null) {
            leases.release(lease);
        }
    }

    @Scheduled(
            every = "1s",
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP,
            skipExecutionIf = Scheduled.ApplicationNotRunning.class)
    void importNext() {
        try {
            Lease lease = leases.take().orElse(null);
            inHand = lease;
            if (lease != null) {
                run(lease);
            }
        } catch (RuntimeException | OutOfMemoryError failure) {
            // The lease runs out, and the import carries on once the database or the memory is back.
            LOG.debug("A library import has to wait", failure);
        } finally {
            inHand = null;
        }
    }

    void run(Lease lease) {
        try {
            if (lease.job().awaitsZip() && !publicLibrary.fetch(lease)) {
                return;
            }
            var archive = new DumpArchive(parts.open(lease.job().id()), DumpArchive.LIMITS);
            if (skipCounted(lease, archive) && importRest(lease, archive)) {
                leases.finish(lease, null);
            } else {
                leases.release(lease);
            }
        } catch (BadInput refusal) {
            leases.finish(lease, refusal.detail());
        } catch (IOException | IllegalArgumentException damage) {
            leases.finish(lease, "The zip is damaged. Download or copy it again.");
        } catch (PersistenceException outage) {
            throw outage;
        } catch (RuntimeException fault) {
            // Trying again would meet the same fault, and keep later imports waiting for ever.
            LOG.error("A library import failed", fault);
            leases.finish(lease, "The import met an internal fault, which is in the server's log.");
        }
    }

    private boolean skipCounted(Lease lease, DumpArchive archive) throws IOException {
        for (int file = 1; file <= lease.job().counts().files(); file++) {
            archive.next();
            if (file % FILES_BETWEEN_RENEWALS == 0 && (stopping || !leases.renew(lease))) {
                return false;
            }
        }
        return true;
    }

    /** False if it had to stop before the end. */
    private boolean importRest(Lease lease, DumpArchive archive) throws IOException {
        var batch = new DumpBatch(lease.job().allDisplays());
        for (byte[] file = archive.next(); file != null; file = archive.next()) {
            batch.add(file);
            if (batch.isFull()) {
                if (!leases.commit(lease, batch, archive.bytesRead()) || stopping) {
                    return false;
                }
                batch = new DumpBatch(lease.job().allDisplays());
            }
        }
        return leases.commit(lease, batch, archive.bytesRead());
    }
}
