package org.panelbase.pinout.paste;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.panelbase.pinout.Pin;
import org.panelbase.pinout.PinRange;
import org.panelbase.text.BadInput;

/** Reads a pin table that was copied as cells, or from a PDF, where only spaces part its cells. */
public final class PinTable {
    private static final int MAX_LINES = 2000;
    private static final int MAX_CHARACTERS = 200_000;
    /** Of a symbol and its description, which a range repeats for each of its pins. */
    private static final int MAX_CHARACTERS_OF_A_PIN = 4000;

    private static final Pattern PRINTED_ROW = Pattern.compile("(" + PinRange.IN_A_LINE + ") (\\S+)(?: (.*))?");
    private static final Pattern NUMBERS_ALONE = Pattern.compile(PinRange.IN_A_LINE);
    private static final Pattern PRINTED_HEADER = Pattern.compile("(?i)(pin|no)\\b.*\\b(symbol|name|signal)\\b.*");
    private static final Pattern DIRECTION = Pattern.compile("^(I/O|[IOP-])( |$)");

    /** What one row says of its pins. Later lines may add to the description. */
    private record Entry(int line, String symbol, StringBuilder description) {
        void describe(String more) {
            description.append(' ').append(PastedRow.singleSpaced(more));
            if (symbol.length() + description.length() > MAX_CHARACTERS_OF_A_PIN) {
                throw tooLong(String.format(
                        Locale.ROOT,
                        "The pin of line %d has more than %,d characters.",
                        line,
                        MAX_CHARACTERS_OF_A_PIN));
            }
        }

        Pin pin(int number) {
            String words = PastedRow.singleSpaced(description.toString());
            return Pin.printed(number, symbol, words.isEmpty() ? null : words);
        }
    }

    private final SortedMap<Integer, Entry> byNumber = new TreeMap<>();

    private PinTable() {}

    /** In the order of their numbers. A pin whose symbol cell is empty has an empty symbol. */
    public static List<Pin> read(String pasted) {
        if (pasted.length() > MAX_CHARACTERS || pasted.stripTrailing().lines().count() > MAX_LINES) {
            throw tooLong(String.format(
                    Locale.ROOT, "A pin table has at most %,d lines and %,d characters.", MAX_LINES, MAX_CHARACTERS));
        }
        var table = new PinTable();
        List<String> lines = pasted.lines().toList();
        List<PastedRow> rows = PastedCells.of(lines);
        if (!rows.isEmpty() && PastedColumns.isHeader(rows.get(0))) {
            table.readHeaded(rows);
        } else {
            List<PastedColumns> halves = PastedColumns.guessed(rows);
            halves.forEach(half -> table.readCells(rows, half, false));
            if (halves.isEmpty()) {
                table.readPrinted(lines.stream().map(PastedRow::singleSpaced).toList());
            }
        }
        if (table.byNumber.isEmpty()) {
            throw BadInput.invalid("No pins were found. Each line needs a pin's number and then its symbol.");
        }
        return table.byNumber.entrySet().stream()
                .map(pin -> pin.getValue().pin(pin.getKey()))
                .toList();
    }

    /** Each header names the columns down to the next one. */
    private void readHeaded(List<PastedRow> rows) {
        int header = 0;
        for (int end = 1; end <= rows.size(); end++) {
            if (end == rows.size() || PastedColumns.isHeader(rows.get(end))) {
                List<PastedRow> body = rows.subList(header + 1, end);
                PastedColumns.named(rows.get(header)).forEach(half -> readCells(body, half, true));
                header = end;
            }
        }
    }

    /** Without a known header, the rows above the first pin are taken for one. */
    private void readCells(List<PastedRow> rows, PastedColumns columns, boolean headed) {
        boolean inBody = headed;
        for (PastedRow row : rows) {
            String numbers = row.cell(columns.number());
            String symbol = row.cell(columns.symbol());
            if (NumberCell.holdsPins(numbers)) {
                readRow(row, columns);
                inBody = true;
            } else if (inBody && !symbol.matches("[-: ]*")) {
                throw BadInput.invalid("Line " + row.line() + " has the symbol " + symbol + ", but no pin number.");
            }
        }
    }

    /** A row whose number and symbol both reach down from above only goes on with their description. */
    private void readRow(PastedRow row, PastedColumns columns) {
        List<Integer> numbers = NumberCell.pins(row.cell(columns.number()), row.line());
        Entry above = row.fromAbove().containsAll(List.of(columns.number(), columns.symbol()))
                ? byNumber.get(numbers.get(0))
                : null;
        String description = columns.description().stream()
                .filter(column -> above == null || !row.fromAbove().contains(column))
                .map(row::cell)
                .collect(Collectors.joining(" "));
        if (above == null) {
            add(numbers, row.cell(columns.symbol()), description, row.line());
        } else {
            above.describe(description);
        }
    }

    /** A line that does not start with a number goes on with the description above it. */
    private void readPrinted(List<String> lines) {
        var halves = new PrintedHalves(lines);
        Entry above = null;
        for (int index = 0; index < lines.size(); index++) {
            if (!PastedRow.isComment(lines.get(index))) {
                for (String half : halves.of(lines.get(index))) {
                    above = readLine(half, index + 1, above);
                }
            }
        }
    }

    /** Returns the entry whose description the next line may go on with. */
    private @Nullable Entry readLine(String text, int line, @Nullable Entry above) {
        Matcher row = PRINTED_ROW.matcher(text);
        if (row.matches()) {
            return add(
                    NumberCell.pins(row.group(1), line),
                    row.group(2),
                    Objects.requireNonNullElse(row.group(3), ""),
                    line);
        }
        if (NUMBERS_ALONE.matcher(NumberCell.plain(text)).matches()) {
            throw BadInput.invalid("Line " + line + " has a pin's number but no symbol. Put each pin on one line.");
        }
        if (above == null || text.isEmpty() || PRINTED_HEADER.matcher(text).matches()) {
            return null;
        }
        above.describe(text);
        return above;
    }

    private Entry add(List<Integer> numbers, String symbol, String description, int line) {
        var entry = new Entry(line, PastedRow.singleSpaced(symbol), new StringBuilder());
        entry.describe(DIRECTION.matcher(description.strip()).replaceFirst(""));
        for (int number : numbers) {
            if (byNumber.put(number, entry) != null) {
                throw BadInput.invalid("Line " + line + " names pin " + number + " a second time.");
            }
        }
        return entry;
    }

    private static BadInput tooLong(String limit) {
        return BadInput.tooLarge(limit + " Paste only the table.");
    }
}
