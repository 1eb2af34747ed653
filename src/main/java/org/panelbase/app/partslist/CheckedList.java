package org.panelbase.app.partslist;

import java.util.List;
import org.panelbase.app.partslist.reading.TableReading;

/**
 * The answer to a parts list.
 *
 * @param rows in the list's order; a row with several candidates appears once for each
 * @param notes what was guessed, skipped or left undone
 * @param tables how each table of the file and its columns were read
 */
public record CheckedList(List<CheckedRow> rows, List<String> notes, List<TableReading> tables) {}
