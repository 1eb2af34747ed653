package org.panelbase.benchmark;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.panelbase.panel.Panel;
import org.panelbase.pinout.Connector;
import org.panelbase.pinout.Pin;
import org.panelbase.pinout.PinKind;

/**
 * Varies a real panel's main connector in the ways that real sheets of one family differ: in what the spare pins are
 * used for, in the place of two pins, in the plug, and in the end that the pins are counted from.
 */
final class SyntheticConnectors {
    private static final int VARIANTS = 150;
    private static final List<Pin> SPARE_USES = List.of(
            Pin.printed(0, "NC", "No connection"),
            Pin.printed(0, "Reserved", "For the maker's tests, keep open"),
            Pin.printed(0, "BIST", "Panel self test"),
            Pin.printed(0, "GND", "Ground"),
            Pin.printed(0, "CABC_EN", "Content-adaptive backlight"),
            Pin.printed(0, "ID0", "Identifies the supplier"));

    private SyntheticConnectors() {}

    /** The first variants are the common ones, and the very first is the real connector. */
    static List<Connector> draw(Panel real, SplittableRandom random) {
        int variant = (int) (Math.pow(random.nextDouble(), 3) * VARIANTS);
        var connectors = new ArrayList<>(real.connectors());
        if (variant > 0) {
            connectors.set(
                    0,
                    varied(
                            connectors.get(0),
                            new SplittableRandom(31L * real.id().hashCode() + variant)));
        }
        return connectors;
    }

    private static Connector varied(Connector main, SplittableRandom random) {
        var pins = new ArrayList<>(main.pins());
        List<Integer> spare = IntStream.range(0, pins.size())
                .filter(row -> pins.get(row).kind() == PinKind.NC)
                .boxed()
                .toList();
        for (int change = 0; change < Math.min(3, spare.size()); change++) {
            int row = spare.get(random.nextInt(spare.size()));
            pins.set(row, at(pins.get(row).number(), SPARE_USES.get(random.nextInt(SPARE_USES.size()))));
        }
        if (spare.size() < 2 || random.nextInt(4) == 0) {
            int row = random.nextInt(pins.size() - 1);
            Pin first = pins.get(row);
            pins.set(row, at(first.number(), pins.get(row + 1)));
            pins.set(row + 1, at(pins.get(row + 1).number(), first));
        }
        int odd = random.nextInt(20);
        if (odd == 0) {
            pins.replaceAll(pin -> at(main.positions() + 1 - pin.number(), pin));
        }
        return odd < 18
                ? main.withPins(pins)
                : new Connector(
                        main.role(),
                        "I-PEX",
                        "20682",
                        "20679",
                        new BigDecimal("0.4"),
                        main.pinCount(),
                        null,
                        null,
                        pins);
    }

    private static Pin at(int number, Pin pin) {
        return new Pin(number, pin.symbol(), pin.kind(), pin.signal(), pin.description(), pin.note(), null);
    }
}
