package org.panelbase.app.review;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panelbase.app.catalog.Change;
import org.panelbase.app.catalog.Saved;
import org.panelbase.app.catalog.documents.Document;
import org.panelbase.app.catalog.documents.DocumentStore;
import org.panelbase.app.catalog.documents.EvidenceLinks;
import org.panelbase.app.catalog.documents.RemovalGuard;
import org.panelbase.datasheet.draft.Draft;
import org.panelbase.panel.Panel;
import org.panelbase.platform.database.Sql;
import org.panelbase.platform.json.Json;
import org.panelbase.text.BadInput;

/** The drafts that wait for a review. A draft has the id of its document. */
@ApplicationScoped
@Transactional
class DraftStore {
    static final int MAX_DRAFTS = 2000;

    private final Sql sql;
    private final DocumentStore documents;
    private final RemovalGuard guard;

    DraftStore(Sql sql, DocumentStore documents, RemovalGuard guard) {
        this.sql = sql;
        this.documents = documents;
        this.guard = guard;
    }

    /** A file that is already in the queue keeps its draft, but a refused one gets another try. */
    QueuedDraft add(String fileName, byte[] file, String uploader) {
        if (file.length == 0) {
            throw BadInput.invalid("The file is empty.");
        }
        Document document = documents.add(fileName, file);
        DraftRow row = DraftRow.withId(document.id()).orElse(null);
        if (row == null) {
            if (DraftRow.count() >= MAX_DRAFTS) {
                throw new BadInput(
                        BadInput.Reason.CONFLICT,
                        MAX_DRAFTS + " drafts are waiting already. Save or discard some first.");
            }
            row = new DraftRow(document, uploader);
        } else if (row.state == DraftState.REFUSED) {
            row.readAgain();
        }
        row.persistAndFlush();
        return row.toDraft(document);
    }

    /** Returns whether it is queued again. One that a reviewer has typed into is not, since the entries rest on its reading. */
    boolean readAgain(String id) {
        sql.lock(id);
        Optional<DraftRow> row = DraftRow.withId(id).filter(draft -> !draft.state.pending() && !draft.edited);
        row.ifPresent(DraftRow::readAgain);
        return row.isPresent();
    }

    /** Oldest first. */
    List<QueuedDraft> all() {
        List<DraftRow> rows = DraftRow.oldestFirst();
        Map<String, Document> files =
                documents.getAll(rows.stream().map(row -> row.id).toList());
        return rows.stream()
                .flatMap(row -> Stream.ofNullable(files.get(row.id)).map(row::toDraft))
                .toList();
    }

    List<QueuedDraft> easiestFirst() {
        return all().stream().sorted(QueuedDraft.EASIEST_FIRST).toList();
    }

    Optional<QueuedDraft> find(String id) {
        return DraftRow.withId(id).map(row -> row.toDraft(documents.get(id)));
    }

    QueuedDraft get(String id) {
        return find(id).orElseThrow(() -> gone(id));
    }

    /** The last time that a draft of this document was saved. */
    Optional<SavedDraft> saved(String id) {
        return sql.first(
                "select panel_id, revision, saved_by, panel from saved_draft where document_id = ?",
                row -> new SavedDraft(
                        row.getString(1),
                        row.getInt(2),
                        row.getString(3),
                        Json.readStored(row.getString(4), Panel.class)),
                id);
    }

    /** What was read, with each value linked to the document. Empty of values if it is to be typed in. */
    Draft reading(QueuedDraft draft) {
        Draft read = DraftRow.withId(draft.id())
                .map(row -> row.reading)
                .map(json -> Json.readStored(json, Draft.class))
                .orElseGet(() -> new Draft(Panel.builder("", "").build(), List.of(), List.of()));
        return new Draft(
                EvidenceLinks.to(draft.document(), read.panel()), read.fields(), read.findings(), read.drawing());
    }

    /** The reviewer's unsaved work, in a form that only the review page knows. */
    Optional<String> entries(String id) {
        return DraftRow.withId(id).map(row -> row.entries);
    }

    /** Returns false, and keeps nothing, if the draft has ended or its entries are no longer the expected ones. */
    boolean keepEntries(String id, @Nullable String expected, @Nullable String entries, String reviewer) {
        sql.lock(id);
        return sql.update(
                        "update draft set entries = ?, entries_by = ? where document_id = ? and entries is not distinct from ?::text",
                        entries,
                        entries == null ? null : reviewer,
                        id,
                        expected)
                == 1;
    }

    /** Ends the draft if, and only if, the panel is saved. Nobody can change the draft while that is done. */
    Saved finish(String id, Change change, Supplier<Saved> save) {
        guard.beginWrite();
        sql.lock(id);
        Panel read = reading(get(id)).panel();
        // First, or a file that was once removed would lose its quotes again.
        documents.keep(id);
        Saved saved = save.get();
        DraftRow.delete("id", id);
        sql.update("delete from saved_draft where document_id = ?", id);
        sql.update(
                "insert into saved_draft (document_id, panel_id, revision, saved_by, panel) values (?, ?, ?, ?, ?)",
                id,
                saved.id(),
                saved.revision(),
                change.author(),
                Json.write(read));
        return saved;
    }

    void discard(String id) {
        sql.lock(id);
        if (DraftRow.delete("id", id) == 1) {
            documents.removeUnlessKept(id);
        }
    }

    private BadInput gone(String id) {
        return BadInput.notFound(
                saved(id)
                        .map(saved -> saved.savedBy() + " has saved this draft, as " + saved.panelId() + ".")
                        .orElse(
                                "There is no such draft. It may have been saved or discarded meanwhile, or its original removed."),
                List.of());
    }
}
