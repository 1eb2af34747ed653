package org.panelbase.app.dumps;

import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import org.eclipse.microprofile.config.Config;
import org.jspecify.annotations.Nullable;
import org.panelbase.app.dumps.ImportLeases.Lease;
import org.panelbase.text.BadInput;
import org.panelbase.text.TemporaryFiles;

/** Fetches the zip of linuxhw/EDID for an import that an admin asked for. */
@Singleton
final class PublicLibrary {
    private static final Duration PATIENCE = Duration.ofSeconds(60);
    private static final String BY_HAND =
            " To import it by hand, open github.com/linuxhw/EDID in a browser, choose Code"
                    + " and Download ZIP, and upload that file at " + LibraryImportsPage.ADDRESS + ".";

    private record Running(Lease lease, ZipDownload download) {}

    private final Config config;
    private final ImportLeases leases;
    private volatile @Nullable Running running;

    PublicLibrary(Config config, ImportLeases leases) {
        this.config = config;
        this.leases = leases;
    }

    static LibraryImportRequest requestBy(String author) {
        return new LibraryImportRequest("linuxhw/EDID", "CC BY 4.0", false, author);
    }

    /**
     * Stores the whole zip, or nothing, so a download that was interrupted starts again. False if the lease is lost.
     *
     * @throws BadInput with the cause of a failure
     */
    boolean fetch(Lease lease) {
        String address = config.getOptionalValue("panelbase.edid-library-url", String.class)
                .orElse("");
        var download = new ZipDownload(address, PATIENCE, (long) LibraryImports.MAX_ZIP_MEGABYTES << 20);
        running = new Running(lease, download);
        try (SeekableByteChannel spool = Files.newByteChannel(
                TemporaryFiles.file("panelbase-library"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE)) {
            download.writeTo(Channels.newOutputStream(spool));
            running = null;
            return leases.storeZip(lease, Channels.newInputStream(spool.position(0)));
        } catch (ZipDownload.Failure failure) {
            throw failed(failure.getMessage());
        } catch (BadInput notAZip) {
            throw failed("What the server sent is not a whole zip file.");
        } catch (IOException failure) {
            throw failed("The temporary folder cannot be used: " + failure.getMessage() + ".");
        } finally {
            running = null;
        }
    }

    /** Also keeps the lease while the server is silent, and ends a download whose import was removed. */
    @Scheduled(
            every = "1s",
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP,
            skipExecutionIf = Scheduled.ApplicationNotRunning.class)
    void reportProgress() {
        Running now = running;
        if (now != null && !leases.noteDownload(now.lease, now.download.received(), now.download.size())) {
            now.download.cancel();
        }
    }

    private static BadInput failed(@Nullable String cause) {
        return BadInput.invalid("The download failed. " + cause + BY_HAND);
    }
}
