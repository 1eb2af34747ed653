package org.panelbase.pinout;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads a pin table: each symbol by the grammars, then in its surroundings, then against its description. */
final class PinoutInterpreter {
    private static final Pattern BARE_VOLTAGE = SymbolWords.compile("<volts>");

    /** A catalogue has few distinct tables, and reading one costs more than all the rules that use it. */
    private static final LoadingCache<ConnectorText, List<PinMeaning>> TABLES = Caffeine.newBuilder()
            .maximumSize(5000)
            .executor(Runnable::run)
            .build(table -> new PinoutInterpreter(table).readings());

    private record ConnectorText(
            Connector.Role role, @Nullable Bus stated, List<PinWords.Text> rows) {}

    private record ParsedPin(
            String printed,
            Symbol symbol,
            PinDescription description,
            @Nullable Signal single,
            @Nullable PairSymbol pair) {
        static ParsedPin of(PinWords.Text text) {
            PinWords words = PinWords.of(text);
            return new ParsedPin(text.symbol(), words.symbol(), words.description(), words.spelt(), words.pair());
        }

        /** Cathodes go by many names, such as CH1, and they decide whether VLED is an anode or a driver's supply. */
        @Nullable
        Signal singleOrCathode() {
            return single == null && pair == null && description.wire() == Wire.LEDK ? Wire.LEDK.signal() : single;
        }

        boolean isCathode() {
            Signal signal = singleOrCathode();
            return signal != null && signal.isCathode();
        }
    }

    private final List<ParsedPin> rows;
    private final PairScheme scheme;
    private final SymbolContext surroundings;
    private final Map<PairLine, Integer> timesPrinted = new HashMap<>();

    private PinoutInterpreter(ConnectorText table) {
        rows = withoutChancePairs(table.rows().stream().map(ParsedPin::of).toList());
        List<PairSymbol> pairs =
                rows.stream().map(ParsedPin::pair).filter(Objects::nonNull).toList();
        String prose = rows.stream()
                .map(row -> row.symbol().text() + " " + row.description().text())
                .collect(Collectors.joining(" "));
        scheme = new PairScheme(pairs, prose, table.stated());
        List<Signal> singles = rows.stream()
                .map(ParsedPin::singleOrCathode)
                .filter(Objects::nonNull)
                .toList();
        boolean cathodesAreGrounds = rows.stream()
                .filter(ParsedPin::isCathode)
                .allMatch(row ->
                        row.description().saysGround() || row.description().saysReturn());
        surroundings = new SymbolContext(table.role(), singles, pairs.size() > 1, cathodesAreGrounds);
        pairs.stream()
                .map(scheme::line)
                .filter(Objects::nonNull)
                .forEach(line -> timesPrinted.merge(line, 1, Integer::sum));
    }

    /** One reading for each pin, in the table's order. */
    static List<PinMeaning> read(Connector connector, @Nullable Bus stated) {
        return TABLES.get(new ConnectorText(
                connector.role(),
                stated,
                connector.pins().stream()
                        .map(pin -> PinWords.of(PinWords.Text.of(pin).start()).text())
                        .toList()));
    }

    private List<PinMeaning> readings() {
        return IntStream.range(0, rows.size()).mapToObj(this::read).toList();
    }

    /** A short word may happen to be made of the letters that pairs are named with. */
    private static List<ParsedPin> withoutChancePairs(List<ParsedPin> rows) {
        List<PairSymbol> pairs =
                rows.stream().map(ParsedPin::pair).filter(Objects::nonNull).toList();
        return rows.stream()
                .map(row -> row.pair() == null
                                || row.pair().isUnmistakable()
                                || pairs.contains(row.pair().partner())
                                || Collections.frequency(pairs, row.pair()) > 1
                        ? row
                        : new ParsedPin(row.printed(), row.symbol(), row.description(), null, null))
                .toList();
    }

    /** Whether the pins on both sides are lines of different pairs, which is the place of a shielding ground. */
    private boolean liesBetweenPairs(int index) {
        if (index == 0 || index + 1 == rows.size()) {
            return false;
        }
        PairSymbol before = rows.get(index - 1).pair();
        PairSymbol after = rows.get(index + 1).pair();
        return before != null && after != null && !before.partner().equals(after);
    }

    private PinMeaning read(int index) {
        ParsedPin row = rows.get(index);
        Signal signal = bySymbol(row);
        PinDescription description = row.description();
        if (signal == null) {
            Wire described = description.wire();
            return PinMeaning.of(
                    described == null ? null : surroundings.refine(row.symbol(), described.signal(), description));
        }
        if (description.saysGround() && (signal.isSupply() || signal.function() == PinFunction.VIDEO)) {
            // VSS is easily garbled into something like a voltage; a spelt-out supply is not.
            boolean garbled = BARE_VOLTAGE.matcher(row.symbol().compact()).matches();
            return new PinMeaning(
                    garbled ? Wire.GND.signal() : null,
                    disagreement(row, signal, "a ground"),
                    garbled && liesBetweenPairs(index));
        }
        if ((signal.is(Wire.GND) || signal.is(Wire.NC) || signal.line() != null) && isDescribedAsSupply(description)) {
            return new PinMeaning(null, disagreement(row, signal, "a supply"), false);
        }
        if ((description.saysOpen() || (signal.isSupply() && description.endsAsOpen()))
                && signal.need() != Need.OPTIONAL
                && row.symbol().alternatives().size() == 1) {
            return new PinMeaning(null, disagreement(row, signal, "unconnected or reserved"), false);
        }
        if (description.contradictsLedEnd(signal)) {
            return new PinMeaning(null, disagreement(row, signal, signal.isAnode() ? "a cathode" : "an anode"), false);
        }
        PairLine line = signal.line();
        return line != null && description.contradicts(line) ? settlePolarity(row, line) : PinMeaning.of(signal);
    }

    /** Tables with a column for the pin's type call their grounds "Power supply" too, but give them no voltage. */
    private static boolean isDescribedAsSupply(PinDescription description) {
        return description.saysSupply() && Volts.statedIn(description.text()).isPresent();
    }

    private @Nullable Signal bySymbol(ParsedPin row) {
        if (row.pair() != null && timesPrinted.size() > 1) {
            PairLine line = scheme.line(row.pair());
            if (line != null) {
                return line.signal();
            }
        }
        return surroundings.refine(row.symbol(), row.single(), row.description());
    }

    /** A pair has one line of each polarity, which tells whether the symbol or the description is misprinted. */
    private PinMeaning settlePolarity(ParsedPin row, PairLine line) {
        String disagreement =
                disagreement(row, line.signal(), line.positive() ? "the negative line" : "the positive line");
        int own = timesPrinted.getOrDefault(line, 0);
        int partner = timesPrinted.getOrDefault(line.partner(), 0);
        if (own == 2 && partner == 0) {
            return new PinMeaning(line.partner().signal(), disagreement, true);
        }
        Signal other = line.partner().signal();
        boolean partnerIsSound = rows.stream()
                .anyMatch(next ->
                        other.equals(bySymbol(next)) && !next.description().contradicts(line.partner()));
        return new PinMeaning(line.signal(), disagreement, own == 1 && partnerIsSound);
    }

    private static String disagreement(ParsedPin row, Signal signal, String described) {
        return "The symbol " + row.printed() + " reads as " + signal.name() + ", but the description calls it "
                + described + ".";
    }
}
