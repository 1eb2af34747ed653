package org.panelbase.datasheet.pins;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.panelbase.datasheet.layout.Printed;
import org.panelbase.datasheet.table.Line;
import org.panelbase.datasheet.table.Topic;
import org.panelbase.pinout.Connector;
import org.panelbase.pinout.Pin;
import org.panelbase.pinout.PinFunction;
import org.panelbase.pinout.PinKind;
import org.panelbase.pinout.Signal;
import org.panelbase.pinout.Signals;
import org.panelbase.pinout.Wire;
import org.panelbase.text.wording.Phrases;

/** One connector's table, with each pin's meaning worked out. */
public final class PrintedPinTable {
    private static final Pattern LOGIC_VOLTS = Phrases.named("pin-kinds.logic-volts");

    private static final int MAX_SIDE_CONNECTOR_PINS = 20;

    private final PinTableBuilder run;
    private final String bus;
    private final List<PrintedPin> printed;
    private final Connector connector;

    /** The bus is the one that the sheet speaks of, or empty. It settles pairs such as D0+, which any bus may have. */
    PrintedPinTable(PinTableBuilder run, String bus) {
        printed = new ArrayList<>(run.pins());
        this.run = run;
        this.bus = bus;
        Connector signal = connector(Connector.Role.SIGNAL);
        Connector.Role role = roleOf(signal);
        Connector read = role == Connector.Role.SIGNAL ? signal : connector(role);
        Set<Integer> disputed = Signals.disagreements(read).stream()
                .map(Signals.Disagreement::pin)
                .collect(Collectors.toSet());
        boolean bareLeds = signalsOf(read).stream().anyMatch(Signal::isCathode);
        List<Pin> pins = new ArrayList<>(read.pins());
        for (int index = 0; index < pins.size(); index++) {
            Pin pin = pins.get(index);
            if (printed.get(index).isCapacitorEnd()) {
                pins.set(index, printed.get(index).pin().withMeaning(PinKind.OTHER_POWER, null));
            } else if (printed.get(index).isOpenOrUsed()) {
                printed.set(
                        index,
                        printed.get(index)
                                .doubting("It is unconnected, or has the use in brackets, depending on the module."));
            } else if (pin.kind() == null && !disputed.contains(pin.number())) {
                pins.set(index, pin.withMeaning(PinKinds.of(printed.get(index), role, bareLeds), null));
            }
        }
        if (role == Connector.Role.SIGNAL && isComplete()) {
            findLogicSupply(pins);
        }
        connector = read.withPins(pins);
    }

    public List<Signal> signals() {
        return signalsOf(connector);
    }

    public List<Line> rows() {
        return printed.stream().map(PrintedPin::line).toList();
    }

    public Line start() {
        return printed.get(0).line();
    }

    public Optional<Line> lineOf(PinKind kind) {
        return IntStream.range(0, printed.size())
                .filter(index -> connector.pins().get(index).kind() == kind)
                .mapToObj(index -> printed.get(index).line())
                .findFirst();
    }

    /** Whether a symbol that looks like one line of a pair was not understood, so that the lanes cannot be counted. */
    public boolean hasUnknownPairs() {
        return connector.pins().stream()
                        .filter(pin -> pin.signal() == null && pin.symbol().matches(".*(?:\\d_?[-+PN]|[PN]\\d)"))
                        .count()
                > 1;
    }

    public boolean has(Wire wire) {
        return signals().stream().anyMatch(signal -> signal.is(wire));
    }

    public boolean isComplete() {
        return printed.size() == printed.get(printed.size() - 1).number();
    }

    public Connector connector() {
        return connector;
    }

    List<PrintedPin> printed() {
        return printed;
    }

    int firstLine() {
        return run.firstLine();
    }

    int lastLine() {
        return run.lastLine();
    }

    long videoPins() {
        return signals().stream()
                .filter(signal -> signal.function() == PinFunction.VIDEO)
                .count();
    }

