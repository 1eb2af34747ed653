package org.panelbase.pinout;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panelbase.spec.Decimals;

/** The lowest and highest voltage that a pin's text names: "+3.3V", "5-21V", "(1.8V)", "VDD_1V8". */
public record Volts(BigDecimal lowest, BigDecimal highest) {
    private static final String NUMBER = "\\d{1,3}(?:\\.\\d{1,3})?";
    private static final Pattern STATED = Pattern.compile(
            "(?<![\\w.])(?:(" + NUMBER + ") ?V? ?(?:-|~|TO) ?\\+?)?(" + NUMBER + ") ?V(?:DC|OLTS?)?(?![A-Z\\d])");

    private static final Pattern V_FOR_POINT = Pattern.compile("(?<![\\d.])(\\d{1,2})V(\\d)(?!\\d)");

    private static final Pattern TOLERANCE =
            Pattern.compile("(?: ?V)? ?(?:[±\\uFFFD\\uF0B1]|\\+/-) ?[\\d.]+ ?(?:M?V|%)?");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("(?<=\\d),(?=\\d ?V)");
    private static final Pattern NEGATIVE = Pattern.compile("NEGATIVE|(?:^|[(:=]|(?<![\\dV]) )-" + NUMBER + " ?V");

    /** A figure that is this much smaller than another beside it is a ripple or a tolerance. */
    private static final double MINOR_SHARE = 0.2;

    private static final Pattern ONE_LIMIT = Pattern.compile("^(?!.*\\bMIN\\b.*\\bMAX\\b).*\\b(?:TYP|MIN|MAX)");

    /** Of a pin's description alone. */
    public static Optional<Volts> describedBy(@Nullable String description) {
        return statedIn(PinDescription.of(description).text());
    }

    /** Without their signs, which tables print too loosely to rely on. */
    static Optional<Volts> statedIn(String text) {
        List<MatchResult> matches =
                STATED.matcher(withoutTolerance(text)).results().toList();
        List<BigDecimal> all = matches.stream()
                .flatMap(match -> Stream.of(match.group(1), match.group(2)))
                .filter(Objects::nonNull)
                .map(figure -> Decimals.plain(new BigDecimal(figure)))
                .filter(figure -> figure.signum() > 0)
                .toList();
        if (all.isEmpty()) {
            return Optional.empty();
        }
        double least = MINOR_SHARE * Collections.max(all).doubleValue();
        boolean isRange = matches.stream().anyMatch(match -> match.group(1) != null);
        // In "3.3 V (typ.), 3.6 V (max.)" the first is the rail, and the two are no range.
        List<BigDecimal> figures = all.stream()
                .filter(figure -> figure.doubleValue() >= Math.min(1, least))
                .limit(!isRange && ONE_LIMIT.matcher(text).find() ? 1 : all.size())
                .toList();
        return Optional.of(new Volts(Collections.min(figures), Collections.max(figures)));
    }

    /** Whether the pin's own text makes its voltage negative: "-5.5V", "negative supply". */
    public static boolean isNegative(Pin pin) {
        return NEGATIVE.matcher(withoutTolerance(Symbol.fold(pin.symbol()) + " ; "
                        + PinDescription.of(pin.description()).text()))
                .find();
    }

    /** "3.3 V ± 0.3 V" would otherwise read as two voltages. */
    private static String withoutTolerance(String text) {
        return TOLERANCE.matcher(DECIMAL_COMMA.matcher(text).replaceAll(".")).replaceAll("V");
    }

    public static Optional<Volts> of(Pin pin) {
        return PinWords.of(pin).volts();
    }

    static Optional<Volts> read(String symbol, PinDescription description) {
        String spaced =
                V_FOR_POINT.matcher(Symbol.fold(symbol)).replaceAll(" $1.$2V").replace('_', ' ');
        return statedIn(spaced + " ; " + description.text());
    }
}
