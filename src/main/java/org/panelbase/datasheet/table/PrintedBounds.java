package org.panelbase.datasheet.table;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.panelbase.datasheet.layout.Printed;
import org.panelbase.spec.Bound;
import org.panelbase.spec.Unit;
import org.panelbase.text.wording.Phrases;

/**
 * The bounds that are printed for one parameter.
 *
 * @param several whether a cell held several different numbers, of which the greatest was kept
 */
public record PrintedBounds(Map<Bound, PrintedNumber> bounds, boolean several) {
    public static final PrintedBounds NONE = new PrintedBounds(Map.of(), false);

    private static final Pattern QUALIFIER = Phrases.named("tables.qualifier");
    private static final Pattern REMARK = Phrases.named("tables.remark-in-value");
    private static final Pattern RANGE_WORD = Pattern.compile(" ?(?:~|to|--?|\\.\\.+|→) ?");
    private static final Pattern TOLERANCE_SIGN = Pattern.compile("[ (]*(?:±|\\+/?-) ?");
    private static final Pattern LEAD_IN = Phrases.named("tables.lead-in");
    private static final Pattern BARE_NUMBERS =
            Pattern.compile("(?:-+ )?\\(?[\\d.]+\\)?(?: \\(?[\\d.]{2,}\\)?){1,8}(?: -+)?");
    /** Removed before parsing, or its "typ" would be applied to the next number. */
    private static final Pattern UNDECIDED = Phrases.named("tables.undecided");

    public static PrintedBounds of(Bound bound, PrintedNumber figure) {
        return new PrintedBounds(Map.of(bound, figure), false);
    }

    /** Reads a value in words: "300 typ., 255 min.", "Max. 370", "0 to +50", "3.3 ± 0.3", "800:1". */
    public static PrintedBounds parse(String printed) {
        String words = UNDECIDED
                .matcher(withoutRemarks(printed))
                .replaceAll("")
                .replace("+/-", "±")
                .replace(" -- ", " ~ ");
        List<PrintedNumber.Found> found = PrintedNumber.allIn(words);
        if (found.isEmpty()) {
            return NONE;
        }
        PrintedNumber.Found first = found.get(0);
        if (BARE_NUMBERS.matcher(words).matches()) {
            return unheaded(found.stream().map(PrintedNumber.Found::figure).toList());
        }
        if (found.size() > 1) {
            PrintedNumber.Found second = found.get(1);
            String between = words.substring(first.end(), second.start());
            if (TOLERANCE_SIGN.matcher(between).matches()) {
                return withTolerance(first.figure(), second.figure());
            }
            if (RANGE_WORD.matcher(between).matches()) {
                return range(first.figure(), second.figure());
            }
            BigDecimal end = second.figure().number();
            if (between.isBlank()
                    && end.signum() < 0
                    && words.startsWith("- ", second.start())
                    && end.negate().compareTo(first.figure().number()) > 0) {
                return range(
                        first.figure(),
                        new PrintedNumber(end.negate(), second.figure().unit()));
            }
            boolean unusual = between.strip().equals("\uFFFD")
                    || (between.strip().equals("/") && first.figure().number().signum() < 0);
            if (unusual && end.compareTo(first.figure().number()) > 0) {
                return range(first.figure(), second.figure());
            }
        }
        Map<Bound, PrintedNumber> qualified = qualified(words, found);
        if (!qualified.isEmpty()) {
            return new PrintedBounds(qualified, false);
        }
        String before = words.substring(0, first.start());
        if (!LEAD_IN.matcher(before).matches()) {
            return NONE;
        }
        Bound bound = before.matches(".*[≤≦<].*") ? Bound.MAX : before.matches(".*[≥≧>].*") ? Bound.MIN : Bound.TYP;
        return of(bound, first.figure());
    }

    /** These figures, with the other's typical one as their maximum. */
    public PrintedBounds atMost(PrintedBounds greatest) {
        Map<Bound, PrintedNumber> all = new HashMap<>(bounds);
        Optional.ofNullable(greatest.bounds.get(Bound.TYP)).ifPresent(most -> all.put(Bound.MAX, most));
        return new PrintedBounds(all, several);
    }

