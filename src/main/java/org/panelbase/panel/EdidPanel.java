package org.panelbase.panel;

import java.math.BigDecimal;
import org.panelbase.edid.BuiltIn;
import org.panelbase.edid.DetailedTiming;
import org.panelbase.edid.DetailedTiming.Axis;
import org.panelbase.edid.Edid;
import org.panelbase.edid.EdidIdentity;
import org.panelbase.edid.EdidSummary;
import org.panelbase.edid.ImageSize;
import org.panelbase.edid.Primaries;
import org.panelbase.spec.Decimals;
import org.panelbase.spec.Maker;
import org.panelbase.spec.Spec;
import org.panelbase.spec.SpecValue;

/** Starts a panel record from an EDID alone. An EDID has no pinout or supply voltages, so those stay absent. */
public final class EdidPanel {
    private static final String SOURCE = "EDID";
    private static final int COLOUR_PLACES = 3;

    private final PanelBuilder panel;

    private EdidPanel(PanelBuilder panel) {
        this.panel = panel;
    }

    public static Panel of(Edid edid) {
        EdidIdentity identity = edid.identity();
        EdidSummary summary = edid.summary();
        String maker =
                Maker.withEdidCode(identity.manufacturer()).map(Maker::name).orElse(identity.manufacturer());
        var start = new EdidPanel(Panel.builder(maker, identity.model().orElse(identity.productId())));
        summary.fastestTiming().ifPresent(start::addTiming);
        ImageSize size = summary.size();
        if (size != null) {
            start.add(Spec.ACTIVE_WIDTH, size.widthMm());
            start.add(Spec.ACTIVE_HEIGHT, size.heightMm());
        }
        if (summary.bitsPerColor() != null) {
            start.add(Spec.COLOR_DEPTH, summary.bitsPerColor());
        }
        // DisplayPort inside a device is eDP. EDID has no code for LVDS, and plain "digital" may be anything.
        if (summary.input().equals("DisplayPort") && BuiltIn.isLikely(edid)) {
            start.panel.spec(Spec.INTERFACE_TYPE, SpecValue.ofText("eDP").withSource(SOURCE, null));
        }
        Primaries colours = summary.chromaticity();
        start.addColour(Spec.RED_X, Spec.RED_Y, colours.red());
        start.addColour(Spec.GREEN_X, Spec.GREEN_Y, colours.green());
        start.addColour(Spec.BLUE_X, Spec.BLUE_Y, colours.blue());
        start.addColour(Spec.WHITE_X, Spec.WHITE_Y, colours.white());
        return start.panel.edid(edid.hex()).build();
    }

    private void addTiming(DetailedTiming timing) {
        add(Spec.PIXELS_HORIZONTAL, timing.hActive());
        add(Spec.PIXELS_VERTICAL, timing.vActive());
        add(Spec.FRAME_RATE, Decimals.rounded(timing.refreshHz(), 0));
        add(Spec.PIXEL_CLOCK, timing.pixelClockMhz());
        addAxis(timing.horizontal(), Spec.H_ACTIVE, Spec.H_BLANKING, Spec.H_TOTAL);
        addAxis(timing.vertical(), Spec.V_ACTIVE, Spec.V_BLANKING, Spec.V_TOTAL);
    }

    private void addAxis(Axis axis, Spec active, Spec blanking, Spec total) {
        add(active, axis.active());
        add(blanking, axis.blanking());
        add(total, axis.total());
    }

    private void addColour(Spec x, Spec y, Primaries.Xy point) {
        if (point.stated()) {
            add(x, Decimals.rounded(point.x(), COLOUR_PLACES));
            add(y, Decimals.rounded(point.y(), COLOUR_PLACES));
        }
    }

    private void add(Spec spec, int value) {
        add(spec, BigDecimal.valueOf(value));
    }

    private void add(Spec spec, BigDecimal value) {
        panel.spec(spec, SpecValue.typical(value, spec.unit()).withSource(SOURCE, null));
    }
}
