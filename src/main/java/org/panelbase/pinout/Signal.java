package org.panelbase.pinout;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a pin carries, whatever its maker calls it.
 *
 * @param name the normalised name, which is stored and never changes
 * @param line set for a line of a differential pair
 */
public record Signal(
        String name,
        PinFunction function,
        Need need,
        @Nullable PairLine line) {
    private static final int MAX_NAME_LENGTH = 60;
    private static final Pattern PIXEL_BIT = Pattern.compile("[RGB]\\d|DB\\d\\d?");
    private static final Pattern LED_END = Pattern.compile("LED[AK]\\d{1,2}[A-D]?");
    private static final Pattern NUMBERED_CONTROL = Pattern.compile("IM\\d");
    private static final Pattern CUSTOM = Pattern.compile("CUSTOM_\\w+");

    private static final LoadingCache<String, Optional<Signal>> BY_NAME =
            Caffeine.newBuilder().maximumSize(1000).executor(Runnable::run).build(Signal::parse);

    /** The signal of a normalised name, in any letter case. */
    public static Optional<Signal> named(String written) {
        return written.length() > MAX_NAME_LENGTH ? Optional.empty() : BY_NAME.get(written);
    }

    private static Optional<Signal> parse(String written) {
        String name = written.strip().toUpperCase(Locale.ROOT);
        return Wire.named(name).map(Wire::signal).or(() -> Optional.ofNullable(numbered(name)));
    }

    private static @Nullable Signal numbered(String name) {
        if (PIXEL_BIT.matcher(name).matches()) {
            return new Signal(name, PinFunction.VIDEO, Need.ESSENTIAL, null);
        }
        if (LED_END.matcher(name).matches()) {
            return new Signal(name, PinFunction.LED_STRING, Need.ESSENTIAL, null);
        }
        if (NUMBERED_CONTROL.matcher(name).matches() || CUSTOM.matcher(name).matches()) {
            return new Signal(name, PinFunction.CONTROL, Need.ESSENTIAL, null);
        }
        PairLine line = PairLine.named(name);
        return line == null ? null : line.signal();
    }

    /** A supply that has no normalised name. */
    static Signal customSupply(String name) {
        return new Signal(name, PinFunction.OTHER_SUPPLY, Need.ESSENTIAL, null);
    }

    /** The name all but decides the rest, and hashing that too is a large share of comparing two pin tables. */
    @Override
    public int hashCode() {
        return name.hashCode();
    }

    public boolean isCustom() {
        return name.startsWith("CUSTOM_");
    }

    public PinKind kind() {
        return function.kind();
    }

    public boolean is(Wire wire) {
        return name.equals(wire.name());
    }

    public boolean isAnode() {
        return name.startsWith("LEDA");
    }

    /** A supply of a voltage. LED strings take a current, and a lamp has an inverter. */
    public boolean isRail() {
        return isSupply() && function() != PinFunction.LED_STRING && !is(Wire.LAMP_HIGH) && !is(Wire.LAMP_LOW);
    }

    /** Each is one string, with a current sink of its own in the driver. */
    public boolean isNumberedCathode() {
        return isCathode() && !is(Wire.LEDK);
    }

    public boolean isCathode() {
        return name.startsWith("LEDK");
    }

    /** Whether the system feeds power into this pin. A cathode only returns it. */
    public boolean isSupply() {
        return kind().isPower() && !isCathode();
    }
}
