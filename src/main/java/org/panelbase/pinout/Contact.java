package org.panelbase.pinout;

import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A pin with its signal and any doubt about that, as the replacement check uses it.
 *
 * @param signal null if it is not known
 * @param doubt why the signal cannot be relied on, if it cannot
 */
public record Contact(
        Pin pin, @Nullable Signal signal, @Nullable String doubt) {
    private static final Pattern SUPPLY_SYMBOL =
            Pattern.compile("(?!.*(?:EN|ON|SEL|OK|GOOD|DET|CTR?L|SENSE|FB)$).*(?:VDD|VCC|VEE|VBAT|VPP).*");

    /** What release 1.0.0 could store, and what such a pin is. */
    private static final Map<Wire, Wire> MISREAD_AS = Map.of(
            Wire.PWM_OUT, Wire.BL_PWM,
            Wire.LEDK, Wire.GND,
            Wire.LEDA, Wire.VLED,
            Wire.BL_EN, Wire.DISP,
            Wire.I2C_SCL, Wire.SPI_SCK,
            Wire.I2C_SDA, Wire.SPI_SDI);

    /** A stored meaning that contradicts the printed one counts only if an editor has explained it in a note. */
    static Contact of(Pin stored, PinMeaning reading) {
        Pin pin =
                Signals.fill(isMisreading(stored, reading) ? stored.withMeaning(null, null) : stored, reading.signal());
        Signal signal = pin.signal() == null ? null : Signal.named(pin.signal()).orElse(null);
        if (reading.disagreement() == null && (pin.signal() == null || (signal != null && signal.isCustom()))) {
            Signal evident = evidentFromItsText(pin, signal, reading.signal());
            if (evident != null) {
                return new Contact(pin.withMeaning(evident.kind(), evident.name()), evident, null);
            }
        }
        if (signal == null) {
            String unknown = pin.signal() == null
                    ? "Its symbol is not recognised."
                    : "Its signal " + pin.signal() + " is not a known name.";
            return new Contact(pin, null, Objects.requireNonNullElse(reading.disagreement(), unknown));
        }
        if (pin.kind() != signal.kind()) {
            return new Contact(pin, signal, "Its kind does not go with its signal, " + signal.name() + ".");
        }
        boolean explained = pin.note() != null && !pin.note().isBlank();
        return new Contact(pin, signal, explained ? null : contradiction(signal, reading));
    }

    /** Release 1.0.0 stored these meanings for symbols that its grammar misread. An editor's own have a note. */
    private static boolean isMisreading(Pin stored, PinMeaning reading) {
        Signal read = reading.signal();
        Signal old =
                stored.signal() == null ? null : Signal.named(stored.signal()).orElse(null);
        if (old == null || read == null || old.equals(read) || stored.note() != null || !reading.settled()) {
            return false;
        }
        PairLine line = old.line();
        if (line != null) {
            return read.function() == PinFunction.LED_STRING
                    || (line.bus() == Bus.DSI
                            && read.line() != null
                            && read.line().bus() != Bus.DSI);
        }
        return MISREAD_AS.entrySet().stream().anyMatch(pair -> old.is(pair.getKey()) && read.is(pair.getValue()));
    }

    /** A pin without a normalised name may still plainly be a supply, or be one that must stay open. */
    private static @Nullable Signal evidentFromItsText(Pin pin, @Nullable Signal custom, @Nullable Signal read) {
        PinWords words = PinWords.of(pin);
        PinDescription description = words.description();
        if (description.saysLeaveOpen()) {
            return Wire.NC.signal();
        }
        if (read != null && read.isSupply() && custom != null) {
            return read;
        }
        String symbol = words.plainSymbol();
        boolean supply = pin.kind() == PinKind.OTHER_POWER
                || pin.kind() == PinKind.LOGIC_POWER
                || (read == null
                        && pin.kind() != PinKind.LED_STRING
                        && (pin.kind() == null || pin.note() == null)
                        && (description.saysSupply()
                                || SUPPLY_SYMBOL.matcher(symbol).matches()));
        return supply
                ? Signal.customSupply(custom != null ? custom.name() : "CUSTOM_" + symbol.replaceAll("\\W", "_"))
                : null;
    }

    private static @Nullable String contradiction(Signal stored, PinMeaning reading) {
        if (!reading.settled()) {
            return reading.disagreement();
        }
        Signal read = reading.signal();
        boolean agrees = read == null || read.equals(stored) || (stored.is(Wire.NC) && read.need() == Need.OPTIONAL);
        return agrees
                ? null
                : "It is stored as " + stored.name() + ", but reads as "
                        + Objects.requireNonNull(read).name() + ".";
    }

    Contact doubted(String reason) {
        return new Contact(pin, signal, reason);
    }

    public int number() {
        return pin.number();
    }

    public boolean is(Wire wire) {
        return signal != null && signal.is(wire);
    }

    public PinFunction function() {
        return signal == null ? PinFunction.UNRECOGNISED : signal.function();
    }

    /** Whether an unconnected pin may be wired inside the panel, for its maker's use. */
    public boolean reserved() {
        return is(Wire.NC) && words().suggestsAUse();
    }

    /** Whether its sheet lets a system that has no use for it leave it open. */
    public boolean mayBeOpen() {
        return words().mayBeOpen();
    }

    public boolean mayBeGrounded() {
        return words().mayBeGrounded();
    }

    /** By any reading of it. */
    public boolean mayCarryPower() {
        return (pin.kind() != null && pin.kind().isPower())
                || (signal != null && signal.kind().isPower())
                || words().suggestsPower();
    }

    /** Whether its description calls it unconnected, whatever its symbol is. */
    public boolean isDescribedAsOpen() {
        return description().saysOpen() || description().endsAsOpen();
    }

    public boolean isDescribedAsInterfaceSupply() {
        return description().aboutInterfaceSupply();
    }

    /** Its symbol in upper case, without separators. */
    public String plainSymbol() {
        return words().plainSymbol();
    }

    public boolean isNamed(String symbol) {
        return plainSymbol().equals(Symbol.of(symbol).compact());
    }

    public StrapSense sense() {
        return StrapSense.of(pin);
    }

    private PinDescription description() {
        return words().description();
    }

    private PinWords words() {
        return PinWords.of(pin);
    }

    /** The word that a logic supply's symbol is built on, such as VCC. */
    public String railStem() {
        return words().railStem();
    }
}
