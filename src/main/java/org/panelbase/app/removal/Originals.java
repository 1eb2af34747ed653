package org.panelbase.app.removal;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.apache.commons.lang3.StringUtils;
import org.panelbase.app.catalog.Change;
import org.panelbase.app.catalog.PanelWriter;
import org.panelbase.app.catalog.documents.Document;
import org.panelbase.app.catalog.documents.DocumentStore;
import org.panelbase.app.catalog.documents.Quotes;
import org.panelbase.app.catalog.documents.RemovalGuard;
import org.panelbase.app.removal.OriginalUses.QuotingRecord;
import org.panelbase.app.replacement.HostStore;
import org.panelbase.platform.database.Sql;

/** Finds an original wherever its bytes or its words are stored, and removes it from there. */
@ApplicationScoped
@Transactional
class Originals {
    /** The tables of revisions. */
    private enum History {
        PANELS("panel_revision", "panel_id"),
        HOSTS("host_revision", "host_id");

        final String quoting;
        final String read;
        final String rewrite;

        History(String table, String idColumn) {
            String ofRevision = " where " + idColumn + " = ? and revision = ?";
            quoting = "select %s, revision from %s where strpos(document, ':\"' || ? || '\"') > 0 order by revision"
                    .formatted(idColumn, table);
            read = "select document from " + table + ofRevision;
            rewrite = "update " + table + " set document = ?, redacted = true" + ofRevision;
        }
    }

    private final Sql sql;
    private final DocumentStore documents;
    private final PanelWriter panels;
    private final HostStore hosts;
    private final RemovalGuard guard;
    private final RemovalLog log;

    Originals(
            Sql sql, DocumentStore documents, PanelWriter panels, HostStore hosts, RemovalGuard guard, RemovalLog log) {
        this.sql = sql;
        this.documents = documents;
        this.panels = panels;
        this.hosts = hosts;
        this.guard = guard;
        this.log = log;
    }

    /** Refuses an id of which there is neither a file nor a quote. It reads every revision of the catalogue. */
    OriginalUses uses(String id) {
        return findUses(id).orElseThrow(() -> documents.notFound(id));
    }

    Optional<OriginalUses> findUses(String id) {
        if (!DocumentStore.isId(id)) {
            return Optional.empty();
        }
        Document file = documents.getAll(List.of(id)).get(id);
        Map<String, List<Integer>> ofPanels = quoting(History.PANELS, id);
        sql.first("select panel_id from saved_draft where document_id = ?", row -> row.getString(1), id)
                .ifPresent(savedAs -> ofPanels.putIfAbsent(savedAs, List.of()));
        return Optional.of(new OriginalUses(
                        id,
                        file == null ? "document " + StringUtils.left(id, 8) : file.name(),
                        file != null,
                        sql.count("draft where document_id = ?", id) > 0,
                        records(ofPanels),
                        records(quoting(History.HOSTS, id))))
                .filter(uses -> uses.stored() || uses.revisions() > 0);
    }

    /** The check is given what is about to go, once nothing can change it, and may refuse. */
    void remove(String id, Change change, Consumer<OriginalUses> check) {
        guard.beginRemoval();
        sql.lock(id);
        OriginalUses uses = uses(id);
        check.accept(uses);
        log.add(uses, change);
        // A new revision gives each record a new ETag, and a panel a place in the feed. The reason is for admins only.
        var note = new Change(change.author(), "Removed the original " + uses.name());
        for (QuotingRecord panel : uses.panels()) {
            redact(History.PANELS, panel, id);
            panels.saveAgain(panel.id(), note);
        }
        for (QuotingRecord host : uses.hosts()) {
            redact(History.HOSTS, host, id);
            hosts.saveAgain(host.id(), change.author());
        }
        removeFile(id);
    }

    /** For one that no revision quotes any more. The caller has begun a removal, and holds the document's lock. */
    void removeUnquoted(OriginalUses original, Change change) {
        log.add(original, change);
        removeFile(original.id());
    }

    private void removeFile(String id) {
        sql.update("delete from draft where document_id = ?", id);
        sql.update("delete from saved_draft where document_id = ?", id);
        sql.update("delete from document where id = ?", id);
        // Any of these may be an export with the quotes, in an encoding that cannot be searched.
        sql.update("delete from pending_import");
    }

    private void redact(History history, QuotingRecord record, String original) {
        for (int revision : record.revisions()) {
            String json = sql.first(history.read, row -> row.getString(1), record.id(), revision)
                    .orElseThrow();
            sql.update(history.rewrite, Quotes.without(Set.of(original), json), record.id(), revision);
        }
    }

    private Map<String, List<Integer>> quoting(History history, String id) {
        return new TreeMap<>(sql.grouped(history.quoting, row -> Map.entry(row.getString(1), row.getInt(2)), id));
    }

    private static List<QuotingRecord> records(Map<String, List<Integer>> revisionsById) {
        return revisionsById.entrySet().stream()
                .map(entry -> new QuotingRecord(entry.getKey(), entry.getValue()))
                .toList();
    }
}
