package org.panelbase.app.replacement;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.inject.Singleton;
import jakarta.persistence.Table;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import org.panelbase.app.catalog.PanelIndex;
import org.panelbase.compat.Side;
import org.panelbase.compat.rules.Replacement;
import org.panelbase.compat.rules.Threshold;
import org.panelbase.panel.Lifecycle;
import org.panelbase.panel.Panel;
import org.panelbase.pinout.Bus;
import org.panelbase.pinout.Wiring;
import org.panelbase.platform.database.Batch;

/** Keeps one row for each panel, with what a search for substitutes narrows and orders by. */
@Singleton
final class FitIndex implements PanelIndex {
    private static final String INSERT = "insert into panel_fit"
            + " (id, wiring, pins, bus, size, pixels, active_width, width, height, discontinued, demands)"
            + " values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)";

    /** Equal for sides that the connector and pin rules cannot tell apart. */
    static long wiringOf(Side side) {
        return hash(side.wirings().stream().map(Wiring::essence).collect(Collectors.joining("\n")));
    }

    static long hash(String text) {
        UUID hash = UUID.nameUUIDFromBytes(text.getBytes(UTF_8));
        return hash.getMostSignificantBits() ^ hash.getLeastSignificantBits();
    }

    static int pinsOf(Side side) {
        return side.wirings().isEmpty() ? 0 : side.wirings().get(0).firmCount();
    }

    /** Empty if it is not known. */
    static String busOf(Side side) {
        Bus bus = side.bus();
        return bus == null ? "" : bus.name();
    }

    @Override
    public List<Table> tables() {
        return List.of(new Table("panel_fit", "id"));
    }

    @Override
    public List<Batch> rowsOf(List<Panel> panels) {
        return List.of(Batch.of(INSERT, panels, FitIndex::row));
    }

    private static Object[] row(Panel panel) {
        Side side = Side.of(panel);
        PanelFormat shape = PanelFormat.of(panel);
        return new Object[] {
            panel.id(),
            wiringOf(side),
            pinsOf(side),
            busOf(side),
            shape.size(),
            shape.pixels(),
            shape.activeWidth(),
            shape.width(),
            shape.height(),
            panel.lifecycle() == Lifecycle.DISCONTINUED,
            demands(side)
        };
    }

    /** An unknown demand must cross nothing, and PostgreSQL takes NaN to be greater than every number. */
    private static float[] demands(Side side) {
        List<Threshold> thresholds = Replacement.thresholds();
        float[] demands = new float[thresholds.size()];
        for (int slot = 0; slot < demands.length; slot++) {
            double demand = thresholds.get(slot).demand().applyAsDouble(side);
            demands[slot] = Double.isNaN(demand) ? Float.NEGATIVE_INFINITY : (float) demand;
        }
        return demands;
    }
}
