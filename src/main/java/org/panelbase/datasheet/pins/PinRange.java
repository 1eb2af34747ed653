package org.panelbase.datasheet.pins;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.panelbase.datasheet.layout.Cell;

/** Reads a row that stands for several pins: "12-19" with "B7~B0", or "1, 2" with "GND". */
final class PinRange {
    private static final int HIGHEST_PIN = 200;
    private static final String THROUGH = "(?:~|-|to|\\.\\.+|…|:)";
    private static final Pattern NUMBERS =
            Pattern.compile("(?:pin|p|#|no\\.?)? ?(\\d{1,3}(?: ?(?:" + THROUGH + "|[,、/&]) ?\\d{1,3}){0,30})[.,*]?");
    private static final Pattern SPAN = Pattern.compile("(\\d+)(?: ?" + THROUGH + " ?(\\d+))?");
    private static final Pattern BUS = Pattern.compile("\\[?([A-Za-z_]{1,10}) ?[\\[(<]?(\\d{1,2})[\\])>]? ?" + THROUGH
            + " ?(?:\\1 ?)?[\\[(<]?(\\d{1,2})[\\])>]?(?: ?\\(.*\\))?");
    private static final Pattern LIST_SEPARATOR = Pattern.compile(" ?[,、\n] ?");
    private static final Pattern PAIR = Pattern.compile("(\\w{2,}?)([-+PN]) ?/ ?(?:\\1)?([-+PN])");

    private PinRange() {}

    /** Empty if the cell is no pin number. */
    static List<Integer> numbers(Cell cell) {
        Matcher printed = NUMBERS.matcher(cell.words());
        if (!printed.matches()) {
            return List.of();
        }
        List<Integer> numbers = new ArrayList<>();
        for (MatchResult span : SPAN.matcher(printed.group(1)).results().toList()) {
            int first = Integer.parseInt(span.group(1));
            int last = span.group(2) == null ? first : Integer.parseInt(span.group(2));
            if (Math.min(first, last) < 1 || Math.max(first, last) > HIGHEST_PIN) {
                return List.of();
            }
            numbers.addAll(between(first, last));
        }
        return numbers;
    }

    /** One symbol for each of so many pins; empty if the cell names a bus of another width. */
    static List<String> symbols(Cell cell, int pins) {
        String symbol = cell.oneLine();
        if (pins == 1) {
            return List.of(symbol);
        }
        Matcher bus = BUS.matcher(symbol);
        if (bus.matches()) {
            List<Integer> bits = between(Integer.parseInt(bus.group(2)), Integer.parseInt(bus.group(3)));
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

    private static List<Integer> between(int first, int last) {
        int step = first <= last ? 1 : -1;
        return IntStream.iterate(first, number -> number != last + step, number -> number + step)
                .boxed()
                .toList();
    }
}
