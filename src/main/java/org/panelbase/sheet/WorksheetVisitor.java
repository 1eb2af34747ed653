package org.panelbase.sheet;

import java.util.function.Consumer;

/** Takes a file's worksheets as they are read, so that none has to be kept. */
@FunctionalInterface
public interface WorksheetVisitor {
    /** Called before the first row of each worksheet that holds something. The result is given its rows. */
    Consumer<SheetRow> start(String name, boolean hidden);

    /** Called first for a text file. */
    default void separatedBy(char separator) {}
}
