package org.panelbase.pinout.paste;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;

/** Where a pin table keeps what. A table that is printed in two halves, side by side, has two of these. */
record PastedColumns(int number, int symbol, List<Integer> description) {
    private static final Pattern NUMBER = Pattern.compile("(?i)(pin|terminal)? ?(no|nr|number|#)?\\.?");
    private static final Pattern SYMBOL = Pattern.compile("(?i)(pin |signal )?(symbol|name|signal|assignment)s?");
    private static final Pattern DIRECTION = Pattern.compile("(?i)i/?o(/p)?|type|dir(ection)?\\.?");
    private static final int MAX_COLUMNS = 12;

    static boolean isHeader(PastedRow row) {
        return row.cells().stream().anyMatch(PastedColumns::isNumberHeading)
                && row.cells().stream().anyMatch(cell -> is(SYMBOL, cell));
    }

    static List<PastedColumns> named(PastedRow header) {
        List<Integer> numbers = IntStream.range(0, header.cells().size())
                .filter(column -> isNumberHeading(header.cell(column)))
                .boxed()
                .toList();
        var halves = new ArrayList<PastedColumns>();
        for (int half = 0; half < numbers.size(); half++) {
            int number = numbers.get(half);
            int end = half + 1 < numbers.size()
                    ? numbers.get(half + 1)
                    : header.cells().size();
            List<Integer> columns = IntStream.range(half == 0 ? 0 : number, end)
                    .filter(column -> column != number && !is(DIRECTION, header.cell(column)))
                    .boxed()
                    .toList();
            columns.stream()
                    .filter(column -> is(SYMBOL, header.cell(column)))
                    .findFirst()
                    .ifPresent(symbol -> halves.add(new PastedColumns(
                            number,
                            symbol,
                            columns.stream()
                                    .filter(column -> !column.equals(symbol))
                                    .toList())));
        }
        return halves;
    }

    /** Without a header, a column of pin numbers is followed by the symbol and then the description. */
    static List<PastedColumns> guessed(List<PastedRow> rows) {
        var halves = new ArrayList<PastedColumns>();
        int end = MAX_COLUMNS;
        for (int column = MAX_COLUMNS - 2; column >= 0; column--) {
            if (column + 1 < end && holdsNumbers(rows, column)) {
                halves.add(new PastedColumns(
                        column,
                        column + 1,
                        IntStream.range(column + 2, end).boxed().toList()));
                end = column;
            }
        }
        return halves;
    }

    private static boolean holdsNumbers(List<PastedRow> rows, int column) {
        long numbered = rows.stream()
                .filter(row -> NumberCell.holdsPins(row.cell(column))
                        && !row.cell(column + 1).isEmpty())
                .count();
        return 2 * numbered > rows.size();
    }

    private static boolean isNumberHeading(String cell) {
        return is(NUMBER, cell);
    }

    /** A heading is no symbol, so underscores round it are Markdown's italics. */
    private static boolean is(Pattern heading, String cell) {
        String words = StringUtils.strip(cell, "_");
        return !words.isEmpty() && heading.matcher(words).matches();
    }
}
