package org.panelbase.pinout;

import org.panelbase.text.Coded;

/** What a pin is for, as drawings colour it. */
public enum PinFunction implements Coded {
    GROUND("Ground", PinKind.GROUND),
    LOGIC_SUPPLY("Logic supply", PinKind.LOGIC_POWER),
    BACKLIGHT_SUPPLY("Backlight supply", PinKind.BACKLIGHT_POWER),
    LED_STRING("LED string", PinKind.LED_STRING),
    OTHER_SUPPLY("Other supply", PinKind.OTHER_POWER),
    VIDEO("Video", PinKind.SIGNAL),
    SIDEBAND("AUX, HPD, EDID", PinKind.SIGNAL),
    BACKLIGHT_CONTROL("Backlight control", PinKind.SIGNAL),
    CONTROL("Other control", PinKind.SIGNAL),
    TOUCH("Touch", PinKind.SIGNAL),
    OPEN("Not connected", PinKind.NC),
    UNRECOGNISED("Not recognised", PinKind.SIGNAL);

    private final String label;
    private final PinKind kind;

    PinFunction(String label, PinKind kind) {
        this.label = label;
        this.kind = kind;
    }

    public String label() {
        return label;
    }

    PinKind kind() {
        return kind;
    }
}
