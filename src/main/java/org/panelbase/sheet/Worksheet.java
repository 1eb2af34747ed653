package org.panelbase.sheet;

import java.util.List;

/**
 * A worksheet with every row that holds something, titles and lines that start with {@code #} included.
 *
 * @param name empty for a text file, which is one worksheet
 */
public record Worksheet(String name, boolean hidden, List<SheetRow> rows) {
    public Worksheet {
        rows = List.copyOf(rows);
    }
}
