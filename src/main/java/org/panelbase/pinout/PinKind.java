package org.panelbase.pinout;

import org.panelbase.text.Coded;

/** What a pin is electrically. */
public enum PinKind implements Coded {
    GROUND,
    LOGIC_POWER,
    /** The supply of an LED driver on the panel. */
    BACKLIGHT_POWER,
    /** An anode or cathode of bare LEDs. */
    LED_STRING,
    OTHER_POWER,
    SIGNAL,
    NC;

    public boolean isPower() {
        return this != GROUND && this != SIGNAL && this != NC;
    }
}
