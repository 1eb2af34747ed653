package org.panelbase.pinout.paste;

import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.panelbase.pinout.Pin;
import org.panelbase.sheet.SheetReader;
import org.panelbase.sheet.SheetRow;
import org.panelbase.sheet.SheetSource;
import org.panelbase.text.BadInput;

/** Reads a pin table that was copied from a spreadsheet, or from a PDF, where only spaces part its cells. */
public final class PinTable {
    private static final int MOST_LINES = 2000;
    private static final int MOST_CHARACTERS = 200_000;
    private static final Pattern PRINTED_ROW = Pattern.compile("(" + PinNumbers.FORM + ") (\\S+)(?: (.*))?");
    private static final Pattern PRINTED_HEADER = Pattern.compile("(?i)(pin|no)\\b.*\\b(symbol|name|signal)\\b.*");
    private static final Pattern DIRECTION = Pattern.compile("^(I/O|[IOP-])( |$)");

    private final SortedMap<Integer, Pin> pins = new TreeMap<>();

    private PinTable() {}

    /** In the order of their numbers. A pin whose symbol cell is empty has an empty symbol. */
    public static List<Pin> read(String pasted) {
        if (pasted.length() > MOST_CHARACTERS) {
            throw BadInput.tooLarge("This is too long for a pin table. Paste only the table.");
        }
        var table = new PinTable();
        List<SheetRow> rows = cells(pasted);
        boolean headed = !rows.isEmpty() && PinColumns.isHeader(rows.get(0));
        List<PinColumns> halves = headed ? PinColumns.named(rows.get(0)) : PinColumns.guessed(rows);
        halves.forEach(half -> table.readCells(rows, half));
        if (halves.isEmpty()) {
            table.readPrinted(pasted.lines()
                    .map(line -> line.replaceAll("[\\s\\p{Z}]+", " ").strip())
                    .toList());
        }
        if (table.pins.isEmpty()) {
            throw BadInput.invalid("No pins were found. Each line needs a pin's number and then its symbol.");
        }
        return List.copyOf(table.pins.values());
    }

    private static List<SheetRow> cells(String pasted) {
        try {
            return SheetReader.rows(SheetSource.of(pasted), PinColumns::isHeader, MOST_LINES);
        } catch (BadInput noTableOfCells) {
            return List.of();
        }
    }

    private void readCells(List<SheetRow> rows, PinColumns columns) {
        for (SheetRow row : rows) {
            String numbers = row.cell(columns.number());
            if (PinNumbers.areIn(numbers)) {
                String description =
                        columns.description().stream().map(row::cell).collect(Collectors.joining(" "));
                add(PinNumbers.in(numbers, row.line()), row.cell(columns.symbol()), description, row.line());
            }
        }
    }

    /** A line that does not start with a number goes on with the description above it. */
    private void readPrinted(List<String> lines) {
        List<Integer> above = List.of();
        for (int index = 0; index < lines.size(); index++) {
            String line = lines.get(index);
            Matcher row = PRINTED_ROW.matcher(line);
            if (row.matches()) {
                above = PinNumbers.in(row.group(1), index + 1);
                add(above, row.group(2), Objects.requireNonNullElse(row.group(3), ""), index + 1);
            } else if (PinNumbers.areIn(line)) {
                throw BadInput.invalid(
                        "Line " + (index + 1) + " has a pin's number but no symbol. Put each pin on one line.");
            } else if (line.isEmpty() || PRINTED_HEADER.matcher(line).matches()) {
                above = List.of();
            } else {
                above.forEach(number -> pins.computeIfPresent(
                        number,
                        (same, pin) -> pin(
                                number, pin.symbol(), Objects.requireNonNullElse(pin.description(), "") + " " + line)));
            }
        }
    }

    private void add(List<Integer> numbers, String symbol, String description, int line) {
        for (int number : numbers) {
            if (pins.put(
                            number,
                            pin(
                                    number,
                                    symbol,
                                    DIRECTION.matcher(description.strip()).replaceFirst("")))
                    != null) {
                throw BadInput.invalid("Line " + line + " names pin " + number + " a second time.");
            }
        }
    }

    private static Pin pin(int number, String symbol, String description) {
        String words = description.replaceAll("\\s+", " ").strip();
        return Pin.printed(number, symbol.replaceAll("\\s+", " "), words.isEmpty() ? null : words);
    }
}
