package org.panelbase.catalog;

import java.util.List;
import org.panelbase.panel.Panel;

/**
 * Tables that are derived from the current panels. Every bean of this type is kept in step, in the transaction of
 * each write, and its tables are rebuilt at start when its version changes. They need no backup.
 */
public interface PanelIndex {
    /** Change it whenever the same panel would be indexed differently. */
    String version();

    /** Each has a column that holds the panel's id. */
    List<Table> tables();

    /** Adds panels that the tables do not hold. */
    void add(List<Panel> panels);

    record Table(String name, String idColumn) {}
}
