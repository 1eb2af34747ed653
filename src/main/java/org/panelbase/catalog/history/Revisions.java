package org.panelbase.catalog.history;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import org.panelbase.catalog.Change;
import org.panelbase.catalog.PanelStore;
import org.panelbase.catalog.PanelWriter;
import org.panelbase.catalog.Precondition;
import org.panelbase.catalog.Saved;
import org.panelbase.catalog.StoredPanel;
import org.panelbase.panel.Panel;
import org.panelbase.panel.StoredForm;

/** The writes that people make by hand. None of them makes a revision that changes nothing. */
@ApplicationScoped
@Transactional
public class Revisions {
    private final PanelStore store;
    private final PanelWriter writer;

    Revisions(PanelStore store, PanelWriter writer) {
        this.store = store;
        this.writer = writer;
    }

    /** Saves over the given revision, and refuses if that is no longer the current one. */
    public Saved update(Panel panel, int seen, Change change) {
        StoredPanel current = store.get(panel.id());
        Precondition precondition = Precondition.revision(seen);
        precondition.check(current.id(), current.revision());
        return StoredForm.of(current.panel()).equals(StoredForm.of(panel))
                ? new Saved(current.id(), current.revision(), Saved.Outcome.UNCHANGED)
                : writer.save(panel, precondition, change);
    }

    /** Saves an earlier revision again, as the newest. */
    public Saved revert(String id, int earlier, int seen, Change change) {
        String reason = "Reverted to revision " + earlier + (change.reason() == null ? "" : ": " + change.reason());
        return update(store.get(id, earlier).panel(), seen, new Change(change.author(), reason));
    }
}
