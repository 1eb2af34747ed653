package org.panelbase.app.review;

import jakarta.inject.Singleton;
import java.util.List;
import org.panelbase.app.catalog.PanelIndex;
import org.panelbase.panel.Panel;
import org.panelbase.platform.database.Batch;
import org.panelbase.platform.database.Sql;
import org.panelbase.platform.http.Paging;

/** Finds the panels that are marked as not reviewed, without reading the whole catalogue. */
@Singleton
final class UnreviewedPanels implements PanelIndex {
    private final Sql sql;

    UnreviewedPanels(Sql sql) {
        this.sql = sql;
    }

    @Override
    public List<PanelIndex.Table> tables() {
        return List.of(new PanelIndex.Table("panel_unreviewed", "id"));
    }

    @Override
    public List<Batch> rowsOf(List<Panel> panels) {
        return List.of(Batch.of(
                "insert into panel_unreviewed (id, name) values (?, ?)",
                panels.stream().filter(Panel::needsReview).toList(),
                panel -> new Object[] {panel.id(), panel.name()}));
    }

    int count() {
        return sql.count("panel_unreviewed");
    }

    /** By id. */
    UnreviewedList list(Paging paging) {
        return new UnreviewedList(
                sql.list(
                        "select id, name from panel_unreviewed order by id limit ? offset ?",
                        row -> new UnreviewedList.UnreviewedPanel(row.getString(1), row.getString(2)),
                        paging.size(),
                        paging.offset()),
                count(),
                paging.page(),
                paging.size());
    }
}
