package org.panelbase.compat.electrical;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.panelbase.panel.Panel;
import org.panelbase.spec.Decimals;
import org.panelbase.spec.Spec;
import org.panelbase.spec.SpecValue;
import org.panelbase.spec.Unit;
import org.panelbase.text.Groups;
import org.panelbase.text.wording.Phrases;

/**
 * A backlight's bare LEDs, with each figure worked out for a whole string or for all strings. What a figure is for comes
 * from its basis spec, else from the words of its condition. Unknown figures are NaN.
 */
public final class LedStrings {
    /** No white LED needs more, unless it has two junctions. */
    public static final double MAX_VOLTS_OF_ONE_LED = 4.5;

    private static final Pattern SERIES = Phrases.named("backlight.in-series-in-a-condition");
    private static final Pattern PARALLEL = Phrases.named("backlight.in-parallel-in-a-condition");
    private static final Pattern OF_ONE_LED =
            Pattern.compile("\\b(?:one|per|each|single|1) ?(?:led|chip)\\b|/ ?led\\b");
    private static final Pattern OF_ONE_STRING = Pattern.compile(
            "\\b(?:one|per|each|single|1) ?(?:led|chip|string|chain|channel)\\b|/ ?(?:led|string|ch)\\b|\\beach\\b");
    private static final Pattern OF_ALL = Pattern.compile("\\btotal\\b|\\ball\\b");

    private final Panel panel;
    private final double series;
    private final double parallel;

    /** Numbered cathodes are one for each string. */
    public LedStrings(Panel panel, long numberedCathodes) {
        this.panel = panel;
        String words = Stream.of(Spec.LED_VOLTAGE, Spec.LED_CURRENT, Spec.ABSOLUTE_LED_CURRENT)
                .map(this::conditionOf)
                .collect(Collectors.joining("; "));
        series = panel.figure(Spec.LED_SERIES).orElseGet(() -> count(SERIES, words));
        double strings = panel.figure(Spec.LED_PARALLEL).orElseGet(() -> count(PARALLEL, words));
        parallel = Double.isNaN(strings) && numberedCathodes > 1 ? numberedCathodes : strings;
    }

    private boolean voltageIsOfOneLed() {
        String basis = panel.spec(Spec.LED_VOLTAGE_BASIS).text();
        if (basis != null) {
            return basis.equals("one LED");
        }
        boolean lowEnough = Decimals.orNaN(panel.spec(Spec.LED_VOLTAGE).highest()) <= MAX_VOLTS_OF_ONE_LED;
        return lowEnough
                && (series > 1
                        || OF_ONE_LED.matcher(conditionOf(Spec.LED_VOLTAGE)).find());
    }

    /** How many LEDs are in a string. */
    public double series() {
        return series;
    }

    public boolean currentIsOfOneString() {
        return isOfOneString(Spec.LED_CURRENT, Spec.LED_CURRENT_BASIS).orElse(false);
    }

    /** Of a whole string; absent if that cannot be worked out. */
    public SpecValue stringVoltage() {
        return times(panel.spec(Spec.LED_VOLTAGE), voltageIsOfOneLed() ? series : 1, Unit.VOLT);
    }

    /** Of all strings together; absent if that cannot be worked out. */
    public SpecValue totalCurrent() {
        return times(panel.spec(Spec.LED_CURRENT), currentIsOfOneString() ? parallel : 1, Unit.MILLIAMPERE);
    }

    /** The most current that the LEDs stand, as a multiple of their nominal current; NaN if no limit is stated. */
    public double headroom() {
        SpecValue current = panel.spec(Spec.LED_CURRENT);
        double absolute =
                Decimals.orNaN(panel.spec(Spec.ABSOLUTE_LED_CURRENT).highest()) / Decimals.orNaN(current.nominal());
        // A limit below the typical current can only be that of one string.
        boolean limitIsOfOneString = isOfOneString(Spec.ABSOLUTE_LED_CURRENT, Spec.ABSOLUTE_LED_CURRENT_BASIS)
                .orElse(currentIsOfOneString() || absolute < 1);
        if (limitIsOfOneString != currentIsOfOneString()) {
            absolute = limitIsOfOneString ? absolute * parallel : absolute / parallel;
        }
        if (absolute >= 1) {
            return absolute;
        }
        return Decimals.orNaN(current.max()) / Decimals.orNaN(current.nominal());
    }

    private Optional<Boolean> isOfOneString(Spec figure, Spec basis) {
        String words = conditionOf(figure);
        return Optional.ofNullable(panel.spec(basis).text())
                .map("one string"::equals)
                .or(() -> OF_ALL.matcher(words).lookingAt() ? Optional.of(false) : Optional.empty())
                .or(() -> OF_ONE_STRING.matcher(words).find() ? Optional.of(true) : Optional.empty())
                .or(() -> OF_ALL.matcher(words).find() ? Optional.of(false) : Optional.empty());
    }

    private String conditionOf(Spec spec) {
        return StringUtils.left(Objects.requireNonNullElse(panel.spec(spec).condition(), ""), 200)
                .toLowerCase(Locale.ROOT);
    }

    private static double count(Pattern pattern, String words) {
        Matcher match = pattern.matcher(words);
        if (!match.find()) {
            return Double.NaN;
        }
        String count = Groups.first(match);
        return Character.isDigit(count.charAt(0)) ? Integer.parseInt(count) : 1;
    }

    private static SpecValue times(SpecValue value, double factor, Unit unit) {
        if (!(factor > 0) || !value.hasNumber()) {
            return SpecValue.ABSENT;
        }
        return SpecValue.of(times(value.min(), factor), times(value.typ(), factor), times(value.max(), factor), unit);
    }

    private static @Nullable BigDecimal times(@Nullable BigDecimal figure, double factor) {
        return figure == null ? null : figure.multiply(BigDecimal.valueOf(factor));
    }
}
