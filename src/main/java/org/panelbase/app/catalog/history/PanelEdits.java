package org.panelbase.app.catalog.history;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Objects;
import org.panelbase.app.catalog.Change;
import org.panelbase.app.catalog.PanelStore;
import org.panelbase.app.catalog.Saved;
import org.panelbase.app.catalog.StoredPanel;
import org.panelbase.app.catalog.documents.EvidenceLinks;
import org.panelbase.app.catalog.documents.Quotes;
import org.panelbase.panel.Panel;
import org.panelbase.platform.http.Precondition;

/** Saves a panel that was edited from one of its revisions, unless its editor has to decide something first. */
@ApplicationScoped
public class PanelEdits {
    /** What to do if the edit gives the panel another id. */
    public enum OnNewId {
        ASK,
        RENAME,
        COPY
    }

    /**
     * What a form was opened on.
     *
     * @param revision the last one that is no news to its editor; 0 if the panel did not exist yet
     */
    public record Base(String id, int revision, Panel panel) {
        public static Base of(StoredPanel stored) {
            return new Base(stored.id(), stored.revision(), stored.panel());
        }
    }

    public sealed interface Outcome {}

    public record Stored(Saved saved) implements Outcome {}

    /** Others saved revisions that the editor has not seen. */
    public record Overtaken(Conflict conflict) implements Outcome {}

    /** The editor has to choose between renaming the panel and keeping both. */
    public record IdChanged(String newId) implements Outcome {}

    private final PanelStore store;
    private final Revisions revisions;

    PanelEdits(PanelStore store, Revisions revisions) {
        this.store = store;
        this.revisions = revisions;
    }

    /** The changes of others up to the revision seen are merged in, and the editor's own win. */
    public Outcome save(Base base, int seen, Panel typed, OnNewId onNewId, Change change) {
        Panel edited = store.isRedacted(base.id(), base.revision()) ? Quotes.stillRemoved(base.panel(), typed) : typed;
        StoredPanel current = store.get(base.id());
        if (current.revision() != seen) {
            return new Overtaken(Conflict.of(base, edited, current, store.history(base.id())));
        }
        Panel panel = seen == base.revision() ? edited : PanelMerge.of(base.panel(), edited, current.panel());
        Precondition unchanged = Precondition.revision(seen);
        if (panel.id().equals(base.id())) {
            return new Stored(revisions.save(panel, unchanged, change));
        }
        return switch (onNewId) {
            case ASK -> new IdChanged(panel.id());
            case RENAME -> new Stored(revisions.rename(base.id(), unchanged, panel, change));
            case COPY ->
                new Stored(revisions.save(
                        EvidenceLinks.removed(panel),
                        Precondition.NEW,
                        new Change(
                                change.author(),
                                Objects.requireNonNullElse(change.reason(), "Copied from " + base.id()))));
        };
    }
}
