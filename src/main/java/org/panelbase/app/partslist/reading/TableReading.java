package org.panelbase.app.partslist.reading;

import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * How one table of a file was read.
 *
 * @param number from 1, through all worksheets. "2:C" chooses column C of table 2.
 * @param worksheet absent in a text file
 * @param headerLine the last line of its header; absent if it has none
 * @param skipped whether it holds no parts, as a cover sheet or a title does not
 * @param notes what was guessed or left out
 */
public record TableReading(
        int number,
        @Nullable String worksheet,
        int firstLine,
        int lastLine,
        @Nullable Integer headerLine,
        boolean skipped,
        List<ColumnReading> columns,
        List<String> notes) {

    /**
     * How one column was read.
     *
     * @param example a cell of the column, a panel's name if it has one
     * @param chosen whether the request gave the role
     */
    public record ColumnReading(String letter, String heading, String example, ColumnRole role, boolean chosen) {}

    /** For a message: Worksheet "BOM", lines 3 to 40. */
    public String place() {
        String lines = firstLine == lastLine ? "line " + firstLine : "lines " + firstLine + " to " + lastLine;
        return worksheet == null ? StringUtils.capitalize(lines) : "Worksheet \"" + worksheet + "\", " + lines;
    }
}
