package org.panelbase.compat.rules;

import org.panelbase.compat.Side;
import org.panelbase.spec.Spec;

/** What a panel draws, or a host has to give. Datasheets state a current or a power; NaN if they state neither. */
final class Loads {
    private static final double MILLI = 1000;

    private Loads() {}

    static double logicMilliamperes(Side side) {
        double stated = highest(side, Spec.LOGIC_CURRENT);
        return Double.isNaN(stated)
                ? finite(MILLI * highest(side, Spec.LOGIC_POWER) / volts(side, Spec.LOGIC_VOLTAGE))
                : stated;
    }

    static double backlightWatts(Side side) {
        double stated = highest(side, Spec.BACKLIGHT_POWER);
        double fromCurrent = highest(side, Spec.BACKLIGHT_CURRENT) * volts(side, Spec.BACKLIGHT_VOLTAGE) / MILLI;
        return Double.isNaN(stated) || (side.isHost() && fromCurrent < stated) ? fromCurrent : stated;
    }

    /** A host's current gives least power when its rail is lowest. */
    private static double volts(Side side, Spec rail) {
        return Span.number(
                side.isHost() ? side.spec(rail).lowest() : side.spec(rail).nominal());
    }

    private static double highest(Side side, Spec spec) {
        return Span.number(side.spec(spec).highest());
    }

    private static double finite(double quotient) {
        return Double.isFinite(quotient) ? quotient : Double.NaN;
    }
}
