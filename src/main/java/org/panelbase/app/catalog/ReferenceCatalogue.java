package org.panelbase.app.catalog;

import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.panelbase.app.catalog.ReferencePanel.Presence;
import org.panelbase.panel.Panel;
import org.panelbase.panel.PanelNames;
import org.panelbase.platform.database.Sql;
import org.panelbase.platform.database.StartupOrder;
import org.panelbase.platform.http.Precondition;

/** Puts shipped records into the catalogue: all at the first start, and later those that an admin's catalogue lacks. */
@ApplicationScoped
@Transactional
class ReferenceCatalogue {
    /** As release 1.0.0 named it, so that its databases and backups count as started. */
    private static final String FIRST_START = "starter panels";

    private static final String REASON = "From the reference catalogue";

    private final PanelWriter writer;
    private final PanelStore store;
    private final NameLookup names;
    private final Sql sql;
    private final boolean atFirstStart;

    ReferenceCatalogue(
            PanelWriter writer,
            PanelStore store,
            NameLookup names,
            Sql sql,
            @ConfigProperty(name = "panelbase.reference-panels", defaultValue = "true") boolean atFirstStart) {
        this.writer = writer;
        this.store = store;
        this.names = names;
        this.sql = sql;
        this.atFirstStart = atFirstStart;
    }

    /** A restore knows these revisions by their author, and does not count them as anyone's work. */
    void load(@Observes @Priority(StartupOrder.FIRST_DATA) StartupEvent start) {
        if (sql.firstTime(FIRST_START) && atFirstStart) {
            writer.saveAll(ReferenceRecords.all(), new Change("Panelbase", REASON));
        }
    }

    /** In the order given. A panel is not missing if any other, even a deleted one, goes by its name or its model. */
    List<ReferencePanel> survey(List<Panel> shipped) {
        Map<String, List<String>> held = names.exactly(
                shipped.stream().flatMap(ReferenceCatalogue::namesOf).toList());
        Map<String, String> deleted = new HashMap<>();
        store.forEachDeleted(panel -> NameLookup.keysOf(panel).forEach(key -> deleted.put(key, panel.id())));
        Set<String> purged = store.purgedIds();
        return shipped.stream()
                .map(panel -> standing(panel, held, deleted, purged))
                .toList();
    }

    List<ReferencePanel> addMissing(List<Panel> shipped, String author) {
        sql.lock("reference catalogue");
        var outcome = new ArrayList<>(survey(shipped));
        for (int index = 0; index < shipped.size(); index++) {
            if (outcome.get(index).state() == Presence.MISSING) {
                Panel panel = shipped.get(index);
                writer.save(panel, Precondition.NEW, new Change(author, REASON));
                outcome.set(index, new ReferencePanel(panel.id(), panel.name(), Presence.ADDED, null));
            }
        }
        return outcome;
    }

    private static ReferencePanel standing(
            Panel panel,
            Map<String, List<String>> idsByName,
            Map<String, String> deletedIdsByKey,
            Set<String> purgedIds) {
        List<String> held = namesOf(panel)
                .flatMap(name -> idsByName.getOrDefault(name, List.of()).stream())
                .toList();
        if (!held.isEmpty()) {
            String own = held.contains(panel.id()) ? panel.id() : held.get(0);
            return new ReferencePanel(panel.id(), panel.name(), Presence.HELD, own);
        }
        Optional<String> deleted = namesOf(panel)
                .flatMap(name -> PanelNames.searchKeys(name).stream())
                .map(deletedIdsByKey::get)
                .filter(Objects::nonNull)
                .findFirst();
        if (deleted.isPresent()) {
            return new ReferencePanel(panel.id(), panel.name(), Presence.DELETED, deleted.get());
        }
        boolean purged = purgedIds.contains(panel.id())
                || PanelNames.otherIds(panel.id()).stream().anyMatch(purgedIds::contains);
        return new ReferencePanel(panel.id(), panel.name(), purged ? Presence.PURGED : Presence.MISSING, null);
    }

    private static Stream<String> namesOf(Panel panel) {
        return Stream.of(panel.name(), panel.model());
    }
}
