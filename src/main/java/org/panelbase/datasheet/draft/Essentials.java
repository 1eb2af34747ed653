package org.panelbase.datasheet.draft;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.panelbase.compat.Answer;
import org.panelbase.compat.MissingFact;
import org.panelbase.compat.rules.Replacement;
import org.panelbase.panel.Panel;
import org.panelbase.pinout.Connector;
import org.panelbase.pinout.PinKind;
import org.panelbase.pinout.Plug;
import org.panelbase.pinout.Wiring;
import org.panelbase.spec.Spec;

/** The facts without which a record can be neither found nor judged as a replacement. */
public final class Essentials {
    private static final List<Spec> OF_EVERY_PANEL = List.of(
            Spec.PIXELS_HORIZONTAL,
            Spec.PIXELS_VERTICAL,
            Spec.ACTIVE_WIDTH,
            Spec.ACTIVE_HEIGHT,
            Spec.INTERFACE_TYPE,
            Spec.OUTLINE_WIDTH,
            Spec.OUTLINE_HEIGHT,
            Spec.THICKNESS,
            Spec.LOGIC_VOLTAGE,
            Spec.PIXEL_CLOCK);

    private Essentials() {}

    /** Their paths, as {@link Field} writes them. */
    public static List<String> missingFrom(Panel panel) {
        var paths = new LinkedHashSet<String>();
        if (panel.manufacturer().isBlank()) {
            paths.add("manufacturer");
        }
        if (panel.model().isBlank()) {
            paths.add("model");
        }
        Stream.of(OF_EVERY_PANEL, ofLink(panel))
                .flatMap(List::stream)
                .filter(spec -> !panel.specs().containsKey(spec))
                .forEach(spec -> paths.add(Field.pathOf(spec)));
        paths.addAll(neededByTheRules(panel));
        ofTheCableEnd(panel).ifPresent(name -> paths.add("connectors[0]." + name));
        return List.copyOf(paths);
    }

    /**
     * What keeps the panel from being judged even against itself, and an LED voltage, which only a twin can do without. A
     * pin in doubt is marked where it is read.
     */
    private static List<String> neededByTheRules(Panel panel) {
        return Replacement.check(panel, panel).findings().stream()
                .flatMap(finding -> finding.missing().stream()
                        .map(MissingFact::field)
                        .filter(path -> finding.answer() == Answer.UNKNOWN || path.equals(Spec.LED_VOLTAGE.path())))
                .filter(path -> !path.contains(".pins["))
                .toList();
    }

    /** A plug is fixed by a part number and a flat cable by its pitch. Small panels, with bare LEDs, may have either. */
    private static Optional<String> ofTheCableEnd(Panel panel) {
        Optional<Connector> main = panel.mainConnector();
        if (main.isEmpty()) {
            return Optional.empty();
        }
        Connector connector = main.get();
        if (connector.part() != null || connector.mate() != null) {
            return Optional.empty();
        }
        Plug plug = Wiring.of(connector).plug();
        if (plug.isFlat()) {
            return plug.pitchMm() == null ? Optional.of("pitchMm") : Optional.empty();
        }
        boolean bareLeds = connector.pins().stream().anyMatch(pin -> pin.kind() == PinKind.LED_STRING);
        return Optional.of(plug.form() == null && bareLeds ? "form" : "part");
    }

    private static List<Spec> ofLink(Panel panel) {
        return switch (String.valueOf(panel.spec(Spec.INTERFACE_TYPE).text())) {
            case "LVDS" ->
                hasOneMapping(panel)
                        ? List.of(Spec.CHANNELS)
                        : List.of(Spec.CHANNELS, Spec.LVDS_MAPPING, Spec.COLOR_DEPTH);
            case "eDP", "MIPI-DSI", "V-by-One" -> List.of(Spec.LANES);
            default -> List.of();
        };
    }

    /** VESA and JEIDA differ only above 6 bits. */
    private static boolean hasOneMapping(Panel panel) {
        return panel.figure(Spec.COLOR_DEPTH).filter(bits -> bits <= 6).isPresent();
    }
}
