package org.panelbase.pinout.diff;

import org.jspecify.annotations.Nullable;
import org.panelbase.pinout.Contact;

/**
 * Two pins that meet. Either is null where its connector has no such pin, or its table does not list it.
 *
 * @param number on the system's side
 */
public record PinPair(
        int number, @Nullable Contact from, @Nullable Contact to, PinOutcome outcome) {
    public PinStatus status() {
        return outcome.status();
    }
}
