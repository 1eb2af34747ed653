package org.panelbase.app.catalog.history;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import org.panelbase.app.catalog.Change;
import org.panelbase.app.catalog.PanelStore;
import org.panelbase.app.catalog.PanelWriter;
import org.panelbase.app.catalog.Saved;
import org.panelbase.app.catalog.StoredPanel;
import org.panelbase.panel.Panel;
import org.panelbase.panel.StoredForm;
import org.panelbase.platform.http.Precondition;

/** The writes that people make by hand. None of them makes a revision that changes nothing. */
@ApplicationScoped
@Transactional
public class Revisions {
    private final PanelStore store;
    private final PanelWriter writer;
    private final Event<PanelRenamed> renames;

    Revisions(PanelStore store, PanelWriter writer, Event<PanelRenamed> renames) {
        this.store = store;
        this.writer = writer;
        this.renames = renames;
    }

    public Saved save(Panel panel, Precondition precondition, Change change) {
        StoredPanel current = store.find(panel.id()).orElse(null);
        if (current == null || !StoredForm.of(current.panel()).equals(StoredForm.of(panel.after(current.panel())))) {
            return writer.save(panel, precondition, change);
        }
        precondition.check(current.id(), current.revision());
        return new Saved(current.id(), current.revision(), Saved.Outcome.UNCHANGED);
    }

    /** Saves an earlier revision again, as the newest. */
    public Saved revert(String id, int earlier, Precondition precondition, Change change) {
        return save(store.get(id, earlier).panel(), precondition, explained("Reverted to revision " + earlier, change));
    }

    /** Says that an editor has held the panel against its datasheet. */
    public Saved confirm(String id, Precondition precondition, Change change) {
        return writer.confirm(id, precondition, explained("Confirmed as reviewed", change));
    }

    /** Moves a panel to the id of its new name. Its history so far stays under the old id. */
    public Saved rename(String oldId, Precondition precondition, Panel renamed, Change change) {
        writer.delete(oldId, precondition, explained("Renamed to " + renamed.id(), change));
        Saved saved = writer.save(renamed, Precondition.NEW, explained("Renamed from " + oldId, change));
        renames.fire(new PanelRenamed(oldId, saved.id()));
        return saved;
    }

    private static Change explained(String action, Change change) {
        return new Change(change.author(), action + (change.reason() == null ? "" : ": " + change.reason()));
    }
}
