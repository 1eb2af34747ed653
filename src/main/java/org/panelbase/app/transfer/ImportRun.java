package org.panelbase.app.transfer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.panelbase.app.catalog.PanelStore;
import org.panelbase.app.catalog.PanelWriter;
import org.panelbase.app.catalog.Saved;
import org.panelbase.app.catalog.StoredPanel;
import org.panelbase.panel.Panel;
import org.panelbase.text.BadInput;

/** Takes a file's entries in batches, holds them against the catalogue, and saves those that change it. */
final class ImportRun {
    static final int PANELS_PER_BATCH = 200;
    static final int CHARACTERS_PER_BATCH = 5_000_000;
    private static final int MAX_CHANGES_LISTED = 200;

    private final PanelStore store;
    private final SeenIds seen;
    private final ImportErrors errors;
    private final @Nullable Function<List<Panel>, List<Saved>> save;

    private final List<ImportEntry> batch = new ArrayList<>();
    private final List<PanelChange> changes = new ArrayList<>();
    private int characters;
    private int created;
    private int updated;
    private int unchanged;

    /** Without a way to save, it is a preview. */
    ImportRun(PanelStore store, SeenIds seen, ImportErrors errors, @Nullable Function<List<Panel>, List<Saved>> save) {
        this.store = store;
        this.seen = seen;
        this.errors = errors;
        this.save = save;
    }

    void add(ImportEntry entry) {
        batch.add(entry);
        characters += entry.size();
        if (batch.size() == PANELS_PER_BATCH || characters >= CHARACTERS_PER_BATCH) {
            flush();
        }
    }

    ImportReport finish(PassedOver passedOver) {
        flush();
        errors.refuseIfAny();
        if (created + updated + unchanged == 0) {
            throw BadInput.invalid(("The file holds no panels. "
                            + passedOver.skipped().stream().findFirst().orElse(""))
                    .strip());
        }
        return new ImportReport(
                save == null, created, updated, unchanged, changes, passedOver.columns(), passedOver.skipped());
    }

    private void flush() {
        Map<String, StoredPanel> stored = store.findAll(
                batch.stream().flatMap(entry -> entry.ids().stream()).distinct().toList());
        Function<ImportEntry, String> idOf = entry -> entry.idAmong(stored.keySet());
        List<ImportEntry> entries = seen.firsts(batch, idOf, errors);
        batch.clear();
        characters = 0;
        var changed = new ArrayList<Panel>();
        var mergedInto = new HashMap<String, Integer>();
        for (ImportEntry entry : entries) {
            Optional<StoredPanel> current = Optional.ofNullable(stored.get(idOf.apply(entry)));
            Optional<Panel> result = errors.attempt(
                            entry.place(), () -> entry.result().apply(current))
                    .map(panel ->
                            current.map(before -> panel.after(before.panel())).orElse(panel));
            if (result.isPresent()
                    && count(entry.place(), current.map(StoredPanel::panel).orElse(null), result.get())) {
                changed.add(result.get());
                current.filter(panel -> entry.merges())
                        .ifPresent(panel -> mergedInto.put(panel.id(), panel.revision()));
            }
        }
        if (!errors.isEmpty() || changed.isEmpty()) {
            return;
        }
        if (save == null) {
            changed.forEach(PanelWriter::document);
        } else {
            save.apply(changed).forEach(saved -> requireNoRival(saved, mergedInto.get(saved.id())));
        }
    }

    /** Returns whether the panel changes. */
    private boolean count(Place place, @Nullable Panel before, Panel after) {
        if (before == null) {
            created++;
        } else if (before.equals(after)) {
            unchanged++;
            return false;
        } else {
            updated++;
        }
        if (changes.size() < MAX_CHANGES_LISTED) {
            changes.add(PanelChange.of(place, before, after));
        }
        return true;
    }

    private static void requireNoRival(Saved saved, @Nullable Integer mergedInto) {
        if (mergedInto != null && saved.revision() != mergedInto + 1) {
            throw new BadInput(
                    BadInput.Reason.CONFLICT,
                    "Someone saved " + saved.id() + " during the import, so nothing was imported. Try again.");
        }
    }
}
