package org.panelbase.sheet;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.panelbase.spec.Decimals;

/** A workbook's cells as the text that their user sees. */
final class XlsxText {
    /** A spreadsheet shows 15 digits, and stores 3.3 as 3.2999999999999998. */
    private static final MathContext SHOWN = new MathContext(15);

    /** The built-in date formats of ECMA-376 part 1, 18.8.30. */
    private static final Set<Integer> DATE_FORMATS = Set.of(14, 15, 16, 17, 22);

    private static final Set<Integer> PERCENT_FORMATS = Set.of(9, 10);
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|\\\\.");
    private static final Pattern DATE_FIELD = Pattern.compile("(?i)yy|dd|mmm|d[-/.]m|m[-/.]d");

    /** How XML's forbidden characters are written in a cell: ST_Xstring, ECMA-376 part 1, 22.9.2.19. */
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private static final Pattern NEEDS_ESCAPE =
            Pattern.compile("_(?=x\\p{XDigit}{4})|[\\x00-\\x08\\x0B-\\x1F\\uFFFE\\uFFFF]");

    private XlsxText() {}

    static String of(Cell cell) {
        Object value = cell.getValue();
        if (value instanceof BigDecimal number) {
            return number(cell, number);
        }
        // An error such as #N/A, or an ISO date, has no parsed value.
        String text = value == null ? Objects.requireNonNullElse(cell.getRawValue(), "") : value.toString();
        return ESCAPE.matcher(text)
                .replaceAll(
                        match -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(match.group(1), 16))));
    }

    static String escape(String text) {
        return NEEDS_ESCAPE
                .matcher(text)
                .replaceAll(match -> "_x%04X_".formatted((int) match.group().charAt(0)));
    }

    private static String number(Cell cell, BigDecimal stored) {
        BigDecimal number = stored.round(SHOWN).stripTrailingZeros();
        if (Math.abs(number.scale()) > 2 * SHOWN.getPrecision()) {
            return number.toString();
        }
        int formatId = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        String format = LITERALS.matcher(Objects.requireNonNullElse(cell.getDataFormatString(), ""))
                .replaceAll("");
        boolean isDate =
                DATE_FORMATS.contains(formatId) || DATE_FIELD.matcher(format).find();
        if (isDate && cell.getType() == CellType.NUMBER) {
            return cell.asDate().toLocalDate().toString();
        }
        if (PERCENT_FORMATS.contains(formatId) || format.contains("%")) {
            return Decimals.text(number.movePointRight(2)) + "%";
        }
        return Decimals.text(number);
    }
}
