package org.panelbase.datasheet.edid;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.panelbase.datasheet.layout.Cell;
import org.panelbase.datasheet.layout.Row;
import org.panelbase.datasheet.table.Line;

/**
 * A row of an EDID table: its address, if it has one, and what its columns say that the byte is.
 *
 * @param values the one that columns agree on; else each that a column gives
 * @param confirmed whether two columns agree
 */
record ByteRow(Line line, List<Integer> addresses, List<Integer> values, boolean confirmed) {
    private static final Pattern HEX = Pattern.compile("(?:0X)?([0-9A-F]{1,2})H?");
    private static final Pattern BINARY = Pattern.compile("[01]{8}B?");
    private static final Pattern DECIMAL = Pattern.compile("\\d{1,3}");
    private static final Pattern NIBBLE = Pattern.compile("[01]{4}");

    /** The row's words, with a byte that is printed in two halves put together. */
    static List<Cell> tokens(Line line) {
        List<Cell> tokens = new ArrayList<>();
        for (Cell cell : line.cells()) {
            String text = cell.oneLine().toUpperCase(Locale.ROOT);
            boolean halves = text.matches("[0-9A-F] [A-F]|[01]{4}[ _][01]{4}")
                    && line.row().kind() != Row.Kind.SPACED;
            if (cell.shared() || text.isBlank()) {
                continue;
            }
            for (Cell token : Cell.of(halves ? text.replaceAll("[ _]", "") : text, cell.left(), cell.right())
                    .split()) {
                Cell last = tokens.isEmpty() ? token : tokens.get(tokens.size() - 1);
                if (!tokens.isEmpty()
                        && NIBBLE.matcher(last.text()).matches()
                        && NIBBLE.matcher(token.text()).matches()) {
                    tokens.set(tokens.size() - 1, Cell.of(last.text() + token.text(), last.left(), token.right()));
                } else {
                    tokens.add(token);
                }
            }
        }
        return tokens;
    }

    static int hex(Cell token) {
        Matcher digits = HEX.matcher(token.text());
        return digits.matches() ? Integer.parseInt(digits.group(1), 16) : -1;
    }

    static int binary(Cell token) {
        return BINARY.matcher(token.text()).matches()
                ? Integer.parseInt(token.text().substring(0, 8), 2)
                : -1;
    }

    static int decimal(Cell token) {
        int value = DECIMAL.matcher(token.text()).matches() ? Integer.parseInt(token.text()) : -1;
        return value <= 0xFF ? value : -1;
    }
}
