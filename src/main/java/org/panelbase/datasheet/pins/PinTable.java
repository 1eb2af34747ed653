package org.panelbase.datasheet.pins;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.panelbase.datasheet.table.Line;
import org.panelbase.datasheet.table.Topic;
import org.panelbase.pinout.Connector;
import org.panelbase.pinout.Pin;
import org.panelbase.pinout.PinFunction;
import org.panelbase.pinout.PinKind;
import org.panelbase.pinout.Signal;
import org.panelbase.pinout.Signals;

/** One connector's table, with each pin's meaning worked out. */
public final class PinTable {
    private static final Pattern SUPPLY = Pattern.compile("(?i)power|supply|voltage|\\d ?v\\b");
    private static final Pattern CONTROL = Pattern.compile(
            "(?i)signal|select|enable|control|input pin|output pin|data|clock|reset|mode|pwm|sync|detect");
    private static final Pattern LOGIC = Pattern.compile("(?i)logic|digital|\\bi/?o\\b");
    private static final Pattern UNCLEAR = Pattern.compile("(?i)ground|gnd|open|connect|\\bled|back ?light");

    private final List<PrintedPin> printed;
    private final Connector connector;
    private final int firstLine;
    private final int lastLine;

    PinTable(PinRun run) {
        printed = run.pins();
        firstLine = run.firstLine();
        lastLine = run.lastLine();
        Connector signal = connector(Connector.Role.SIGNAL);
        Connector.Role role = roleOf(signal);
        Connector read = role == Connector.Role.SIGNAL ? signal : connector(role);
        Set<Integer> disputed = Signals.disagreements(read).stream()
                .map(Signals.Disagreement::pin)
                .collect(Collectors.toSet());
        connector = read.withPins(read.pins().stream()
                .map(pin -> disputed.contains(pin.number()) ? pin : withKindByDescription(pin))
                .toList());
    }

    public List<Signal> signals() {
        return signalsOf(connector);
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

    public boolean isComplete() {
        return printed.size() == printed.get(printed.size() - 1).number();
    }

    Connector connector() {
        return connector;
    }

    List<PrintedPin> printed() {
        return printed;
    }

    int firstLine() {
        return firstLine;
    }

    int lastLine() {
        return lastLine;
    }

    long videoPins() {
        return signals().stream()
                .filter(signal -> signal.function() == PinFunction.VIDEO)
                .count();
    }

    private Connector connector(Connector.Role role) {
        List<Pin> pins = printed.stream().map(PrintedPin::pin).toList();
        return Signals.normalise(new Connector(
                role, null, null, null, null, null, null, start().section().source(), pins));
    }

    private Connector.Role roleOf(Connector read) {
        Set<PinFunction> functions =
                signalsOf(read).stream().map(Signal::function).collect(Collectors.toSet());
        if (functions.contains(PinFunction.VIDEO)) {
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
        return Connector.Role.OTHER;
    }

    private static List<Signal> signalsOf(Connector connector) {
        return connector.pins().stream()
                .flatMap(pin -> Optional.ofNullable(pin.signal()).flatMap(Signal::named).stream())
                .toList();
    }

    /** An unknown symbol keeps an unknown signal, but its description may still say whether it is a supply. */
    private static Pin withKindByDescription(Pin pin) {
        String description = pin.description();
        if (pin.kind() != null || description == null) {
            return pin;
        }
        if (CONTROL.matcher(description).find()) {
            return pin.withMeaning(PinKind.SIGNAL, null);
        }
        if (UNCLEAR.matcher(description).find()) {
            return pin;
        }
        if (SUPPLY.matcher(description).find()) {
            return pin.withMeaning(LOGIC.matcher(description).find() ? PinKind.LOGIC_POWER : PinKind.OTHER_POWER, null);
        }
        return pin.withMeaning(PinKind.SIGNAL, null);
    }
}
