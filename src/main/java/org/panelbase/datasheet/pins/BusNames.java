package org.panelbase.datasheet.pins;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.panelbase.datasheet.table.Datasheet;
import org.panelbase.datasheet.table.Line;
import org.panelbase.pinout.Bus;
import org.panelbase.text.wording.Phrases;

/** What sheets call the video interfaces. Words are in lower case. */
public final class BusNames {
    private static final Map<Bus, Pattern> NAMES = new EnumMap<>(Map.of(
            Bus.EDP, Phrases.named("pin-tables.edp"),
            Bus.LVDS, Phrases.named("pin-tables.lvds"),
            Bus.DSI, Phrases.named("pin-tables.dsi"),
            Bus.VBO, Phrases.named("pin-tables.v-by-one"),
            Bus.RGB, Phrases.named("pin-tables.rgb")));

    private BusNames() {}

    public static boolean names(Bus bus, String words) {
        return Objects.requireNonNull(NAMES.get(bus)).matcher(words).find();
    }

    public static List<Line> mentions(Bus bus, Datasheet sheet) {
        return sheet.lines().stream()
                .filter(line -> !line.section().isAside() && names(bus, line.words()))
                .toList();
    }

    public static Optional<Bus> mostNamed(Datasheet sheet) {
        return NAMES.keySet().stream()
                .map(bus -> Map.entry(bus, mentions(bus, sheet).size()))
                .filter(count -> count.getValue() > 0)
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }

    static boolean namesASerialBus(String words) {
        return NAMES.keySet().stream().anyMatch(bus -> bus != Bus.RGB && names(bus, words));
    }
}
