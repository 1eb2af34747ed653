package org.panelbase.spec;

import org.panelbase.text.Coded;

/** The sections that specs are shown in, in order. A spec's key starts with its group's code. */
public enum Group implements Coded {
    GENERAL("General"),
    INTERFACE("Interface"),
    MECHANICAL("Mechanical"),
    OPTICAL("Optical"),
    ELECTRICAL("Electrical"),
    SIGNAL("Signal levels"),
    BACKLIGHT("Backlight"),
    TIMING("Timing"),
    ENVIRONMENT("Environment"),
    ABSOLUTE("Absolute maximum ratings"),
    RELIABILITY("Reliability"),
    DERIVED("Derived figures");

    private final String label;

    Group(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
