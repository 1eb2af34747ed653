package org.panelbase.datasheet.table;

import java.util.List;
import java.util.regex.Pattern;
import org.panelbase.datasheet.layout.Cell;
import org.panelbase.datasheet.layout.Row;

/** A row, and the section that it is in. */
public record Line(Row row, Section section, boolean heading) {
    public String text() {
        return row.text();
    }

    public String words() {
        return row.words();
    }

    public List<Cell> cells() {
        return row.cells();
    }

    public boolean has(Pattern pattern) {
        return row.has(pattern);
    }

    public boolean about(Topic topic) {
        return section.about(topic);
    }
}
