package org.panelbase.sheet;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A row that holds something. Only its filled cells are kept, trimmed. Columns count from 0. */
public final class SheetRow {
    /** A drawn line, or Markdown's fence. */
    private static final Pattern RULE = Pattern.compile("[-=_:+]+|```\\w*");

    private final int line;
    private final boolean hidden;
    private final int[] columns;
    private final CellValue[] values;

    public SheetRow(int line, List<String> cells, Set<Integer> numbers) {
        this(line, false, filled(cells, numbers));
    }

    SheetRow(int line, boolean hidden, SortedMap<Integer, CellValue> filled) {
        this.line = line;
        this.hidden = hidden;
        this.columns = filled.keySet().stream().mapToInt(Integer::intValue).toArray();
        this.values = filled.values().toArray(CellValue[]::new);
    }

    private static SortedMap<Integer, CellValue> filled(List<String> cells, Set<Integer> numbers) {
        var filled = new TreeMap<Integer, CellValue>();
        int column = 0;
        for (String cell : cells) {
            CellValue value = numbers.contains(column) ? CellValue.number(cell) : CellValue.text(cell);
            if (!value.isEmpty()) {
                filled.put(column, value);
            }
            column++;
        }
        return filled;
    }

    /** Where the row starts in a text file, or its number in a worksheet, from 1. */
    public int line() {
        return line;
    }

    /** Whether the row is hidden or filtered out. */
    public boolean hidden() {
        return hidden;
    }

    /** A view of every cell up to the last filled one. To walk a row, {@link #filledColumns} is cheaper. */
    public List<String> cells() {
        return new AbstractList<>() {
            @Override
            public String get(int column) {
                return cell(Objects.checkIndex(column, size()));
            }

            @Override
            public int size() {
                return columns.length == 0 ? 0 : columns[columns.length - 1] + 1;
            }
        };
    }

    /** Empty for a column that the row does not reach, for a negative one, and for a cell with a {@link #problem}. */
    public String cell(int column) {
        return value(column).text();
    }

    /** The columns that a workbook stores as numbers, whose decimal mark is therefore a point. A unit may follow. */
    public Set<Integer> numbers() {
        return filledColumns().filter(this::isNumber).boxed().collect(Collectors.toUnmodifiableSet());
    }

    public boolean isNumber(int column) {
        return value(column).number();
    }

    /** In rising order, the columns that have a text or a {@link #problem}. */
    public IntStream filledColumns() {
        return Arrays.stream(columns);
    }

    public long filledCells() {
        return columns.length;
    }

    /** The characters of all its cells. */
    public long length() {
        return Arrays.stream(values).mapToLong(value -> value.text().length()).sum();
    }

    /** A column's name in a spreadsheet: A for 0, and AA for 26. */
    public static String columnName(int column) {
        int letters = 'Z' - 'A' + 1;
        return (column < letters ? "" : columnName(column / letters - 1)) + (char) ('A' + column % letters);
    }

    /** Why a cell that is not empty cannot be read, as a sentence. */
    public Optional<String> problem(int column) {
        return Optional.ofNullable(value(column).problem());
    }

    /**
     * Whether the cell repeats the value of a merged range, as all but its top left cell do. A range reaches only into
     * the rows and columns of its worksheet that hold something of their own.
     */
    public boolean continuesMerge(int column) {
        return value(column).continuesMerge();
    }

    /** Whether the row starts like a comment. A heading such as "# of panels" does too, so the caller decides. */
    public boolean startsLikeComment() {
        return cell(0).startsWith("# ");
    }

    boolean isEmptyOrRule() {
        return Arrays.stream(values)
                .allMatch(value -> RULE.matcher(value.text()).matches());
    }

    private CellValue value(int column) {
        int at = Arrays.binarySearch(columns, column);
        return at < 0 ? CellValue.EMPTY : values[at];
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SheetRow row
                && line == row.line
                && hidden == row.hidden
                && Arrays.equals(columns, row.columns)
                && Arrays.equals(values, row.values);
    }

    @Override
    public int hashCode() {
        return Objects.hash(line, hidden, Arrays.hashCode(columns), Arrays.hashCode(values));
    }

    @Override
    public String toString() {
        return filledColumns()
                .mapToObj(column -> column + "=" + cell(column))
                .collect(Collectors.joining(", ", "line " + line + ": ", ""));
    }
}
