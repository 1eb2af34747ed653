package org.panelbase.datasheet.specs;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panelbase.compat.electrical.RailSpec;
import org.panelbase.datasheet.draft.DraftNotes;
import org.panelbase.datasheet.table.Line;
import org.panelbase.datasheet.table.ParameterEntry;
import org.panelbase.datasheet.table.Topic;
import org.panelbase.panel.Rail;
import org.panelbase.pinout.Contact;
import org.panelbase.pinout.Signal;
import org.panelbase.pinout.Wire;
import org.panelbase.pinout.Wiring;
import org.panelbase.spec.Bound;
import org.panelbase.spec.Spec;
import org.panelbase.spec.Unit;
import org.panelbase.text.wording.Phrases;

/**
 * Finds, by the symbols of the supply pins, the figures that no spec holds: a rail such as ELVDD or a second logic supply,
 * and the absolute maximum of a rail such as VGH.
 */
final class Rails {
    private static final Pattern NO_SUPPLY = Phrases.named("labels.no-supply");
    private static final Pattern LIST_OF_SYMBOLS = Pattern.compile("[,/、\\s]+");
    private static final List<RailSpec> BIAS =
            List.of(RailSpec.ANALOG, RailSpec.NEGATIVE_ANALOG, RailSpec.GATE_ON, RailSpec.GATE_OFF, RailSpec.COMMON);

    /** Each is tried against each supply pin. A real sheet has a few dozen. */
    private static final int MAX_ROWS = 300;

    private static final BigDecimal MAX_VOLTS = BigDecimal.valueOf(70);
    /** A rating starts at or below zero. One whose ends are closer than this ratio is a range to work in. */
    private static final BigDecimal MAX_OPERATING_SPREAD = BigDecimal.valueOf(2);

    /** A row that gives volts. */
    private record Row(ParameterEntry entry, Map<Bound, BigDecimal> volts) {
        BigDecimal furthestFromZero() {
            return volts.values().stream()
                    .max(Comparator.comparing(BigDecimal::abs))
                    .orElseThrow();
        }

        boolean looksLikeAnOperatingRange() {
            BigDecimal least = volts.get(Bound.MIN);
            BigDecimal most = volts.get(Bound.MAX);
            return least != null
                    && most != null
                    && least.signum() > 0
                    && least.multiply(MAX_OPERATING_SPREAD).compareTo(most) >= 0;
        }
    }

    private final List<Row> rows;
    private final SpecReadings readings;
    private final DraftNotes notes;
    private final List<Rail> rails = new ArrayList<>();

    private Rails(List<ParameterEntry> entries, SpecReadings readings, DraftNotes notes) {
        this.readings = readings;
        this.notes = notes;
        rows = entries.stream()
                .filter(entry -> entry.statesUnit(Unit.VOLT) && !entry.figures().several() && !entry.says(NO_SUPPLY))
                .filter(entry -> !entry.line().about(Topic.SEQUENCE))
                .map(entry -> new Row(entry, NumericSpecs.inOrder(entry.in(Unit.VOLT, entry.figures()))))
                .filter(row -> !row.volts().isEmpty()
                        && row.furthestFromZero().abs().compareTo(BigDecimal.ONE) >= 0
                        && row.furthestFromZero().abs().compareTo(MAX_VOLTS) <= 0)
                .limit(MAX_ROWS)
                .toList();
    }

    static List<Rail> read(
            List<ParameterEntry> entries, List<Wiring> wirings, SpecReadings readings, DraftNotes notes) {
        Map<String, Contact> supplies = new LinkedHashMap<>();
        wirings.stream()
                .flatMap(wiring -> wiring.contacts().stream())
                .filter(contact -> contact.signal() != null && contact.signal().isRail())
                .forEach(contact -> supplies.putIfAbsent(contact.plainSymbol(), contact));
        var reader = new Rails(entries, readings, notes);
        supplies.values().forEach(reader::add);
        return reader.rails;
    }

