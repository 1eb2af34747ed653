package org.panelbase.datasheet.pins;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.panelbase.datasheet.layout.Printed;
import org.panelbase.pinout.Signals;
import org.panelbase.text.wording.Phrases;

/** The pins of one table as they are gathered, across page breaks and repeated headings. */
final class PinTableBuilder {
    private static final Pattern CHIP_INPUT = Phrases.named("pin-tables.transmitter-input");
    private static final Pattern CHIP_OUTPUT = Phrases.named("pin-tables.transmitter-output");
    private static final int MIN_PINS_WITHOUT_HEADINGS = 10;
    private static final int MAX_JUMP = 12;
    private static final int MIN_CHIP_OUTPUTS = 4;

    private final SortedMap<Integer, PrintedPin> pins = new TreeMap<>();
    private final boolean headed;
    private final int firstLine;
    private int lastLine;

    PinTableBuilder(boolean headed, int firstLine) {
        this.headed = headed;
        this.firstLine = firstLine;
        this.lastLine = firstLine;
    }

    /** Whether a row straight after the last one, or the first after a break, goes on with this table. */
    boolean continuesWith(PrintedPin pin, boolean afterBreak) {
        int number = pin.number();
        if (!afterBreak) {
            return number != 1 || !pins.containsKey(1);
        }
        // Allow a small jump in the numbers, so that a few unreadable rows do not end the table.
        int reach = Signals.looksLikeSymbol(pin.symbol()) ? MAX_JUMP / 2 : 1;
        return !pins.containsKey(number)
                && !pins.subMap(number - reach, number + reach + 1).isEmpty();
    }

    void add(List<PrintedPin> row, int line) {
        for (PrintedPin pin : row) {
            PrintedPin earlier = pins.putIfAbsent(pin.number(), pin);
            if (earlier != null && !earlier.symbol().equals(pin.symbol())) {
                pins.put(
                        pin.number(),
                        earlier.doubting("Pin %d is printed again, as %s.".formatted(pin.number(), pin.symbol())));
            }
        }
        lastLine = line;
    }

    /** Takes from another printing of this table the pins that were not read here. */
    void completeFrom(List<PrintedPin> copy) {
        copy.forEach(
                pin -> pins.putIfAbsent(pin.number(), pin.doubting("It was read from another copy of the table.")));
    }

    int firstLine() {
        return firstLine;
    }

    int lastLine() {
        return lastLine;
    }

    /** Without any stray number far beyond the rest. */
    List<PrintedPin> pins() {
        List<PrintedPin> kept = new ArrayList<>(pins.values());
        while (kept.size() > 2
                && kept.get(kept.size() - 1).number()
                                - kept.get(kept.size() - 2).number()
                        > MAX_JUMP) {
            kept.remove(kept.size() - 1);
        }
        return kept;
    }

    /** Numbered lists of tests and a transmitter chip's pins look much like a connector's table. */
    boolean isPinTable() {
        List<PrintedPin> kept = pins();
        long known = kept.stream()
                .filter(pin -> Signals.looksLikeSymbol(pin.symbol()))
                .count();
        boolean dense = kept.size() * 2 > kept.get(kept.size() - 1).number();
        boolean convincing = headed
                ? known * 3 >= kept.size()
                : known * 3 >= kept.size() * 2L && kept.size() >= MIN_PINS_WITHOUT_HEADINGS;
        return kept.size() > 1
                && dense
                && convincing
                && count(kept, CHIP_INPUT) * 2 < kept.size()
                && count(kept, CHIP_OUTPUT) < MIN_CHIP_OUTPUTS;
    }

    private static long count(List<PrintedPin> pins, Pattern symbol) {
        return pins.stream()
                .map(pin -> Printed.words(pin.symbol()))
                .filter(symbol.asMatchPredicate())
                .count();
    }
}
