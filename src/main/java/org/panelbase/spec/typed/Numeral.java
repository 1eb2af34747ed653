package org.panelbase.spec.typed;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.panelbase.spec.Decimals;
import org.panelbase.text.BadInput;

/** The digits of a typed number, whose points and commas may be decimal marks or may group thousands. */
record Numeral(String written) {
    private static final Pattern ONE_MARK = Pattern.compile("[+-]?\\d*([.,]\\d+)?");
    private static final Pattern DECIMAL_OR_GROUP = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern GROUPED = Pattern.compile(
            "(?<whole>[+-]?\\d{1,3}(?<mark>[.,'])\\d{3}(\\k<mark>\\d{3})*)((?!\\k<mark>)[.,](?<part>\\d+))?");

    /** Both meanings of "1,125". A point in that place is a decimal point, as in datasheets. */
    List<BigDecimal> meanings() {
        if (ONE_MARK.matcher(written).matches()) {
            var decimal = new BigDecimal(written.replace(',', '.'));
            return mayBeGrouped() && written.contains(",")
                    ? List.of(decimal, decimal.movePointRight(3))
                    : List.of(decimal);
        }
        Matcher grouped = GROUPED.matcher(written);
        if (!grouped.matches()) {
            throw BadInput.invalid("\"" + written + "\" is not a number. Put a space or a slash between figures.");
        }
        String whole = grouped.group("whole").replace(grouped.group("mark"), "");
        return List.of(new BigDecimal(whole + "." + Objects.requireNonNullElse(grouped.group("part"), "0")));
    }

    boolean mayBeGrouped() {
        return DECIMAL_OR_GROUP.matcher(written).matches();
    }

    Numeral ungrouped() {
        return mayBeGrouped() ? new Numeral(written.replaceAll("[.,]", "")) : this;
    }

    /** A fourth decimal place shows that the point does not group thousands. */
    static String unmistakable(BigDecimal number) {
        String text = Decimals.text(number);
        return new Numeral(text).mayBeGrouped() ? text + "0" : text;
    }
}