    /** A module that makes its own bias voltages may still print them, from the sheet of its glass or its driver. */
    static void doubtThoseOnNoPin(List<Wiring> wirings, SpecReadings readings) {
        Set<RailSpec> onPins = wirings.stream()
                .flatMap(wiring -> wiring.signals().stream())
                .flatMap(signal -> Stream.ofNullable(RailSpec.of(signal)))
                .collect(Collectors.toSet());
        if (!onPins.isEmpty()) {
            BIAS.stream()
                    .filter(rail -> !onPins.contains(rail))
                    .forEach(rail -> readings.doubt(
                            rail.operating(),
                            "No pin carries this supply. If the module makes it itself, leave it out."));
        }
    }

    private void add(Contact pin) {
        List<Row> named = rows.stream().filter(row -> names(row.entry(), pin)).toList();
        Optional<Row> rating =
                named.stream().filter(row -> Ratings.isRating(row.entry())).findFirst();
        List<Row> ranges = named.stream()
                .filter(row -> Ratings.isOperatingSupply(row.entry()))
                .sorted(Comparator.comparingInt(row -> -NumericSpecs.rankOf(row.entry())))
                .toList();
        Optional<RailSpec> spec = Optional.ofNullable(pin.signal()).map(RailSpec::of);
        boolean specIsRead =
                spec.flatMap(rail -> readings.best(rail.operating())).isPresent();
        boolean specHoldsRange = ranges.isEmpty()
                ? specIsRead
                : ranges.stream().anyMatch(row -> isHeldByASpec(row.entry().line()));
        Optional<Row> operating =
                specHoldsRange ? Optional.empty() : ranges.stream().findFirst();
        String doubt = null;
        if (!specHoldsRange && operating.isEmpty()) {
            operating = rating.filter(Row::looksLikeAnOperatingRange);
            doubt = operating.isEmpty() ? null : "The sheet gives this range only among the absolute ratings.";
        }
        Optional<Row> limit = rating.filter(row -> !(specHoldsRange
                && spec.isPresent()
                && spec.get().specs().stream()
                        .anyMatch(held -> isReadAs(held, row.entry().line()))));
        if (operating.isPresent() || limit.isPresent()) {
            add(pin, operating, limit, doubt);
        }
    }

    private void add(Contact pin, Optional<Row> operating, Optional<Row> limit, @Nullable String doubt) {
        Line line = operating.or(() -> limit).orElseThrow().entry().line();
        Map<Bound, BigDecimal> volts = operating.map(Row::volts).orElse(Map.of());
        notes.read("rails[" + rails.size() + "]", line.row(), doubt);
        rails.add(new Rail(
                pin.pin().symbol(),
                volts.get(Bound.MIN),
                volts.get(Bound.TYP),
                volts.get(Bound.MAX),
                limit.map(Row::furthestFromZero).orElse(null),
                line.section().source()));
    }

    private boolean isHeldByASpec(Line line) {
        return Stream.of(RailSpec.values()).anyMatch(rail -> isReadAs(rail.operating(), line));
    }

    private boolean isReadAs(Spec spec, Line line) {
        return readings.best(spec).filter(best -> best.line().equals(line)).isPresent();
    }

    /** A table may say VGH where the pin says VON. The logic supplies have too many names to be taken for one another. */
    private static boolean names(ParameterEntry entry, Contact pin) {
        Optional<Signal> rail = Optional.ofNullable(pin.signal()).filter(signal -> !signal.is(Wire.VDD));
        List<String> words = List.of(LIST_OF_SYMBOLS.split(entry.label(), -1));
        boolean touch = ModulePart.of(entry) == ModulePart.TOUCH;
        return touch == pin.is(Wire.TOUCH_VDD)
                && Stream.concat(entry.symbols().stream(), words.stream())
                        .filter(word -> word.length() > 2)
                        .anyMatch(word -> pin.isNamed(word)
                                || (rail.isPresent() && Signal.named(word).equals(rail)));
    }
}
