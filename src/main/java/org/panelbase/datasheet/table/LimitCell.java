package org.panelbase.datasheet.table;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.panelbase.datasheet.layout.Cell;
import org.panelbase.text.wording.Phrases;

/** Reads what stands in a min, typ or max column. */
final class LimitCell {
    private static final String BLANK = "[-=_/*]+|\\(?(?:tbd|t\\.b\\.d\\.?|n/?a)\\)?";
    private static final String FIGURE = "[(\\[<>≤≥≦≧]? ?[-+±]? ?" + PrintedNumber.NUMBER + "k?(?: ?: ?1)?[)\\]*]?";
    private static final Pattern EMPTY = Pattern.compile(BLANK);
    private static final Pattern SINGLE = Pattern.compile("(" + FIGURE + ") ?([a-zμ%°/2]{0,6})\\)?(?: ?\\(.*)?");
    private static final Pattern TOKENS = Pattern.compile("(?:(?:" + FIGURE + "|" + BLANK + ")(?: |$)){2,6}");
    private static final Pattern SEVERAL = Pattern.compile("(?:" + FIGURE + "(?: ?\\([^()]*\\))?(?: ?/ ?| |$)){2,4}");
    private static final Pattern FORMULA = Phrases.named("tables.formula");
    private static final Pattern OFFSET = Pattern.compile("\\(?(?:typ\\.? ?[-+±]?|[-+]) ?\\(?(0\\.0\\d+)\\)?");
    private static final Pattern QUALIFIER = Pattern.compile("^(?:min|typ|max)\\.? (?=\\d)");

    private LimitCell() {}

    /** Whether it could stand in such a column: a figure, a dash or a formula. */
    static boolean fits(Cell cell) {
        String words = words(cell);
        return isBlank(cell)
                || figure(cell).isPresent()
                || FORMULA.matcher(words).matches()
                || OFFSET.matcher(words).matches();
    }

    static boolean isBlank(Cell cell) {
        return cell.is(EMPTY);
    }

    static boolean holdsSeveralColumns(Cell cell) {
        return cell.is(TOKENS) && !SINGLE.matcher(words(cell)).matches();
    }

    /** The figure; of several, the greatest. */
    static Optional<PrintedNumber> figure(Cell cell) {
        String words = words(cell);
        Matcher single = SINGLE.matcher(words);
        if (isSeveral(words)) {
            return all(words).stream().max(Comparator.comparing(PrintedNumber::number));
        }
        if (single.matches() && (single.group(2).isEmpty() || Units.isUnit(single.group(2)))) {
            return all(words).stream().findFirst();
        }
        return Optional.empty();
    }

    static boolean holdsDifferentFigures(Cell cell) {
        String words = words(cell);
        return isSeveral(words) && all(words).stream().distinct().count() > 1;
    }

    /** The size of a limit that is printed against the typical value, as "Typ - 0.03". */
    static Optional<BigDecimal> offset(Cell cell) {
        Matcher offset = OFFSET.matcher(cell.words());
        return offset.matches() ? Optional.of(new BigDecimal(offset.group(1))) : Optional.empty();
    }

    private static boolean isSeveral(String words) {
        return SEVERAL.matcher(words).matches() && all(words).size() > 1 && !words.matches("[\\d.]+ ?\\(\\d\\)");
    }

    private static List<PrintedNumber> all(String words) {
        return PrintedNumber.allIn(words).stream()
                .map(PrintedNumber.Found::figure)
                .toList();
    }

    private static String words(Cell cell) {
        return QUALIFIER
                .matcher(PrintedBounds.withoutRemarks(cell.text())
                        .replace("()", "")
                        .strip())
                .replaceFirst("");
    }
}
