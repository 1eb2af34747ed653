package org.panelbase.pinout;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads a pin table: each symbol by the grammars, then in its surroundings, then against its description. */
final class TableReader {
    private static final Pattern BARE_VOLTAGE = Words.compile("<volts>");

    /** A catalogue has few distinct rows and tables, and reading a table costs more than all the rules that use it. */
    private static final LoadingCache<Printed, Row> ROWS =
            Caffeine.newBuilder().maximumSize(5000).executor(Runnable::run).build(Row::of);

    private static final LoadingCache<Table, List<Reading>> TABLES = Caffeine.newBuilder()
            .maximumSize(1000)
            .executor(Runnable::run)
            .build(table -> new TableReader(table).readings());

    private record Printed(String symbol, String description) {
        static Printed of(Pin pin) {
            return new Printed(
                    Symbol.start(pin.symbol()), Symbol.start(Objects.requireNonNullElse(pin.description(), "")));
        }
    }

    private record Table(Connector.Role role, List<Printed> rows) {}

    private record Row(
            String printed,
            Symbol symbol,
            Description description,
            @Nullable Signal single,
            @Nullable PairSymbol pair) {
        static Row of(Printed printed) {
            Symbol symbol = Symbol.of(printed.symbol());
            Signal single = SymbolGrammar.read(symbol).orElse(null);
            return new Row(
                    printed.symbol(),
                    symbol,
                    Description.of(printed.description()),
                    single,
                    single == null ? PairSymbol.parse(symbol) : null);
        }
    }

    private final List<Row> rows;
    private final PairScheme scheme;
    private final Surroundings surroundings;
    private final Map<PairLine, Integer> timesPrinted = new HashMap<>();

    private TableReader(Table table) {
        rows = table.rows().stream().map(ROWS::get).toList();
        List<PairSymbol> pairs =
                rows.stream().map(Row::pair).filter(Objects::nonNull).toList();
        String prose = rows.stream()
                .map(row -> row.symbol().text() + " " + row.description().text())
                .collect(Collectors.joining(" "));
        scheme = new PairScheme(pairs, prose);
        List<Signal> singles =
                rows.stream().map(Row::single).filter(Objects::nonNull).toList();
        boolean cathodesAreGrounds = rows.stream()
                .filter(row -> row.single() != null && row.single().isCathode())
                .allMatch(row -> row.description().saysGround());
        surroundings = new Surroundings(table.role(), singles, pairs.size() > 1, cathodesAreGrounds);
        pairs.stream()
                .map(scheme::line)
                .filter(Objects::nonNull)
                .forEach(line -> timesPrinted.merge(line, 1, Integer::sum));
    }

    /** One reading for each pin, in the table's order. */
    static List<Reading> read(Connector connector) {
        return TABLES.get(new Table(
                connector.role(), connector.pins().stream().map(Printed::of).toList()));
    }

    private List<Reading> readings() {
        return rows.stream().map(this::read).toList();
    }

    private Reading read(Row row) {
        Signal signal = bySymbol(row);
        Description description = row.description();
        if (signal == null) {
            Wire described = description.wire();
            return Reading.of(
                    described == null ? null : surroundings.refine(row.symbol(), described.signal(), description));
        }
        if (description.saysGround() && (signal.isSupply() || signal.function() == PinFunction.VIDEO)) {
            // VSS is easily garbled into something like a voltage; a spelt-out supply is not.
            boolean garbled = BARE_VOLTAGE.matcher(row.symbol().compact()).matches();
            return new Reading(garbled ? Wire.GND.signal() : null, disagreement(row, signal, "a ground"), false);
        }
        if ((signal.is(Wire.GND) || signal.is(Wire.NC) || signal.line() != null) && isDescribedAsSupply(description)) {
            return new Reading(null, disagreement(row, signal, "a supply"), false);
        }
        if (description.saysOpen()
                && signal.need() != Need.OPTIONAL
                && row.symbol().alternatives().size() == 1) {
            return new Reading(null, disagreement(row, signal, "unconnected or reserved"), false);
        }
        PairLine line = signal.line();
        return line != null && description.contradicts(line) ? settlePolarity(row, line) : Reading.of(signal);
    }

    /** Tables with a column for the pin's type call their grounds "Power supply" too, but give them no voltage. */
    private static boolean isDescribedAsSupply(Description description) {
        return description.saysSupply() && Volts.statedIn(description.text()).isPresent();
    }

    private @Nullable Signal bySymbol(Row row) {
        if (row.pair() != null && timesPrinted.size() > 1) {
            PairLine line = scheme.line(row.pair());
            if (line != null) {
                return line.signal();
            }
        }
        return surroundings.refine(row.symbol(), row.single(), row.description());
    }

    /** A pair has one line of each polarity, which tells whether the symbol or the description is misprinted. */
    private Reading settlePolarity(Row row, PairLine line) {
        String disagreement =
                disagreement(row, line.signal(), line.positive() ? "the negative line" : "the positive line");
        int own = timesPrinted.getOrDefault(line, 0);
        int partner = timesPrinted.getOrDefault(line.partner(), 0);
        if (own == 2 && partner == 0) {
            return new Reading(line.partner().signal(), disagreement, true);
        }
        Signal other = line.partner().signal();
        boolean partnerIsSound = rows.stream()
                .anyMatch(next ->
                        other.equals(bySymbol(next)) && !next.description().contradicts(line.partner()));
        return new Reading(line.signal(), disagreement, own == 1 && partnerIsSound);
    }

    private static String disagreement(Row row, Signal signal, String described) {
        return "The symbol " + row.printed() + " reads as " + signal.name() + ", but the description calls it "
                + described + ".";
    }
}
