package org.panelbase.app.catalog.search;

import jakarta.inject.Singleton;
import java.nio.ByteBuffer;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import org.panelbase.app.catalog.PanelIndex;
import org.panelbase.app.catalog.search.SearchRow.Figure;
import org.panelbase.panel.Panel;
import org.panelbase.platform.database.Batch;
import org.panelbase.platform.database.Sql;

/** Stores each panel's {@link SearchRow}, so that an instance can load them without parsing the panels. */
@Singleton
final class SearchIndex implements PanelIndex {
    private static final String COLUMNS = "id, manufacturer, model, names, facets, texts, figures";
    private static final String ROWS = "select " + COLUMNS + " from panel_search";

    private final Sql sql;

    SearchIndex(Sql sql) {
        this.sql = sql;
    }

    @Override
    public List<Table> tables() {
        return List.of(new Table("panel_search", "id"));
    }

    @Override
    public List<Batch> rowsOf(List<Panel> panels) {
        return List.of(Batch.of(
                "insert into panel_search (" + COLUMNS + ") values (?, ?, ?, ?, ?, ?, ?)",
                panels,
                panel -> columns(SearchRow.of(panel))));
    }

    void readAll(Consumer<SearchRow> consumer) {
        sql.stream(ROWS, SearchIndex::read, consumer);
    }

    /** A deleted panel has no row. */
    void read(Collection<String> ids, Consumer<SearchRow> consumer) {
        sql.stream(ROWS + " where id = any (?)", SearchIndex::read, consumer, ids);
    }

    private static Object[] columns(SearchRow row) {
        var figures = ByteBuffer.allocate(row.figures().size() * (Short.BYTES + Float.BYTES));
        row.figures().forEach(figure -> figures.putShort((short) figure.slot()).putFloat(figure.value()));
        return new Object[] {
            row.id(), row.manufacturer(), row.model(), row.names(), row.facets(), row.texts(), figures.array()
        };
    }

    private static SearchRow read(ResultSet row) throws SQLException {
        var figures = new ArrayList<Figure>();
        var packed = ByteBuffer.wrap(row.getBytes(7));
        while (packed.hasRemaining()) {
            figures.add(new Figure(packed.getShort(), packed.getFloat()));
        }
        return new SearchRow(
                row.getString(1),
                row.getString(2),
                row.getString(3),
                row.getString(4),
                Arrays.asList((String[]) row.getArray(5).getArray()),
                Arrays.asList((String[]) row.getArray(6).getArray()),
                figures);
    }
}
