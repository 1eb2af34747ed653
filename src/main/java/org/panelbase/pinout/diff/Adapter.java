package org.panelbase.pinout.diff;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.panelbase.pinout.Contact;
import org.panelbase.pinout.Need;
import org.panelbase.pinout.Signal;
import org.panelbase.pinout.Wire;
import org.panelbase.pinout.Wiring;

/** The wiring of a cable that brings each of a panel's signals to the system's pins for it. */
public record Adapter(List<Connection> connections) {

    /** Pins to join. If one list is empty, the pins of the other stay open. */
    public record Connection(String signal, List<Integer> fromPins, List<Integer> toPins) {
        public boolean isOpen() {
            return fromPins.isEmpty() || toPins.isEmpty();
        }
    }

    /** Empty unless both tables are certain, and the system offers all that the panel needs for a picture. */
    public static Optional<Adapter> between(Wiring from, Wiring to) {
        boolean certain = from.isCertain() && to.isCertain() && !from.hasSplitLogicRail() && !to.hasSplitLogicRail();
        if (!certain
                || !to.signals().stream()
                        .allMatch(signal -> signal.need() != Need.ESSENTIAL
                                || from.signals().contains(signal))) {
            return Optional.empty();
        }
        return Optional.of(new Adapter(Stream.concat(from.signals().stream(), to.signals().stream())
                .distinct()
                .filter(signal -> !signal.is(Wire.NC))
                .map(signal -> new Connection(signal.name(), numbers(from, signal), numbers(to, signal)))
                .toList()));
    }

    private static List<Integer> numbers(Wiring wiring, Signal signal) {
        return wiring.carrying(signal).stream().map(Contact::number).toList();
    }
}
