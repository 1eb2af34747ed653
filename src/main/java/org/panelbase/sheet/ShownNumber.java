package org.panelbase.sheet;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.panelbase.spec.Decimals;
import org.panelbase.spec.typed.Numeral;

/** Reads a number of which the file gives the stored figure and the text that was shown, as ODS and HTML do. */
final class ShownNumber {
    private static final Pattern PARTS = Pattern.compile(
            "(?<prefix>\\D*?)(?<figure>[.,]?\\d(?:[\\d.,' ]*\\d)?(?:[eE][-+]\\d+)?)(?<suffix>.*)", Pattern.DOTALL);
    private static final Pattern SIGN = Pattern.compile("[-−(]\\h*$|^[-−(]");
    private static final Pattern FRACTION = Pattern.compile("^/\\d+");
    private static final int MAX_LENGTH = 200;

    private ShownNumber() {}

    /** @param scales whether the cell's format may be one that shows thousands as ones */
    static CellValue of(String stored, String shown, boolean scales) {
        Optional<BigDecimal> figure = NumberLook.stored(stored);
        CellValue asText = CellValue.text(shown);
        return figure.isEmpty() || shown.length() > MAX_LENGTH || asText.problem() != null
                ? asText
                : of(
                        figure.get(),
                        shown.replaceAll("\\h", " ").replace('’', '\'').strip(),
                        scales);
    }

    private static CellValue of(BigDecimal stored, String shown, boolean scales) {
        Matcher parts = PARTS.matcher(shown);
        if (!parts.matches()) {
            return NumberLook.PLAIN.show(stored);
        }
        String figure = parts.group("figure");
        String prefix = parts.group("prefix");
        String suffix = parts.group("suffix");
        if (figure.matches("0\\d[\\d. ]*")
                && shown.replaceAll("^\\D*0*|\\D", "").equals(Decimals.text(stored))) {
            return CellValue.text(shown);
        }
        if (stored.signum() < 0) {
            prefix = SIGN.matcher(prefix).replaceFirst("");
            suffix = suffix.replaceFirst("[-)]$", "");
        }
        if (FRACTION.matcher(suffix).find()) {
            return new NumberLook(prefix, "0", 0, 0, FRACTION.matcher(suffix).replaceFirst("")).show(stored);
        }
        var looks = new ArrayList<NumberLook>();
        for (int power : shown.contains("%") ? List.of(2, 0) : List.of(0, -3, -6)) {
            for (BigDecimal meaning : meanings(figure)) {
                if (roundsTo(stored.abs().movePointRight(power), meaning)) {
                    int decimals = figure.matches(".*[eE].*") ? 0 : Math.max(0, meaning.scale());
                    looks.add(new NumberLook(prefix, "0", decimals, power, suffix));
                }
            }
        }
        if (looks.isEmpty()) {
            return CellValue.text(shown);
        }
        if (scales
                && stored.abs().compareTo(BigDecimal.ONE) >= 0
                && !suffix.isBlank()
                && looks.stream().map(NumberLook::power).distinct().count() > 1) {
            return CellValue.unreadable("The cell holds " + Decimals.text(stored) + " and shows \"" + shown
                    + "\", which may be in thousands. Save the file as .xlsx.");
        }
        return looks.get(0).show(stored);
    }

    /** The writer's decimal mark is not known. */
    private static List<BigDecimal> meanings(String figure) {
        return Arrays.stream(Numeral.DecimalMark.values())
                .flatMap(mark -> new Numeral(figure).meanings(mark).stream())
                .distinct()
                .toList();
    }

    private static boolean roundsTo(BigDecimal exact, BigDecimal shown) {
        return exact.setScale(shown.scale(), RoundingMode.HALF_UP).compareTo(shown) == 0;
    }
}
