package org.panelbase.app.removal;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.panelbase.app.catalog.Change;
import org.panelbase.app.catalog.PanelStore;
import org.panelbase.app.catalog.Revision;
import org.panelbase.app.catalog.StoredPanel;
import org.panelbase.app.catalog.changes.ChangeFeed;
import org.panelbase.app.catalog.documents.Quotes;
import org.panelbase.app.catalog.documents.RemovalGuard;
import org.panelbase.platform.database.Sql;
import org.panelbase.text.BadInput;

/** Takes a deleted panel out for good, with all that hangs on it. */
@ApplicationScoped
@Transactional
class Purges {
    private static final String ACKNOWLEDGEMENTS = "finding_acknowledgement where panel_id = ?";
    private static final String DECISIONS = "approval where candidate_id = ? or (not on_host and system_id = ?)";

    private final Sql sql;
    private final PanelStore store;
    private final ChangeFeed feed;
    private final Originals originals;
    private final RemovalGuard guard;
    private final RemovalLog log;

    Purges(Sql sql, PanelStore store, ChangeFeed feed, Originals originals, RemovalGuard guard, RemovalLog log) {
        this.sql = sql;
        this.store = store;
        this.feed = feed;
        this.originals = originals;
        this.guard = guard;
        this.log = log;
    }

    /** Refuses a panel that is unknown, or not deleted. */
    PurgePlan plan(String givenId) {
        List<Revision> history = store.history(givenId);
        Revision newest = history.get(history.size() - 1);
        StoredPanel last = store.get(givenId, newest.revision());
        String id = PanelStore.asStored(givenId);
        if (newest.action() != Revision.Action.DELETED) {
            throw new BadInput(BadInput.Reason.CONFLICT, id + " is not deleted. Only a deleted panel can be purged.");
        }
        List<OriginalUses> used = originalsOf(id).stream()
                .flatMap(original -> originals.findUses(original).stream())
                .filter(OriginalUses::stored)
                .map(original -> original.besides(id))
                .toList();
        return new PurgePlan(
                id,
                last.panel().name(),
                history.size(),
                newest.revision(),
                sql.count(ACKNOWLEDGEMENTS, id),
                sql.count(DECISIONS, id, id),
                used.stream().filter(original -> !original.any()).toList(),
                used.stream().filter(OriginalUses::any).toList());
    }

    /** The check is given what is about to go, once nothing can change it, and may refuse. */
    void purge(String givenId, Change change, Consumer<PurgePlan> check) {
        guard.beginRemoval();
        String id = PanelStore.asStored(givenId);
        originalsOf(id).forEach(sql::lock);
        PurgePlan plan = plan(id);
        check.accept(plan);
        log.add(plan, change);
        sql.update("delete from " + ACKNOWLEDGEMENTS, id);
        sql.update("delete from " + DECISIONS, id, id);
        sql.update("delete from saved_draft where panel_id = ?", id);
        sql.update("delete from panel_revision where panel_id = ?", id);
        sql.update("delete from panel where id = ?", id);
        plan.originalsRemoved().forEach(original -> originals.removeUnquoted(original, change));
        feed.markPurged(id);
    }

    private Set<String> originalsOf(String id) {
        var ids = new TreeSet<>(
                sql.list("select document_id from saved_draft where panel_id = ?", row -> row.getString(1), id));
        sql.stream(
                "select document from panel_revision where panel_id = ?",
                row -> Quotes.originalsOf(row.getString(1)),
                ids::addAll,
                id);
        return ids;
    }
}
