package org.panelbase.app.dumps;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;
import org.panelbase.platform.database.Timestamps;

/** {@link ImportLeases} writes the state and the counts, so an update writes only the columns that were changed. */
@Entity
@DynamicUpdate
@Table(name = "edid_import")
class LibraryImportRow extends PanacheEntityBase {
    @Id
    String id;

    String source;
    String licence;

    @Column(name = "all_displays")
    boolean allDisplays;

    String author;

    @Column(name = "created_at")
    Instant createdAt;

    @Enumerated(EnumType.STRING)
    LibraryImport.State state;

    @Nullable
    String failure;

    @Column(name = "zip_bytes")
    long zipBytes;

    @Column(name = "bytes_read")
    long bytesRead;

    @Column(name = "downloaded_bytes")
    @Nullable
    Long downloadedBytes;

    @Column(name = "download_size")
    @Nullable
    Long downloadSize;

    int files;
    int added;
    int duplicates;
    int external;
    int unusable;

    LibraryImportRow() {}

    LibraryImportRow(LibraryImportRequest request) {
        this.id = UUID.randomUUID().toString();
        this.source = request.source();
        this.licence = request.licence();
        this.allDisplays = request.allDisplays();
        this.author = request.author();
        this.createdAt = Timestamps.now();
        this.state = LibraryImport.State.QUEUED;
    }

    static Optional<LibraryImport> withId(String id) {
        return LibraryImportRow.<LibraryImportRow>findByIdOptional(id).map(LibraryImportRow::toImport);
    }

    static Optional<LibraryImport> unfinishedDownload() {
        return LibraryImportRow.<LibraryImportRow>find(
                        "downloadedBytes is not null and state in ?1",
                        List.of(LibraryImport.State.QUEUED, LibraryImport.State.RUNNING))
                .firstResultOptional()
                .map(LibraryImportRow::toImport);
    }

    static List<LibraryImport> newest(int count) {
        List<LibraryImportRow> rows =
                LibraryImportRow.find("order by createdAt desc").page(0, count).list();
        return rows.stream().map(LibraryImportRow::toImport).toList();
    }

    LibraryImport toImport() {
        int percent = (int) (100 * bytesRead / Math.max(zipBytes, 1));
        var counts = new LibraryImport.Counts(files, added, duplicates, external, unusable);
        var download = downloadedBytes == null
                ? null
                : new LibraryImport.Download(downloadedBytes, downloadSize, zipBytes > 0);
        return new LibraryImport(
                id, source, licence, allDisplays, author, createdAt, state, failure, percent, counts, download);
    }
}
