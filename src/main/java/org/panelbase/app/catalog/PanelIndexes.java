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
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.panelbase.app.catalog.PanelIndex.Table;
import org.panelbase.panel.Panel;
import org.panelbase.platform.database.Batch;
import org.panelbase.platform.database.Sql;
import org.panelbase.platform.database.StartupOrder;
import org.panelbase.text.Meanwhile;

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

    /** Uses no database, so it may run on another thread. */
    List<Batch> rowsOf(List<Panel> panels) {
        return rowsOf(panels, indexes);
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
        var batch = new ArrayList<PanelDocument>();
        store.forEach(document -> {
            batch.add(document);
            if (batch.size() == PANELS_PER_BATCH) {
                insert(batch, chosen);
                batch.clear();
            }
        });
        insert(batch, chosen);
        analyse();
    }

    /** Each half on a core of its own. */
    private void insert(List<PanelDocument> documents, List<PanelIndex> chosen) {
        Function<List<PanelDocument>, List<Batch>> derive = half ->
                rowsOf(half.stream().map(document -> document.parse().panel()).toList(), chosen);
        int middle = documents.size() / 2;
        Supplier<List<Batch>> second = Meanwhile.start(() -> derive.apply(documents.subList(middle, documents.size())));
        derive.apply(documents.subList(0, middle)).forEach(sql::run);
        second.get().forEach(sql::run);
    }

    private static List<Batch> rowsOf(List<Panel> panels, List<PanelIndex> chosen) {
        return chosen.stream().flatMap(index -> index.rowsOf(panels).stream()).toList();
    }

    private static String name(PanelIndex index) {
        return index.tables().get(0).name();
    }
}