    /** A drawing lists bare symbols. The chapter on the interface describes them. */
    boolean isDescribed() {
        return printed.stream().filter(pin -> !pin.description().isEmpty()).count() * 2 > printed.size();
    }

    PrintedPinTable completedFrom(PrintedPinTable copy) {
        run.completeFrom(copy.printed);
        return new PrintedPinTable(run, bus);
    }

    private Connector connector(Connector.Role role) {
        List<Pin> pins = new ArrayList<>(printed.stream()
                .map(row -> row.isCapacitorEnd() ? Pin.printed(row.number(), "NC", null) : row.pin())
                .toList());
        if (printed.stream()
                .noneMatch(pin -> BusNames.namesASerialBus(Printed.words(pin.symbol() + " " + pin.description())))) {
            // The symbol grammar takes the bus from the pins' descriptions, so add a dummy pin that names it.
            pins.add(Pin.printed(0, "NC", bus));
        }
        Connector read = Signals.normalise(new Connector(
                role, null, null, null, null, null, null, start().section().source(), pins));
        return read.withPins(read.pins().subList(0, printed.size()));
    }

    /** Some notebook sheets call their only supply AVDD, which elsewhere is an analogue rail of 10 V or so. */
    private void findLogicSupply(List<Pin> pins) {
        if (pins.stream().anyMatch(pin -> pin.kind() == PinKind.LOGIC_POWER)) {
            return;
        }
        for (int index = 0; index < pins.size(); index++) {
            PrintedPin row = printed.get(index);
            if (Wire.AVDD.name().equals(pins.get(index).signal())
                    && LOGIC_VOLTS.matcher(Printed.words(row.description())).find()) {
                pins.set(index, pins.get(index).withMeaning(PinKind.LOGIC_POWER, Wire.VDD.name()));
                printed.set(index, row.doubting("It is named like an analogue supply, but the logic has no other."));
            }
        }
    }

    /** A small SPI module has no video pins, and its one connector feeds the LEDs too. */
    private Connector.Role roleOf(Connector read) {
        Set<PinFunction> functions =
                signalsOf(read).stream().map(Signal::function).collect(Collectors.toSet());
        boolean commanded = !start().about(Topic.TOUCH)
                && signalsOf(read).stream()
                        .anyMatch(signal -> signal.is(Wire.DC) || signal.is(Wire.CS) || signal.is(Wire.WR));
        boolean feedsLogicAndMore = functions.contains(PinFunction.LOGIC_SUPPLY)
                && (printed.size() > MAX_SIDE_CONNECTOR_PINS || functions.contains(PinFunction.LED_STRING))
                && !start().about(Topic.BACKLIGHT);
        if (functions.contains(PinFunction.VIDEO) || commanded || feedsLogicAndMore) {
            return Connector.Role.SIGNAL;
        }
        if (start().about(Topic.TOUCH) || functions.contains(PinFunction.TOUCH)) {
            return Connector.Role.TOUCH;
        }
        boolean lights = !Collections.disjoint(
                functions, Set.of(PinFunction.LED_STRING, PinFunction.BACKLIGHT_SUPPLY, PinFunction.BACKLIGHT_CONTROL));
        if (start().about(Topic.BACKLIGHT) || lights) {
            return Connector.Role.BACKLIGHT;
        }
        boolean onlyFeeds = functions.contains(PinFunction.LOGIC_SUPPLY)
                && read.pins().stream().allMatch(pin -> pin.kind() != null && pin.kind() != PinKind.SIGNAL);
        return onlyFeeds ? Connector.Role.POWER : Connector.Role.OTHER;
    }

    private static List<Signal> signalsOf(Connector connector) {
        return connector.pins().stream()
                .flatMap(pin -> Optional.ofNullable(pin.signal()).flatMap(Signal::named).stream())
                .toList();
    }
}
