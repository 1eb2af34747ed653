package org.panelbase.pinout;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A video interface, as the pins show it. */
public enum Bus {
    EDP("eDP"),
    LVDS("LVDS"),
    DSI("MIPI-DSI"),
    VBO("V-by-One"),
    RGB("RGB");

    private final String label;

    Bus(String label) {
        this.label = label;
    }

    /** The bus that an {@code interface.type} names. */
    public static Optional<Bus> labelled(@Nullable String label) {
        return Arrays.stream(values())
                .filter(bus -> bus.label.equalsIgnoreCase(label))
                .findFirst();
    }

    /** Its value of {@code interface.type}. */
    public String label() {
        return label;
    }

    /** Whether it sends its clock on a pair of its own, one for each channel. */
    boolean clocked() {
        return this == LVDS || this == DSI;
    }
}
