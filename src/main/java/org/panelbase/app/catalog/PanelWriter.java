package org.panelbase.app.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.panelbase.app.catalog.Revision.Action;
import org.panelbase.app.catalog.Saved.Outcome;
import org.panelbase.app.catalog.changes.ChangeFeed;
import org.panelbase.app.catalog.changes.FeedItem;
import org.panelbase.app.catalog.documents.RemovalGuard;
import org.panelbase.panel.Panel;
import org.panelbase.panel.StoredForm;
import org.panelbase.platform.database.Batch;
import org.panelbase.platform.database.Sql;
import org.panelbase.platform.http.Precondition;
import org.panelbase.platform.json.Json;
import org.panelbase.text.BadInput;
import org.panelbase.text.Meanwhile;

/** Changes the catalogue. Every change is a new revision, and it alters none. */
@ApplicationScoped
@Transactional
public class PanelWriter {
    /** The most that one panel may take as JSON. */
    public static final int MAX_MEGABYTES = 1;

    private final PanelStore store;
    private final PanelIndexes indexes;
    private final ChangeFeed feed;
    private final RemovalGuard guard;
    private final Sql sql;

    PanelWriter(PanelStore store, PanelIndexes indexes, ChangeFeed feed, RemovalGuard guard, Sql sql) {
        this.store = store;
        this.indexes = indexes;
        this.feed = feed;
        this.guard = guard;
        this.sql = sql;
    }

    /** Makes a new revision, even of an unchanged panel. Its marks stay until {@link #confirm}. */
    public Saved save(Panel given, Precondition precondition, Change change) {
        Panel wellFormed = StoredForm.of(given);
        PanelRow row = rowOf(lockOrMake(List.of(wellFormed.id())), wellFormed);
        precondition.check(row.id, row.deleted ? null : row.revision);
        return write(row, row.deleted ? wellFormed : wellFormed.after(currentOf(row)), change);
    }

    /** Takes the marks "not reviewed" and "read by AI" off. A panel without them gets no new revision. */
    public Saved confirm(String id, Precondition precondition, Change change) {
        PanelRow row = lockExisting(id, precondition);
        Panel current = currentOf(row);
        return current.unconfirmed()
                ? write(row, current.toBuilder().unreviewed(false).aiRead(false).build(), change)
                : new Saved(row.id, row.revision, Outcome.UNCHANGED);
    }

    /** Makes a revision like the current one, so that clients fetch the panel again. A deleted panel gets none. */
    public void saveAgain(String id, Change change) {
        PanelRow row = lock(id);
        if (!row.deleted) {
            write(row, currentOf(row), change);
        }
    }

    private Saved write(PanelRow row, Panel panel, Change change) {
        Saved saved = append(row, guard.quoteFilter().apply(document(panel)), change);
        publish(List.of(row), indexes.rowsOf(List.of(panel)));
        return saved;
    }

    /**
     * Saves over whatever revisions are current, and leaves unchanged panels alone. To save many, call it with a few
     * hundred at a time in one transaction.
     *
     * @param panels with distinct ids, each as {@link StoredForm} gives it
     */
    public List<Saved> saveAll(List<Panel> panels, Change change) {
        List<String> ids = panels.stream().map(Panel::id).toList();
        Map<String, PanelRow> rows = lockOrMake(ids);
        Map<String, PanelDocument> current = store.documents(ids);
        UnaryOperator<String> quoteFilter = guard.quoteFilter();
        var results = new ArrayList<Saved>();
        var changed = new ArrayList<Panel>();
        for (Panel panel : panels) {
            PanelRow row = rowOf(rows, panel);
            String document = quoteFilter.apply(document(panel));
            if (isUnchanged(current.get(row.id), document)) {
                results.add(new Saved(row.id, row.revision, Outcome.UNCHANGED));
            } else {
                results.add(append(row, document, change));
                changed.add(panel);
            }
        }
        // Deriving the rows takes about as long as the database takes to compress and store the revisions.
        Supplier<List<Batch>> derived = Meanwhile.start(() -> indexes.rowsOf(changed));
        PanelRow.flush();
        publish(changed.stream().map(panel -> rowOf(rows, panel)).toList(), derived.get());
        PanelRow.getEntityManager().clear();
        return results;
    }

