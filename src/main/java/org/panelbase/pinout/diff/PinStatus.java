package org.panelbase.pinout.diff;

import org.panelbase.text.Coded;

public enum PinStatus implements Coded {
    SAME("Same"),
    HARMLESS("Harmless"),
    /** Different, or not known to be the same. */
    MISMATCH("Mismatch"),
    HAZARD("Hazard");

    private final String label;

    PinStatus(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
