package org.panelbase.datasheet.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.panelbase.spec.typed.Numeral;
import org.panelbase.text.wording.Phrases;

/**
 * One printed number.
 *
 * @param unit the unit printed right after it; empty if none is
 */
public record PrintedNumber(BigDecimal number, String unit) {
    /** With thousands commas, a decimal comma, or neither. */
    public static final String NUMBER = Phrases.named("tables.number").pattern();

    private static final Pattern PRINTED = Pattern.compile("(?:(?<![\\d\\p{L})])([-+]) ?|(?<![\\d.])|(?<=[a-z]{3}\\.))("
            + NUMBER + ")\\)?(?: ?(k)(?![a-z]))?( ?: ?1\\b)?" + "(?: ?\\[?(cd/m2|°c|[a-zμ]{1,7}\\b|[%°\"]))?");

    /** A figure in a text, and where it starts and ends there. */
    record Found(PrintedNumber figure, int start, int end) {}

    /** Reads a match of {@link #NUMBER}. In a datasheet, the comma of "1,125" groups thousands. */
    public static BigDecimal parse(String digits) {
        List<BigDecimal> meanings = new Numeral(digits).meanings(Numeral.DecimalMark.POINT);
        return meanings.get(meanings.size() - 1);
    }

    static List<Found> allIn(String words) {
        List<Found> found = new ArrayList<>();
        Matcher printed = PRINTED.matcher(words);
        int from = 0;
        while (printed.find(from)) {
            BigDecimal number = parse(printed.group(2)).movePointRight(printed.group(3) == null ? 0 : 3);
            boolean hasUnit = printed.group(5) != null && Units.isUnit(printed.group(5));
            from = hasUnit || printed.group(5) == null ? printed.end() : printed.start(5);
            var figure = new PrintedNumber(
                    "-".equals(printed.group(1)) ? number.negate() : number, hasUnit ? printed.group(5) : "");
            found.add(new Found(figure, printed.start(), from));
        }
        return found;
    }

    PrintedNumber plus(BigDecimal offset) {
        return new PrintedNumber(number.add(offset), unit);
    }
}