    public void delete(String id, Precondition precondition, Change change) {
        PanelRow row = lockExisting(id, precondition);
        RevisionRow.append(row, Action.DELETED, change, RevisionRow.currentOf(row).document);
        publish(List.of(row), List.of());
    }

    /** Brings a deleted panel back as it last was. */
    public Saved restore(String id, Change change) {
        PanelRow row = lock(id);
        if (!row.deleted) {
            throw new BadInput(BadInput.Reason.CONFLICT, row.id + " is not deleted, so there is nothing to restore.");
        }
        String document = RevisionRow.currentOf(row).document;
        RevisionRow.append(row, Action.RESTORED, change, document);
        publish(List.of(row), indexes.rowsOf(List.of(Json.readStored(document, Panel.class))));
        return new Saved(row.id, row.revision, Outcome.CREATED);
    }

    private static Saved append(PanelRow row, String document, Change change) {
        boolean isNew = row.deleted;
        RevisionRow.append(row, isNew ? Action.CREATED : Action.UPDATED, change, document);
        return new Saved(row.id, row.revision, isNew ? Outcome.CREATED : Outcome.UPDATED);
    }

    /** An older release may have written the same panel with other bytes. */
    private static boolean isUnchanged(@Nullable PanelDocument current, String document) {
        return current != null
                && (current.document().equals(document)
                        || Json.write(current.parse().panel()).equals(document));
    }

    /** The panel as it is stored. Refuses one that is too large. */
    public static String document(Panel panel) {
        String document = Json.write(panel);
        if (document.getBytes(UTF_8).length > MAX_MEGABYTES * 1_000_000) {
            throw BadInput.tooLarge(panel.id() + " takes more than " + MAX_MEGABYTES + " MB as JSON.");
        }
        return document;
    }

    /**
     * Brings the indexes and the feed in step with the rows' new revisions.
     *
     * @param derived from the panels of those rows that are not deleted
     */
    private void publish(List<PanelRow> revised, List<Batch> derived) {
        indexes.remove(revised.stream().map(row -> row.id).toList());
        derived.forEach(sql::run);
        feed.add(revised.stream()
                .map(row -> new FeedItem(row.id, row.revision, row.deleted))
                .toList());
    }

    /**
     * A new panel starts as a deleted one without revisions, so that two creators also meet at one row's lock. Under the
     * id of a purged panel it goes on from that one's last number, so that no old ETag or link fits it.
     */
    private Map<String, PanelRow> lockOrMake(List<String> ids) {
        guard.beginWrite();
        sql.update("""
                insert into panel (id, revision, deleted)
                select new_id, (select coalesce(max(last_revision), 0) from removal where subject = new_id), true
                from unnest(?) new_id order by new_id on conflict do nothing""", ids);
        return PanelRow.locked(ids);
    }

    private PanelRow lock(String id) {
        guard.beginWrite();
        return PanelRow.locked(List.of(PanelStore.asStored(id))).values().stream()
                .findFirst()
                .orElseThrow(() -> store.notFound(id));
    }

    private PanelRow lockExisting(String id, Precondition precondition) {
        PanelRow row = lock(id);
        if (row.deleted) {
            throw store.notFound(id);
        }
        precondition.check(row.id, row.revision);
        return row;
    }

    private static Panel currentOf(PanelRow row) {
        return Json.readStored(RevisionRow.currentOf(row).document, Panel.class);
    }

    private static PanelRow rowOf(Map<String, PanelRow> rows, Panel panel) {
        return Objects.requireNonNull(rows.get(panel.id()));
    }
}