    /**
     * The figures in the wanted unit; empty if they are printed in a unit of something else.
     *
     * @param rowUnit holds where no figure has a unit of its own
     * @param nearbyUnit holds where the row has none either, if it measures the right thing
     */
    public Map<Bound, BigDecimal> in(Unit wanted, String rowUnit, String nearbyUnit) {
        Map<Bound, BigDecimal> converted = new EnumMap<>(Bound.class);
        for (var bound : bounds.entrySet()) {
            String written = unitOf(bound.getValue(), rowUnit);
            Optional<Unit> from = written.isEmpty()
                    ? Units.like(wanted, nearbyUnit).or(() -> Optional.of(wanted))
                    : Units.like(wanted, written);
            if (from.isEmpty()) {
                return Map.of();
            }
            converted.put(bound.getKey(), from.get().convert(bound.getValue().number(), wanted));
        }
        return converted;
    }

    public boolean isEmpty() {
        return bounds.isEmpty();
    }

    static String withoutRemarks(String printed) {
        return REMARK.matcher(Printed.words(printed)).replaceAll("").strip();
    }

    private String unitOf(PrintedNumber figure, String rowUnit) {
        return Stream.concat(Stream.of(figure), Arrays.stream(Bound.values()).map(bounds::get))
                .filter(other -> other != null && !other.unit().isEmpty())
                .map(PrintedNumber::unit)
                .findFirst()
                .orElse(rowUnit);
    }

    /** A row of limits whose headings were not found. Of two numbers, either may be the typical one. */
    private static PrintedBounds unheaded(List<PrintedNumber> figures) {
        List<BigDecimal> numbers = figures.stream().map(PrintedNumber::number).toList();
        return numbers.size() == 3 && numbers.equals(numbers.stream().sorted().toList())
                ? new PrintedBounds(
                        Map.of(Bound.MIN, figures.get(0), Bound.TYP, figures.get(1), Bound.MAX, figures.get(2)), false)
                : NONE;
    }

    private static PrintedBounds range(PrintedNumber from, PrintedNumber to) {
        return new PrintedBounds(Map.of(Bound.MIN, from, Bound.MAX, to), false);
    }

    private static PrintedBounds withTolerance(PrintedNumber nominal, PrintedNumber tolerance) {
        BigDecimal margin = tolerance.unit().equals("%")
                ? nominal.number().multiply(tolerance.number()).movePointLeft(2)
                : tolerance.number();
        PrintedNumber typ = nominal.unit().isEmpty() && !tolerance.unit().equals("%")
                ? new PrintedNumber(nominal.number(), tolerance.unit())
                : nominal;
        return new PrintedBounds(
                Map.of(Bound.MIN, typ.plus(margin.negate()), Bound.TYP, typ, Bound.MAX, typ.plus(margin)), false);
    }

    /** A sheet puts "min" and "max" either before all its numbers or after them. */
    private static Map<Bound, PrintedNumber> qualified(String words, List<PrintedNumber.Found> found) {
        Map<Bound, PrintedNumber> bounds = new EnumMap<>(Bound.class);
        Matcher qualifier = QUALIFIER.matcher(words);
        boolean before = qualifier.find() && qualifier.start() < found.get(0).start();
        for (int index = 0; index < found.size(); index++) {
            int from = before
                    ? (index == 0 ? 0 : found.get(index - 1).end())
                    : found.get(index).end();
            int to = before
                    ? found.get(index).start()
                    : index + 1 < found.size() ? found.get(index + 1).start() : words.length();
            if (qualifier.region(from, to).find()) {
                Bound bound =
                        qualifier.group(1) != null ? Bound.MIN : qualifier.group(2) != null ? Bound.TYP : Bound.MAX;
                bounds.putIfAbsent(bound, found.get(index).figure());
            }
        }
        PrintedNumber.Found first = found.get(0);
        if (!bounds.isEmpty() && !bounds.containsValue(first.figure()) && first.start() == 0) {
            bounds.putIfAbsent(Bound.TYP, first.figure());
        }
        return bounds;
    }
}
