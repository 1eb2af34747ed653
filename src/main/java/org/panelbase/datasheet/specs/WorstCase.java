package org.panelbase.datasheet.specs;

import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.panelbase.datasheet.table.Line;
import org.panelbase.datasheet.table.ParameterEntry;
import org.panelbase.datasheet.table.PrintedNumber;
import org.panelbase.spec.Bound;
import org.panelbase.spec.Decimals;
import org.panelbase.spec.Spec;
import org.panelbase.text.wording.Phrases;

/** Sheets give current and power in a row for each test pattern. A supply must feed the worst of them. */
final class WorstCase {
    private static final List<Spec> LOADS = List.of(
            Spec.LOGIC_CURRENT, Spec.LOGIC_POWER, Spec.BACKLIGHT_CURRENT, Spec.BACKLIGHT_POWER, Spec.TOTAL_POWER);
    private static final Pattern LOAD_SYMBOL = Phrases.named("labels.load-symbol");
    private static final Pattern CURRENT_IN_REMARK = Phrases.named("labels.current-in-remark");
    private static final Comparator<SpecReading> BY_GREATEST =
            Comparator.comparingDouble(reading -> Decimals.orNaN(reading.value().highest()));

    private WorstCase() {}

    static void apply(List<ParameterEntry> entries, SpecReadings readings) {
        IdentityHashMap<Line, List<String>> symbols = new IdentityHashMap<>();
        entries.forEach(entry -> symbols.putIfAbsent(entry.line(), symbolsOf(entry)));
        LOADS.forEach(load -> keepWorstRow(load, symbols, readings));
        readings.best(Spec.LOGIC_VOLTAGE).ifPresent(supply -> readCurrentBeside(supply, readings));
        // Enable and PWM have a row each, and one spec holds the limit of both.
        readings.remove(Spec.ABSOLUTE_CONTROL_VOLTAGE).stream().min(BY_GREATEST).ifPresent(readings::add);
    }

    private static void keepWorstRow(Spec load, IdentityHashMap<Line, List<String>> symbols, SpecReadings readings) {
        List<SpecReading> all = readings.remove(load);
        List<SpecReading> patterns = all.stream()
                .filter(reading -> isTheSameParameter(reading, all.get(0), symbols))
                .toList();
        if (patterns.size() < 2) {
            all.forEach(readings::add);
            return;
        }
        SpecReading worst = patterns.stream().max(BY_GREATEST).orElseThrow();
        String condition = worst.value().condition();
        readings.add(
                worst.with(worst.value().withCondition(condition == null ? "worst case" : "worst case; " + condition))
                        .ranked(all.get(0).rank() - worst.rank()));
        all.stream()
                .filter(reading -> !patterns.contains(reading))
                .filter(summary -> patterns.stream().allMatch(summary::contradicts))
                .forEach(readings::add);
    }

    /** Rows for different rails have different symbols, and rows for different patterns share theirs or have none. */
    private static boolean isTheSameParameter(
            SpecReading one, SpecReading other, IdentityHashMap<Line, List<String>> symbols) {
        if (!one.line().section().equals(other.line().section())) {
            return false;
        }
        List<String> ours = symbols.getOrDefault(one.line(), List.of());
        List<String> theirs = symbols.getOrDefault(other.line(), List.of());
        return ours.isEmpty() || theirs.isEmpty() || ours.stream().anyMatch(theirs::contains);
    }

    private static List<String> symbolsOf(ParameterEntry entry) {
        return entry.symbols().stream().filter(LOAD_SYMBOL.asMatchPredicate()).toList();
    }

    /** "Max 1.3 A" beside the supply voltage is what the supply must give, whatever a later row measured. */
    private static void readCurrentBeside(SpecReading supply, SpecReadings readings) {
        Matcher remark = CURRENT_IN_REMARK.matcher(supply.line().words());
        if (!remark.find()) {
            return;
        }
        var most = PrintedNumber.parse(remark.group(1))
                .movePointRight(remark.group(2).equals("a") ? 3 : 0);
        SpecReading.plausible(Spec.LOGIC_CURRENT, Map.of(Bound.MAX, most), supply.line(), SpecReading.FROM_PINS)
                .filter(stated -> readings.of(Spec.LOGIC_CURRENT).stream()
                        .allMatch(measured -> BY_GREATEST.compare(stated, measured) > 0))
                .ifPresent(stated -> readings.add(stated.with(stated.value().withCondition("worst case"))));
    }
}
