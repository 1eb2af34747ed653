package org.panelbase.datasheet.pins;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panelbase.datasheet.layout.Cell;
import org.panelbase.datasheet.layout.Printed;
import org.panelbase.datasheet.layout.Row;
import org.panelbase.datasheet.table.Line;
import org.panelbase.pinout.Signals;
import org.panelbase.text.wording.Phrases;

/**
 * The headings of a pin table.
 *
 * @param sets how many pins stand side by side
 * @param symbolFirst whether the symbol stands left of the number
 * @param before how many columns stand between the number and the symbol
 */
record PinHeadings(
        int sets,
        boolean symbolFirst,
        int before,
        @Nullable Cell symbol,
        @Nullable Cell description) {
    /** For a table whose headings are missing, or are a picture. */
    static final PinHeadings ASSUMED = new PinHeadings(2, false, 0, null, null);

    private static final Pattern HAN = Pattern.compile(" ?\\p{IsHan}+ ?");
    private static final Pattern NUMBER = Phrases.named("pin-tables.number-heading");
    private static final Pattern SYMBOL = Phrases.named("pin-tables.symbol-heading");
    private static final Pattern DESCRIPTION = Phrases.named("pin-tables.description-heading");
    private static final Pattern DIRECTION = Phrases.named("pin-tables.direction");
    private static final Pattern REMARK = Phrases.named("pin-tables.remark");
    private static final Pattern BARE_NUMBER = Phrases.named("pin-tables.bare-number-heading");
    private static final Pattern LIMITS = Phrases.named("pin-tables.limits-heading");
    private static final Pattern JOINED = Phrases.named("pin-tables.joined-headings");
    private static final Pattern GROUP = Phrases.named("pin-tables.group-label");
    private static final int MAX_SYMBOL_LENGTH = 28;

    static Optional<PinHeadings> in(Row row) {
        if (row.cells().size() < 2 && !row.words().startsWith("pin")) {
            return Optional.empty();
        }
        List<Cell> cells =
                row.cells().stream().flatMap(cell -> apart(cell, row).stream()).toList();
        int number = indexOf(cells, NUMBER);
        int description = indexOf(cells, DESCRIPTION);
        int symbol = indexOf(cells, SYMBOL);
        boolean saysPin = number >= 0 && !cells.get(number).is(BARE_NUMBER);
        if (symbol < 0 && saysPin && description >= 0) {
            symbol = description;
        }
        boolean numberUnnamed = number < 0 && symbol == 0 && description > 0 && row.kind() != Row.Kind.RULED;
        if (symbol < 0 || (number < 0 && !numberUnnamed) || (!saysPin && row.has(LIMITS))) {
            return Optional.empty();
        }
        int sets = (int) Math.max(count(cells, NUMBER), numberUnnamed ? count(cells, SYMBOL) : 0);
        return Optional.of(new PinHeadings(
                Math.max(1, sets),
                symbol < number,
                Math.max(0, symbol - number - 1),
                cells.get(symbol),
                description < 0 || description == symbol ? null : cells.get(description)));
    }

    boolean hasOneLeadingNumber() {
        return sets == 1 && !symbolFirst;
    }

    List<PrintedPin> read(Line line) {
        List<Cell> cells = line.cells().stream()
                .flatMap(cell -> numberApart(cell, line.row()).stream())
                .toList();
        List<Integer> starts = new ArrayList<>();
        int reach = symbolFirst ? cells.size() : cells.size() - 1;
        for (int index = 0; index < reach && starts.size() < sets; index++) {
            boolean leads = starts.isEmpty()
                    ? index == 0
                            || symbolFirst
                            || cells.get(index - 1).shared()
                            || (index == 1 && cells.get(0).is(GROUP))
                    : index > starts.get(starts.size() - 1) + 1;
            if (leads && !PinCells.numbers(cells.get(index)).isEmpty()) {
                starts.add(index);
            }
        }
        List<PrintedPin> pins = new ArrayList<>();
        for (int set = 0; set < starts.size(); set++) {
            int start = starts.get(set);
            List<Cell> rest = new ArrayList<>(
                    cells.subList(start + 1, set + 1 < starts.size() ? starts.get(set + 1) : cells.size()));
            if (symbolFirst && start > 0) {
                rest.add(0, cells.get(start - 1));
            }
            pins.addAll(pinsOf(PinCells.numbers(cells.get(start)), rest, line, set == 0));
        }
        return pins;
    }

    private List<PrintedPin> pinsOf(List<Integer> numbers, List<Cell> cells, Line line, boolean firstSet) {
        int at = 0;
        while (at < before && at + 1 < cells.size() && (cells.get(at).is(DIRECTION) || cells.size() > before + 1)) {
            at++;
        }
        if (cells.isEmpty()) {
            return List.of();
        }
        List<Cell> group = isGroupLabel(cells, at) ? List.of(cells.get(at++)) : List.of();
        Cell printed = cells.get(at);
        Stream<Cell> following = cells.subList(at + 1, cells.size()).stream()
                .dropWhile(cell -> cell.is(DIRECTION) && !cell.equals(cells.get(cells.size() - 1)));
        String described = Stream.concat(group.stream(), following)
                .filter(cell -> !cell.is(REMARK) && !PartNumbers.isNoteOnAConnector(cell))
                .map(Cell::oneLine)
                .collect(Collectors.joining(" "));
        String direction = cells.stream()
                .filter(cell -> !cell.equals(printed) && cell.is(DIRECTION))
                .map(Cell::words)
                .findFirst()
                .orElse("");
        boolean absent = firstSet && isDescription(printed, line.row()) && !Signals.looksLikeSymbol(printed.oneLine());
        if (absent
                || isNextPin(cells, at)
                || printed.text().length() > MAX_SYMBOL_LENGTH * numbers.size()
                || printed.text().contains("\uFFFD")) {
            return List.of();
        }
        List<String> symbols = PinCells.symbols(printed, numbers.size());
        return IntStream.range(0, symbols.size())
                .mapToObj(index -> new PrintedPin(
                        numbers.get(index),
                        PinCells.withoutMarks(symbols.get(index)),
                        described,
                        direction,
                        line,
                        null))
                .toList();
    }

    /** Whether the cell names a group of pins, such as "LVDS Signal", and the next one has the symbol. */
    private static boolean isGroupLabel(List<Cell> cells, int at) {
        return at + 1 < cells.size()
                && cells.get(at).is(GROUP)
                && !Signals.looksLikeSymbol(cells.get(at).oneLine())
                && Signals.looksLikeSymbol(
                        PinCells.withoutMarks(cells.get(at + 1).oneLine()));
    }

    /** With its symbol cell empty, a row's first words are its description. */
    private boolean isDescription(Cell cell, Row row) {
        return row.kind() == Row.Kind.RULED
                && symbol != null
                && description != null
                && cell.overlap(symbol) < 1
                && cell.overlap(description) > cell.width() / 2;
    }

    /** In narrow columns, a single space may be all that parts the number, the symbol and the description. */
    private static List<Cell> numberApart(Cell cell, Row row) {
        if (row.kind() != Row.Kind.SPACED
                || !cell.text().contains(" ")
                || cell.text().contains("\n")) {
            return List.of(cell);
        }
        List<Cell> words = cell.split();
        boolean numbered = !PinCells.numbers(words.get(0)).isEmpty()
                && Signals.looksLikeSymbol(words.get(1).text());
        boolean pairFirst = (words.size() > 2 || words.get(1).text().equals("-"))
                && words.get(0).text().matches(".*\\w[+-]|\\w+_\\w+|\\S+\\)")
                && (Signals.looksLikeSymbol(words.get(0).text()) || words.size() > 3);
        if (!numbered && !pairFirst) {
            return List.of(cell);
        }
        int kept = numbered ? Math.min(2, words.size()) : 1;
        List<Cell> parts = new ArrayList<>(words.subList(0, kept));
        if (kept < words.size()) {
            String rest = words.stream().skip(kept).map(Cell::text).collect(Collectors.joining(" "));
            parts.add(Cell.of(rest, words.get(kept).left(), cell.right()));
        }
        return parts;
    }

    private static List<Cell> apart(Cell cell, Row row) {
        boolean ranTogether = row.kind() == Row.Kind.SPACED && cell.is(JOINED);
        return ranTogether
                ? cell.split().stream()
                        .filter(word -> !word.is(BARE_NUMBER) || word.left() == cell.left())
                        .toList()
                : List.of(cell);
    }

    /** Of two pins side by side, the first may have lost its merged cells. */
    private boolean isNextPin(List<Cell> cells, int at) {
        return sets > 1 && !PinCells.numbers(cells.get(at)).isEmpty();
    }

    private static long count(List<Cell> cells, Pattern heading) {
        return cells.stream().filter(cell -> matches(cell, heading)).count();
    }

    private static int indexOf(List<Cell> cells, Pattern heading) {
        return IntStream.range(0, cells.size())
                .filter(index -> matches(cells.get(index), heading))
                .findFirst()
                .orElse(-1);
    }

    private static boolean matches(Cell cell, Pattern heading) {
        return cell.text().length() < 40
                && (cell.is(heading)
                        || heading.matcher(Printed.words(cell.text().replace("\n", "")))
                                .matches()
                        || heading.matcher(
                                        HAN.matcher(cell.words()).replaceAll("").replace("()", ""))
                                .matches());
    }
}
