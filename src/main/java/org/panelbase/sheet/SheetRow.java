package org.panelbase.sheet;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * A row that holds something. Cells are trimmed, and empty ones at the end are dropped.
 *
 * @param line where the row starts in a text file, or its number in a workbook, from 1
 * @param numbers the columns that a workbook stores as numbers, whose decimal mark is therefore a point
 */
public record SheetRow(int line, List<String> cells, Set<Integer> numbers) {
    private static final Pattern RULE = Pattern.compile("[-=_:+]*");
    private static final String INVISIBLE = "\u00A0\u202F\u2007\u200B\u200E\u200F\uFEFF";

    public SheetRow {
        List<String> trimmed = cells.stream().map(SheetRow::trim).toList();
        int width = trimmed.size();
        while (width > 0 && trimmed.get(width - 1).isEmpty()) {
            width--;
        }
        cells = List.copyOf(trimmed.subList(0, width));
        numbers = Set.copyOf(numbers);
    }

    /** Empty for a column that the row does not reach, and for a negative one. */
    public String cell(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    public long filledCells() {
        return cells.stream().filter(cell -> !cell.isEmpty()).count();
    }

    /** Whether this is an empty row, a drawn rule or a comment. */
    boolean isDecoration() {
        return cell(0).startsWith("# ")
                || cells.stream().allMatch(cell -> RULE.matcher(cell).matches());
    }

    private static String trim(String cell) {
        int start = 0;
        int end = cell.length();
        while (start < end && isBlank(cell.charAt(start))) {
            start++;
        }
        while (end > start && isBlank(cell.charAt(end - 1))) {
            end--;
        }
        return cell.substring(start, end);
    }

    private static boolean isBlank(char character) {
        return Character.isWhitespace(character) || INVISIBLE.indexOf(character) >= 0;
    }
}
