package org.panelbase.datasheet.table;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.panelbase.spec.Unit;

/** The units that datasheets print, in the spellings that they print them in. */
public final class Units {
    private static final Map<String, Unit> KNOWN = new HashMap<>();

    /** Units of things that the dictionary does not hold. A figure in one of them is none of its specs. */
    private static final Set<String> FOREIGN = Set.of(
            "ns", "nsec", "ps", "ohm", "ohms", "kohm", "ω", "kω", "mω", "pf", "nf", "uf", "μf", "k", "ui", "db", "ppm",
            "m/s2");

    private static final Pattern DECORATION = Pattern.compile(
            "[\\s\\[\\]().^_]|p-?p|rms|(?<=v)dc|dc(?=v)|\\p{IsHan}|(?<=a)/(?:pcs|ch|leds?|strings?|line)");

    static {
        spell(
                Unit.NONE,
                "pixel pixels dot dots line lines clock clocks clk clks dclk dclks pclk tclk tclock tline tc th");
        spell(Unit.NONE, "thp hsync hs hsd hline dotclock clkin pixelclock dck dotclk tcph :1 color colors");
        spell(Unit.MICROMETRE, "um μm");
        spell(Unit.MILLIMETRE, "mm mm2 mm3");
        spell(Unit.CENTIMETRE, "cm");
        spell(Unit.INCH, "inch inches in \" ''");
        spell(Unit.GRAM, "g gram grams gr");
        spell(Unit.KILOGRAM, "kg");
        spell(Unit.MILLIVOLT, "mv");
        spell(Unit.VOLT, "v volt volts");
        spell(Unit.KILOVOLT, "kv");
        spell(Unit.MICROAMPERE, "ua μa");
        spell(Unit.MILLIAMPERE, "ma");
        spell(Unit.AMPERE, "a amp");
        spell(Unit.MILLIWATT, "mw");
        spell(Unit.WATT, "w watt watts");
        spell(Unit.HERTZ, "hz fps");
        spell(Unit.KILOHERTZ, "khz");
        spell(Unit.MEGAHERTZ, "mhz");
        spell(Unit.MICROSECOND, "us μs usec μsec");
        spell(Unit.MILLISECOND, "ms msec");
        spell(Unit.SECOND, "s sec");
        spell(Unit.HOUR, "h hr hrs hour hours");
        spell(Unit.NIT, "cd/m2 cd/m nit nits");
        spell(Unit.CELSIUS, "°c c oc 0c degc degreec degreesc");
        spell(Unit.DEGREE, "° deg degree degrees");
        spell(Unit.PERCENT, "% %rh rh");
        spell(Unit.MEGABIT, "mbps");
        spell(Unit.GIGABIT, "gbps");
        spell(Unit.BIT, "bit bits");
    }

    private Units() {}

    public static boolean isUnit(String printed) {
        String key = key(printed);
        return KNOWN.containsKey(key) || FOREIGN.contains(key);
    }

    /** The unit that is printed so, if it measures the same thing as the wanted one. */
    public static Optional<Unit> like(Unit wanted, String printed) {
        Unit unit = KNOWN.get(key(printed));
        boolean homonym = (unit == Unit.GRAM && wanted == Unit.GRAVITY)
                || (unit == Unit.DEGREE && wanted == Unit.CELSIUS)
                || (unit == Unit.HOUR && wanted == Unit.NONE);
        if (homonym) {
            return Optional.of(wanted);
        }
        return Optional.ofNullable(unit).filter(wanted.relatives()::contains);
    }

    private static String key(String printed) {
        return printed.length() > 16
                ? ""
                : DECORATION.matcher(printed.toLowerCase(Locale.ROOT)).replaceAll("");
    }

    private static void spell(Unit unit, String spellings) {
        Pattern.compile(" ").splitAsStream(spellings).forEach(spelling -> KNOWN.put(spelling, unit));
    }
}
