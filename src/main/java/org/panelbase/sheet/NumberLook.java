package org.panelbase.sheet;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.regex.Pattern;
import org.panelbase.spec.Decimals;

/**
 * What a number format adds to a figure's meaning: a unit, leading zeros, a percentage or a scale. It never rounds,
 * groups thousands or drops a sign, and its decimal mark is a point.
 *
 * @param digits the whole part, in which 0 is a digit that is always shown, # one that may be, and all else is text
 * @param decimals how many places are always shown
 * @param power of ten, by which the stored figure is multiplied
 */
record NumberLook(String prefix, String digits, int decimals, int power, String suffix) {
    static final NumberLook PLAIN = new NumberLook("", "0", 0, 0, "");

    /** A spreadsheet shows 15 digits, and stores 3.3 as 3.2999999999999998. */
    private static final MathContext SHOWN = new MathContext(15);

    private static final int MAX_STORED_LENGTH = 100;
    private static final int MAX_EXPONENT = 400;

    /** These only name the scale, so that "30 k" is the stored 30000. */
    private static final Pattern SCALE_WORD = Pattern.compile("(?i)k|m|mn|mio\\.?|tsd\\.?|thousands?|millions?");

    /** Empty if the text is no figure that a spreadsheet can hold. */
    static Optional<BigDecimal> stored(String text) {
        try {
            return Optional.of(text.strip())
                    .filter(figure -> figure.length() <= MAX_STORED_LENGTH)
                    .map(BigDecimal::new)
                    .filter(figure -> Math.abs((long) figure.scale()) <= MAX_EXPONENT)
                    // A whole number of more digits is a part number, written by a program that keeps them all.
                    .map(figure ->
                            figure.scale() == 0 ? figure : figure.round(SHOWN).stripTrailingZeros());
        } catch (NumberFormatException e) {
            return Optional.empty();
        }
    }

    CellValue show(BigDecimal stored) {
        if (Math.abs(stored.scale()) > 2 * SHOWN.getPrecision()) {
            return CellValue.number(stored.toString());
        }
        BigDecimal figure = Decimals.plain(stored.movePointRight(power));
        if (power < 0 && SCALE_WORD.matcher(suffix.strip()).matches()) {
            return new NumberLook(prefix, "0", 0, 0, "").show(stored);
        }
        if (power < 0 && suffix.isBlank() && stored.signum() != 0) {
            return CellValue.unreadable("The cell holds " + Decimals.text(stored) + ", but its format shows "
                    + figure.toPlainString() + " and no unit. Set its format to General.");
        }
        String[] parts = figure.abs()
                .setScale(Math.max(decimals, figure.scale()), RoundingMode.UNNECESSARY)
                .toPlainString()
                .split("\\.", 2);
        String whole = filled(parts[0]);
        String text =
                prefix + (figure.signum() < 0 ? "-" : "") + whole + (parts.length > 1 ? "." + parts[1] : "") + suffix;
        boolean isCode = parts.length == 1 && !whole.equals(parts[0]);
        return isCode ? CellValue.text(text) : CellValue.number(text);
    }

    /** From the right, and the first place takes all that is left. */
    private String filled(String whole) {
        var text = new StringBuilder();
        int left = whole.length();
        for (int at = digits.length() - 1; at >= 0; at--) {
            char place = digits.charAt(at);
            if (place != '0' && place != '#') {
                text.append(place);
            } else if (left > 0) {
                text.append(whole.charAt(--left));
            } else if (place == '0') {
                text.append('0');
            }
        }
        return whole.substring(0, left) + text.reverse();
    }
}
