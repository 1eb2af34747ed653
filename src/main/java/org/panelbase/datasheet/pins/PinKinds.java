package org.panelbase.datasheet.pins;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.panelbase.datasheet.layout.Printed;
import org.panelbase.pinout.Connector;
import org.panelbase.pinout.PinKind;
import org.panelbase.text.wording.Phrases;

/** Tells the kind of a pin whose symbol is unknown from the rest of its row. Its signal stays unknown. */
final class PinKinds {
    private static final Pattern SUPPLY_SYMBOL = Phrases.named("pin-kinds.supply-symbol");
    private static final Pattern SUPPLY = Phrases.named("pin-kinds.supply");
    private static final Pattern VOLTS = Pattern.compile("\\d ?v\\b");
    private static final Pattern SWITCHES = Phrases.named("pin-kinds.switch");
    private static final Pattern CARRIES = Phrases.named("pin-kinds.carries-a-signal");
    private static final Pattern GROUND = Phrases.named("pin-kinds.ground");
    private static final Pattern OPEN = Phrases.named("pin-kinds.open");
    private static final Pattern LIGHT = Phrases.named("pin-kinds.backlight");
    private static final Pattern LOGIC = Phrases.named("pin-kinds.logic");
    private static final Pattern UNCLEAR = Phrases.named("pin-kinds.wiring-advice");
    private static final Pattern LINE = Phrases.named("pin-tables.line-direction");
    private static final Pattern LOGIC_RAIL = Phrases.named("pin-kinds.logic-rail-symbol");
    private static final Pattern OTHER_RAIL = Phrases.named("pin-kinds.bias-rail-symbol");
    private static final Pattern SIGNAL_SYMBOL = Phrases.named("pin-kinds.signal-symbol");
    private static final Pattern CONTROL_SYMBOL = Phrases.named("pin-kinds.control-symbol");

    private PinKinds() {}

    /** Null where the row does not tell. */
    static @Nullable PinKind of(PrintedPin pin, Connector.Role role, boolean bareLeds) {
        String words = Printed.words(pin.description());
        String symbol = Printed.words(pin.symbol());
        if (GROUND.matcher(words).matches()) {
            return PinKind.GROUND;
        }
        if (OPEN.matcher(words).matches()) {
            return PinKind.NC;
        }
        if (SWITCHES.matcher(words).find()) {
            return PinKind.SIGNAL;
        }
        boolean namedSo = SUPPLY_SYMBOL.matcher(symbol).matches();
        boolean saysSupply =
                SUPPLY.matcher(words).find() || VOLTS.matcher(words).find();
        if (CARRIES.matcher(words).find() && !(namedSo && saysSupply)) {
            return PinKind.SIGNAL;
        }
        // The volts in the row of a control input are its levels.
        boolean aLine = LINE.matcher(pin.direction()).matches()
                || CONTROL_SYMBOL.matcher(symbol).find();
        if (!namedSo && aLine && !SUPPLY.matcher(words).find()) {
            return PinKind.SIGNAL;
        }
        if (UNCLEAR.matcher(words).find() && !(namedSo && saysSupply)) {
            return null;
        }
        boolean lights =
                role == Connector.Role.BACKLIGHT || LIGHT.matcher(words).find();
        if (saysSupply) {
            return lights ? (bareLeds ? PinKind.LED_STRING : PinKind.BACKLIGHT_POWER) : supply(symbol, words);
        }
        if (namedSo || lights) {
            return !lights
                            && (pin.direction().startsWith("p")
                                    || OTHER_RAIL.matcher(symbol).find())
                    ? supply(symbol, words)
                    : null;
        }
        return words.length() > 1 || SIGNAL_SYMBOL.matcher(symbol).find() ? PinKind.SIGNAL : null;
    }

    private static PinKind supply(String symbol, String words) {
        boolean logic =
                LOGIC.matcher(words).find() || LOGIC_RAIL.matcher(symbol).matches();
        return logic ? PinKind.LOGIC_POWER : PinKind.OTHER_POWER;
    }
}
