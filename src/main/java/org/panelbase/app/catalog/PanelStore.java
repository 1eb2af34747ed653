package org.panelbase.app.catalog;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panelbase.panel.Panel;
import org.panelbase.panel.PanelNames;
import org.panelbase.platform.database.Sql;
import org.panelbase.platform.json.Json;
import org.panelbase.text.BadInput;

/** Reads panels and their history. {@link PanelWriter} changes them. */
@ApplicationScoped
public class PanelStore {
    private static final String CURRENT = "select " + PanelDocument.COLUMNS + " from current_panel";

    private final Sql sql;
    private final NameLookup names;

    PanelStore(Sql sql, NameLookup names) {
        this.sql = sql;
        this.names = names;
    }

    /** Refuses an unknown id, suggesting the nearest ones. */
    public StoredPanel get(String id) {
        return document(id).parse();
    }

    /** The current revision if none is given. A numbered one is also found after the panel has been deleted. */
    public StoredPanel get(String id, @Nullable Integer revision) {
        return revision == null ? get(id) : document(id, revision).parse();
    }

    public Optional<StoredPanel> find(String id) {
        return findDocument(id).map(PanelDocument::parse);
    }

    /** The panel as it is, unless the catalogue holds it only under another name of its maker: then under that name. */
    public Panel underStoredName(Panel panel) {
        List<String> ids = Stream.concat(Stream.of(panel.id()), PanelNames.otherIds(panel.id()).stream())
                .toList();
        return findAll(ids).values().stream()
                .findFirst()
                .filter(stored -> !stored.id().equals(panel.id()))
                .map(stored -> panel.toBuilder()
                        .named(stored.panel().manufacturer(), panel.model())
                        .build())
                .orElse(panel);
    }

    /** Those of the ids that have a history, which a deleted panel has too. */
    public Set<String> everStored(Collection<String> ids) {
        return Set.copyOf(
                sql.list("select id from panel where id = any (?) and revision > 0", row -> row.getString(1), ids));
    }

    /** In one query and in the order asked for, leaving out unknown ids. */
    public Map<String, StoredPanel> findAll(Collection<String> ids) {
        Map<String, PanelDocument> documents = documents(ids);
        var found = new LinkedHashMap<String, StoredPanel>();
        for (String id : ids) {
            PanelDocument document = documents.remove(id);
            if (document != null) {
                found.put(id, document.parse());
            }
        }
        return found;
    }

    /** Like {@link #findAll}, but refuses an unknown id. */
    public List<StoredPanel> getAll(List<String> ids) {
        Map<String, StoredPanel> found = findAll(ids);
        return ids.stream()
                .map(id -> found.containsKey(id) ? found.get(id) : get(id))
                .toList();
    }

    public PanelDocument document(String id) {
        return findDocument(id).orElseThrow(() -> notFound(id));
    }

    public PanelDocument document(String id, int revision) {
        String query = "select panel_id, revision, document from panel_revision where panel_id = ? and revision = ?";
        return sql.first(query, PanelDocument::read, asStored(id), revision)
                .orElseThrow(() -> noSuchRevision(id, revision));
    }

    /** Whether quotes were taken out of the revision after it was saved. */
    public boolean isRedacted(String id, int revision) {
        return sql.count("panel_revision where panel_id = ? and revision = ? and redacted", id, revision) > 0;
    }

    /** Oldest first; a deletion is a revision too. Under the id of a purged panel, the first is not number 1. */
    public List<Revision> history(String id) {
        List<Revision> history = RevisionRow.history(asStored(id));
        if (history.isEmpty()) {
            throw notFound(id);
        }
        return history;
    }

    /** Every current panel by id, as of one moment and in constant memory. */
    @Transactional
    public void forEach(Consumer<PanelDocument> consumer) {
        sql.stream(CURRENT + " order by id", PanelDocument::read, consumer);
    }

    /** Every deleted panel as it last was, in constant memory. */
    @Transactional
    void forEachDeleted(Consumer<Panel> consumer) {
        sql.stream(
                "select r.document from panel p join panel_revision r on r.panel_id = p.id and r.revision = p.revision"
                        + " where p.deleted",
                row -> Json.readStored(row.getString(1), Panel.class),
                consumer);
    }

    /** Also those that a new panel has taken since. */
    Set<String> purgedIds() {
        return Set.copyOf(sql.list("select subject from removal where kind = 'PANEL'", row -> row.getString(1)));
    }

    Map<String, PanelDocument> documents(Collection<String> ids) {
        var documents = new HashMap<String, PanelDocument>();
        sql.list(CURRENT + " where id = any (?)", PanelDocument::read, ids)
                .forEach(document -> documents.put(document.id(), document));
        return documents;
    }

    BadInput notFound(String id) {
        boolean deleted = sql.first(
                        "select 1 from panel where id = ? and deleted and revision > 0", row -> true, asStored(id))
                .isPresent();
        return deleted
                ? BadInput.notFound("The panel " + id + " has been deleted. An admin can restore it.", List.of())
                : BadInput.notFound("There is no panel \"" + id + "\".", names.near(id));
    }

    private BadInput noSuchRevision(String id, int revision) {
        List<Revision> history = history(id);
        return BadInput.notFound(
                id + " has revisions " + history.get(0).revision() + " to "
                        + history.get(history.size() - 1).revision() + ", but no revision " + revision + ".",
                List.of());
    }

    private Optional<PanelDocument> findDocument(String id) {
        return sql.first(CURRENT + " where id = ?", PanelDocument::read, asStored(id));
    }

    public static String asStored(String id) {
        return id.strip().toLowerCase(Locale.ROOT);
    }
}
