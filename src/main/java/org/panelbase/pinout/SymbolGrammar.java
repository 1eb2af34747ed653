package org.panelbase.pinout;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.panelbase.text.Groups;

/** Reads one symbol by itself, for every signal but differential lines. */
final class SymbolGrammar {
    private static final Pattern COLOUR_BIT = SymbolWords.compile("(?:<panel>|D)?(R|G|B)(?:ED|REEN|LUE)?0?(\\d)");
    private static final Pattern BUS_BIT = SymbolWords.compile("<panel>?(?:DB|D|DATA|PD)0?(\\d\\d?)");
    private static final Pattern ANODE = SymbolWords.compile(
            "(?:<backlight>?(?:ANODE|AN)|<backlight>A)(\\d\\d?[A-D]?)\\+?|<backlight>(\\d\\d?)\\+|(\\d\\d?)<backlight>(?:\\+|A)");
    private static final Pattern CATHODE = SymbolWords.compile(
            "(?:<backlight>?(?:CATHODE|CA|V?FB|K)|<backlight>[CN]|VDC|IR?LED)(\\d\\d?[A-D]?)-?|<backlight>(\\d\\d?)-|(\\d\\d?)<backlight>[-K]");
    private static final Pattern MODE_STRAP = Pattern.compile("IM\\d");

    private static final String NET_WORD = "(?:LCD|LCM|PANEL|E?DP|LVDS|MIPI|DSI|CONN?|CPU|PCH|SOC|SYS|SW)";
    private static final Pattern NET_NAME_PARTS =
            Pattern.compile("^\\+|^(?:" + NET_WORD + " )+|(?: (?:" + NET_WORD + "|S0|R))+$");

    /** As {@link Symbol} leaves "+9.6V", "2V8" or "1.8", at either end. */
    private static final Pattern VOLTAGE = Pattern.compile(
            "^\\+?\\d{1,2}(?: \\d{1,2})? ?V\\d? |(?<=[A-Z]) ?[-+=]?\\d{1,2}(?:(?: \\d{1,2})? ?V\\d?| \\d)$");

    private SymbolGrammar() {}

    static Optional<Signal> read(Symbol symbol) {
        return readWhole(symbol.compact())
                .or(() -> readAlternatives(symbol.alternatives()))
                .or(() -> readNetName(symbol))
                .or(() -> readWithoutVoltage(symbol));
    }

    /** VGH +18V, 3.3V VCC and VCI_2V8. */
    private static Optional<Signal> readWithoutVoltage(Symbol symbol) {
        Matcher voltage = VOLTAGE.matcher(symbol.text());
        return voltage.find()
                ? readWhole(voltage.replaceFirst("").replace(" ", "")).filter(Signal::isSupply)
                : Optional.empty();
    }

    /** A schematic adds to a signal's name where it comes from or goes to: +LCDVDD, 3V_EDP, BLK_PWM_LCD. */
    private static Optional<Signal> readNetName(Symbol symbol) {
        String bare = NET_NAME_PARTS.matcher(symbol.text()).replaceAll("").replace(" ", "");
        return bare.equals(symbol.compact()) || PairSymbol.parse(symbol) != null
                ? Optional.empty()
                : readWhole(bare)
                        .filter(signal ->
                                signal.function() != PinFunction.VIDEO && signal.function() != PinFunction.LED_STRING);
    }

    private static Optional<Signal> readWhole(String compact) {
        return Wire.spelt(compact)
                .map(Wire::signal)
                .or(() -> numberedName(compact).flatMap(Signal::named));
    }

    private static Optional<String> numberedName(String compact) {
        return capture(BUS_BIT, compact)
                .map(bit -> "DB" + bit)
                .or(() -> capture(COLOUR_BIT, compact))
                .or(() -> capture(ANODE, compact).map(string -> "LEDA" + string))
                .or(() -> capture(CATHODE, compact).map(string -> "LEDK" + string))
                .or(() -> Optional.of(compact).filter(MODE_STRAP.asMatchPredicate()));
    }

    private static Optional<String> capture(Pattern pattern, String compact) {
        Matcher match = pattern.matcher(compact);
        return match.matches() ? Optional.of(Groups.joined(match)) : Optional.empty();
    }

    /** "BIST or NC" is BIST. Alternatives that differ in kind, or that are not all known, mean nothing. */
    private static Optional<Signal> readAlternatives(List<Symbol> alternatives) {
        List<Signal> signals = alternatives.stream()
                .flatMap(part -> readWhole(part.compact()).stream())
                .toList();
        if (signals.size() != alternatives.size()) {
            return Optional.empty();
        }
        List<Signal> used = signals.stream()
                .filter(signal -> !signal.is(Wire.NC))
                .distinct()
                .toList();
        if (used.size() <= 1) {
            return Stream.concat(used.stream(), signals.stream()).findFirst();
        }
        boolean touchSupply = used.stream().allMatch(signal -> signal.is(Wire.TOUCH_VDD) || signal.is(Wire.VBUS));
        return touchSupply ? Optional.of(used.get(0)) : Optional.empty();
    }
}
