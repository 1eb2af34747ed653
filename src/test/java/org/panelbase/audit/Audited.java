package org.panelbase.audit;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.panelbase.panel.Panel;
import org.panelbase.panel.PanelBuilder;
import org.panelbase.pinout.Connector;
import org.panelbase.pinout.Pin;
import org.panelbase.pinout.Signals;
import org.panelbase.spec.Spec;
import org.panelbase.spec.SpecValue;

/** Small panels for the checks. */
final class Audited {
    private Audited() {}

    static PanelBuilder panel() {
        return Panel.builder("Example", "B133HAN04.4");
    }

    /** "3 3.3 3.6" is min, typ and max, with a dash for an absent one; a lone figure is typ. */
    static SpecValue value(Spec spec, String figures) {
        if (!spec.numeric()) {
            return SpecValue.ofText(figures);
        }
        List<BigDecimal> bounds = Arrays.stream(figures.split(" ", -1))
                .map(figure -> figure.equals("-") ? null : new BigDecimal(figure))
                .toList();
        return bounds.size() == 1
                ? SpecValue.typical(bounds.get(0), spec.unit())
                : SpecValue.of(bounds.get(0), bounds.get(1), bounds.get(2), spec.unit());
    }

    /** From "LOGIC_VOLTAGE=3 3.3 3.6; LANES=2". */
    static PanelBuilder with(String specs) {
        PanelBuilder panel = panel();
        for (String entry : specs.split("; ", -1)) {
            Spec spec = Spec.valueOf(entry.substring(0, entry.indexOf('=')));
            panel.spec(spec, value(spec, entry.substring(entry.indexOf('=') + 1)));
        }
        return panel;
    }

    static List<Connector> table(@Nullable Integer pinCount, Pin... pins) {
        return List.of(Signals.normalise(
                new Connector(Connector.Role.SIGNAL, null, null, null, null, pinCount, null, null, List.of(pins))));
    }

    static List<Connector> symbols(String... symbols) {
        return table(
                null,
                IntStream.range(0, symbols.length)
                        .mapToObj(row -> Pin.printed(row + 1, symbols[row], null))
                        .toArray(Pin[]::new));
    }

    static List<String> codes(PanelBuilder panel) {
        return Audit.of(panel.build()).stream()
                .map(AuditFinding::code)
                .distinct()
                .toList();
    }
}
