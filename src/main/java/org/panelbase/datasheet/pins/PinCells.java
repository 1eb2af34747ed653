package org.panelbase.datasheet.pins;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.panelbase.datasheet.layout.Cell;
import org.panelbase.pinout.PinRange;
import org.panelbase.pinout.Signals;
import org.panelbase.text.wording.Phrases;

/** Reads the number and symbol cells of a row, which may stand for several pins: "12-19" with "B7~B0", or "1, 2" with "GND". */
final class PinCells {
    private static final int MAX_PIN = 200;
    private static final Pattern BUS = Pattern.compile("\\[?([A-Za-z_]{1,10}) ?[\\[(<]?(\\d{1,2})[\\])>]? ?"
            + PinRange.THROUGH + " ?(?:\\1 ?)?[\\[(<]?(\\d{1,2})[\\])>]?(?: ?\\(.*\\))?");
    private static final Pattern BIT_ORDER = Pattern.compile(" ?\\([LM]SB\\)");
    private static final Pattern LIST_SEPARATOR = Pattern.compile(" ?[,、\n] ?");
    private static final Pattern PAIR = Pattern.compile("(\\w{2,}?)([-+PN]) ?/ ?(?:\\1)?([-+PN])");
    private static final Pattern FOOTNOTE = Phrases.named("pin-tables.footnote-mark");
    private static final Pattern BRACKETED_MARKS = Phrases.named("pin-tables.bracketed-marks");
    private static final Pattern INVISIBLE = Pattern.compile("[\\u200B-\\u200F\\u2060\\uFEFF]");
    private static final Pattern HAN = Pattern.compile("\\p{IsHan}");
    private static final Pattern HAN_INSIDE_A_WORD = Pattern.compile("[A-Za-z]\\p{IsHan}+[A-Za-z]");

    private PinCells() {}

    /** Empty if the cell is no pin number. */
    static List<Integer> numbers(Cell cell) {
        List<PinRange> ranges = PinRange.allIn(cell.words());
        return ranges.stream().allMatch(range -> range.isWithin(MAX_PIN))
                ? ranges.stream().flatMap(range -> range.numbers().stream()).toList()
                : List.of();
    }

    /** The symbol without its footnote marks, and without hidden text that lies under it. */
    static String withoutMarks(String printed) {
        String symbol =
                FOOTNOTE.matcher(INVISIBLE.matcher(printed).replaceAll("")).replaceFirst("");
        String latin = HAN.matcher(symbol).replaceAll("");
        if (HAN_INSIDE_A_WORD.matcher(symbol).find() && Signals.looksLikeSymbol(latin)) {
            return latin;
        }
        // In "D (0)" the number is an index, which shows in that the rest is no symbol.
        String unmarked = BRACKETED_MARKS.matcher(symbol).replaceFirst("");
        boolean setApart = symbol.startsWith(unmarked + " ");
        return Signals.looksLikeSymbol(unmarked) && (setApart || !Signals.looksLikeSymbol(symbol)) ? unmarked : symbol;
    }

    /** One symbol for each of so many pins; empty if the cell names a bus of another width. */
    static List<String> symbols(Cell cell, int pins) {
        String symbol = cell.oneLine();
        if (pins == 1) {
            return List.of(symbol);
        }
        Matcher bus = BUS.matcher(BIT_ORDER.matcher(symbol).replaceAll(""));
        if (bus.matches()) {
            List<Integer> bits = new PinRange(Integer.parseInt(bus.group(2)), Integer.parseInt(bus.group(3))).numbers();
            String digits = bus.group(2).matches("0\\d") || bus.group(3).matches("0\\d") ? "%02d" : "%d";
            return bits.size() == pins
                    ? bits.stream()
                            .map(bit -> bus.group(1) + String.format(Locale.ROOT, digits, bit))
                            .toList()
                    : List.of();
        }
        Matcher pair = PAIR.matcher(symbol);
        if (pins == 2 && pair.matches()) {
            return List.of(pair.group(1) + pair.group(2), pair.group(1) + pair.group(3));
        }
        List<String> listed = LIST_SEPARATOR.splitAsStream(cell.text()).toList();
        return listed.size() == pins ? listed : Collections.nCopies(pins, symbol);
    }
}
