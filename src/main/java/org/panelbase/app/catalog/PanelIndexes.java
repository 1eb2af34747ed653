package org.panelbase.app.catalog;

import io.quarkus.arc.All;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.panelbase.app.catalog.PanelIndex.Table;
import org.panelbase.panel.Panel;
import org.panelbase.platform.database.Sql;
import org.panelbase.platform.database.StartupOrder;

/** Keeps every {@link PanelIndex} in step with the current panels. */
@ApplicationScoped
public class PanelIndexes {
    private static final int PANELS_PER_BATCH = 200;

    private final String build = BuildDigest.ofThisBuild();
    private final List<PanelIndex> indexes;
    private final PanelStore store;
    private final Sql sql;
    private final Event<BulkWrite> bulkWrites;

    record BulkWrite() {}

    PanelIndexes(@All List<PanelIndex> indexes, PanelStore store, Sql sql, Event<BulkWrite> bulkWrites) {
        this.indexes = indexes;
        this.store = store;
        this.sql = sql;
        this.bulkWrites = bulkWrites;
    }

    void remove(Collection<String> ids) {
        for (Table table : tables()) {
            if (table.idColumn() != null) {
                sql.update("delete from " + table.name() + " where " + table.idColumn() + " = any (?)", ids);
            }
        }
    }

    void add(List<Panel> panels) {
        indexes.forEach(index -> index.add(panels));
    }

    public List<Table> tables() {
        return indexes.stream().flatMap(index -> index.tables().stream()).toList();
    }

    /**
     * Call it after a bulk write; it takes effect when the transaction has committed. Without it, queries are planned
     * for the old sizes and cannot be answered from an index alone, until PostgreSQL's own upkeep comes round.
     */
    public void analyse() {
        bulkWrites.fire(new BulkWrite());
    }

    @Transactional(Transactional.TxType.NOT_SUPPORTED)
    void vacuum(@Observes(during = TransactionPhase.AFTER_SUCCESS) BulkWrite written) {
        sql.update("analyze (skip_locked) panel_revision");
        sql.update("vacuum (analyze, skip_locked) panel, "
                + tables().stream().map(Table::name).collect(Collectors.joining(", ")));
    }

    /** For when panels were put into the database by other means than {@link PanelWriter}. */
    @Transactional
    public void rebuildAll() {
        rebuild(indexes);
    }

    @Transactional
    void rebuildOutdated(@Observes @Priority(StartupOrder.INDEXES) StartupEvent start) {
        sql.lock("panel indexes");
        rebuild(indexes.stream().filter(this::isOutdated).toList());
    }

    private boolean isOutdated(PanelIndex index) {
        String query = "select 1 from index_version where name = ? and version = ?";
        return sql.first(query, row -> true, name(index), build).isEmpty();
    }

    private void rebuild(List<PanelIndex> chosen) {
        if (chosen.isEmpty()) {
            return;
        }
        for (PanelIndex index : chosen) {
            index.tables().forEach(table -> sql.update("truncate " + table.name()));
            index.addOtherSources();
            sql.update(
                    "insert into index_version (name, version) values (?, ?)"
                            + " on conflict (name) do update set version = excluded.version",
                    name(index),
                    build);
        }
        var batch = new ArrayList<Panel>();
        store.forEach(document -> {
            batch.add(document.parse().panel());
            if (batch.size() == PANELS_PER_BATCH) {
                chosen.forEach(index -> index.add(batch));
                batch.clear();
            }
        });
        chosen.forEach(index -> index.add(batch));
        analyse();
    }

    private static String name(PanelIndex index) {
        return index.tables().get(0).name();
    }
}
