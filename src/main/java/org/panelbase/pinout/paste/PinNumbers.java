package org.panelbase.pinout.paste;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.panelbase.text.BadInput;

/** The first cell of a pin table's row: "7", "Pin 7", "7-9", "7~9" or "7, 8". */
final class PinNumbers {
    static final int HIGHEST = 500;

    private static final String RUN = "\\d{1,3}(?: ?[-~–] ?\\d{1,3})?";
    static final String FORM = "(?i:pin ?)?" + RUN + "(?: ?[,/&] ?" + RUN + "){0,40}\\.?";

    private static final Pattern CELL = Pattern.compile(FORM);
    private static final Pattern RUNS = Pattern.compile("(\\d+)(?: ?[-~–] ?(\\d+))?");

    private PinNumbers() {}

    static boolean areIn(String cell) {
        return CELL.matcher(plain(cell)).matches();
    }

    static List<Integer> in(String cell, int line) {
        var numbers = new ArrayList<Integer>();
        Matcher run = RUNS.matcher(plain(cell));
        while (run.find()) {
            int first = Integer.parseInt(run.group(1));
            int last = run.group(2) == null ? first : Integer.parseInt(run.group(2));
            if (first < 1 || last < first || last > HIGHEST) {
                throw BadInput.invalid(
                        "Line " + line + ": \"" + cell + "\" must be pins from 1 to " + HIGHEST + ", in rising order.");
            }
            IntStream.rangeClosed(first, last).forEach(numbers::add);
        }
        return numbers;
    }

    /** Without full-width digits, or the ".0" that a spreadsheet may add. */
    private static String plain(String cell) {
        return Normalizer.normalize(cell, Normalizer.Form.NFKC).replaceFirst("^(\\d+)\\.0+$", "$1");
    }
}
