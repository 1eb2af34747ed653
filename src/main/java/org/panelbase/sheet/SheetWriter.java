package org.panelbase.sheet;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;

/** Writes rows as they come. Closing finishes the file and leaves the stream open. */
public interface SheetWriter extends Closeable {
    void row(List<SheetCell> cells) throws IOException;

    /** Starts another table: a worksheet of this name, or in CSV a header after an empty line. */
    void nextTable(String name, List<String> header) throws IOException;
}
