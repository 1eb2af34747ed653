package org.panelbase.app.catalog;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.panelbase.panel.Panel;
import org.panelbase.platform.database.Batch;

/**
 * Tables that are derived from the current panels. Every bean of this type is kept in step, in the transaction of
 * each write, and its tables are rebuilt at the first start of another build. They need no backup.
 */
public interface PanelIndex {

    List<Table> tables();

    /** The inserts for panels that the tables do not hold. It may run on any thread, so it must not use the database. */
    List<Batch> rowsOf(List<Panel> panels);

    /** Adds what does not come from panels. It is called whenever the tables have been emptied. */
    default void addOtherSources() {}

    /** A panel's rows are found by the column that holds its id. A table without one is shared by all panels. */
    record Table(String name, @Nullable String idColumn) {}
}
