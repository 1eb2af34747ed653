package org.panelbase.app.dumps;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.panelbase.text.BadInput;

/** Takes uploads for the library, lists them, and removes them again. {@link ImportWorker} works through them. */
@ApplicationScoped
@Transactional
class LibraryImports {
    static final int MAX_ZIP_MEGABYTES = 1024;

    private static final int MAX_LISTED = 100;

    private final ZipParts parts;
    private final LibraryIndex index;

    LibraryImports(ZipParts parts, LibraryIndex index) {
        this.index = index;
        this.parts = parts;
    }

    /** Queues an import. Once this returns, the zip is in the database and a restart cannot lose it. */
    @Transactional(rollbackOn = IOException.class)
    LibraryImport submit(LibraryImportRequest request, InputStream zip) throws IOException {
        var row = new LibraryImportRow(request);
        row.persistAndFlush();
        row.zipBytes = parts.store(row.id, zip);
        return row.toImport();
    }

    /** Queues the download and import of the public library, unless that is under way already. */
    LibraryImport submitPublic(String author) {
        index.lock();
        return LibraryImportRow.unfinishedDownload().orElseGet(() -> {
            var row = new LibraryImportRow(PublicLibrary.requestBy(author));
            row.downloadedBytes = 0L;
            row.persist();
            return row.toImport();
        });
    }

    LibraryImport get(String id) {
        return LibraryImportRow.withId(id).orElseThrow(() -> notFound(id));
    }

    /** The latest, newest first. */
    List<LibraryImport> list() {
        return LibraryImportRow.newest(MAX_LISTED);
    }

    /** Stops an import if it still runs, and removes it with the entries that it added. */
    void remove(String id) {
        index.lock();
        if (LibraryImportRow.delete("id", id) == 0) {
            throw notFound(id);
        }
        index.markAllTypical();
    }

    private static BadInput notFound(String id) {
        return BadInput.notFound("There is no library import \"" + id + "\".", List.of());
    }
}
