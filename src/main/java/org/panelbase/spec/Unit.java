package org.panelbase.spec;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** A unit of measure. Conversions within a quantity are exact wherever the result has a finite decimal form. */
public enum Unit {
    NONE("", Quantity.NUMBER, "1", ":1"),
    MICROMETRE("µm", Quantity.LENGTH, "0.001", "um"),
    MILLIMETRE("mm", Quantity.LENGTH, "1"),
    CENTIMETRE("cm", Quantity.LENGTH, "10"),
    METRE("m", Quantity.LENGTH, "1000"),
    INCH("in", Quantity.LENGTH, "25.4", "inch", "inches", "\"", "″", "”"),
    GRAM("g", Quantity.MASS, "1", "gram", "grams"),
    KILOGRAM("kg", Quantity.MASS, "1000"),
    OUNCE("oz", Quantity.MASS, "28.349523125"),
    POUND("lb", Quantity.MASS, "453.59237", "lbs"),
    MILLIVOLT("mV", Quantity.VOLTAGE, "0.001", "mVp-p", "mVpp"),
    VOLT("V", Quantity.VOLTAGE, "1", "volt", "volts", "Vdc", "Vp-p", "Vpp"),
    KILOVOLT("kV", Quantity.VOLTAGE, "1000"),
    MICROAMPERE("µA", Quantity.CURRENT, "0.001", "uA"),
    MILLIAMPERE("mA", Quantity.CURRENT, "1"),
    AMPERE("A", Quantity.CURRENT, "1000"),
    MILLIWATT("mW", Quantity.POWER, "0.001"),
    WATT("W", Quantity.POWER, "1", "watt", "watts"),
    HERTZ("Hz", Quantity.FREQUENCY, "1"),
    KILOHERTZ("kHz", Quantity.FREQUENCY, "1000"),
    MEGAHERTZ("MHz", Quantity.FREQUENCY, "1000000"),
    GIGAHERTZ("GHz", Quantity.FREQUENCY, "1000000000"),
    MICROSECOND("µs", Quantity.TIME, "0.001", "us", "usec"),
    MILLISECOND("ms", Quantity.TIME, "1", "msec"),
    SECOND("s", Quantity.TIME, "1000", "sec"),
    HOUR("h", Quantity.TIME, "3600000", "hr", "hrs", "hour", "hours"),
    NIT("cd/m²", Quantity.LUMINANCE, "1", "cd/m^2", "nit", "nits"),
    CELSIUS("°C", Quantity.TEMPERATURE, "1", "C", "degC", "ºC"),
    FAHRENHEIT("°F", Quantity.TEMPERATURE, "1", "F", "degF"),
    DEGREE("°", Quantity.ANGLE, "1", "deg", "deg.", "degree", "degrees"),
    PERCENT("%", Quantity.SHARE, "1", "%RH"),
    MEGABIT("Mbit/s", Quantity.DATA_RATE, "0.001", "Mbps", "Mb/s"),
    GIGABIT("Gbit/s", Quantity.DATA_RATE, "1", "Gbps", "Gb/s"),
    GRAVITY("G", Quantity.ACCELERATION, "1", "Grms"),
    BIT("bit", Quantity.BITS, "1", "bits"),
    PIXELS_PER_INCH("ppi", Quantity.DENSITY, "1", "dpi");

    enum Quantity {
        NUMBER,
        LENGTH,
        MASS,
        VOLTAGE,
        CURRENT,
        POWER,
        FREQUENCY,
        TIME,
        LUMINANCE,
        TEMPERATURE,
        ANGLE,
        SHARE,
        DATA_RATE,
        ACCELERATION,
        BITS,
        DENSITY
    }

    private static final BigDecimal FREEZING_F = BigDecimal.valueOf(32);
    private static final BigDecimal F_PER_C = new BigDecimal("1.8");
    public static final double MM_PER_INCH = INCH.size.doubleValue();

    private static final MathContext INEXACT = new MathContext(7);
    private static final Pattern DECORATION = Pattern.compile("[\\s\\[\\]()]");

    private final String symbol;
    private final Quantity quantity;
    private final BigDecimal size;
    private final String spellings;

    Unit(String symbol, Quantity quantity, String size, String... otherSpellings) {
        this.symbol = symbol;
        this.quantity = quantity;
        this.size = new BigDecimal(size);
        this.spellings = symbol + " " + String.join(" ", otherSpellings);
    }

    public String symbol() {
        return symbol;
    }

    /** The unit of this one's quantity that is written so, in any letter case. The quantity tells g from G. */
    public Optional<Unit> relative(String written) {
        if (written.equals(symbol)) {
            return Optional.of(this);
        }
        String wanted = plain(written);
        return relatives().stream()
                .filter(unit -> Arrays.stream(unit.spellings.split(" "))
                        .map(Unit::plain)
                        .anyMatch(wanted::equals))
                .findFirst();
    }

    /** All units of this one's quantity. */
    public List<Unit> relatives() {
        return Arrays.stream(values()).filter(unit -> unit.quantity == quantity).toList();
    }

    public BigDecimal convert(BigDecimal amount, Unit target) {
        if (target == this) {
            return amount;
        }
        if (target.quantity != quantity) {
            throw new IllegalArgumentException(this + " cannot be expressed in " + target);
        }
        if (quantity == Quantity.TEMPERATURE) {
            return Decimals.plain(
                    target == CELSIUS
                            ? divide(amount.subtract(FREEZING_F), F_PER_C)
                            : amount.multiply(F_PER_C).add(FREEZING_F));
        }
        return Decimals.plain(divide(amount.multiply(size), target.size));
    }

    private static BigDecimal divide(BigDecimal dividend, BigDecimal divisor) {
        BigDecimal quotient = dividend.divide(divisor, MathContext.DECIMAL128);
        return quotient.multiply(divisor).compareTo(dividend) == 0 ? quotient : quotient.round(INEXACT);
    }

    private static String plain(String written) {
        String folded = Normalizer.normalize(written, Normalizer.Form.NFKC);
        return DECORATION.matcher(folded).replaceAll("").toLowerCase(Locale.ROOT);
    }
}
