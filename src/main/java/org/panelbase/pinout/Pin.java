package org.panelbase.pinout;

import org.jspecify.annotations.Nullable;
import org.panelbase.spec.Evidence;

/**
 * One contact of a connector.
 *
 * @param symbol as printed
 * @param kind null where neither the datasheet nor the symbol tells
 * @param signal the normalised name that pins are compared by; null where the symbol is not recognised
 * @param description the datasheet's words on the pin's function
 * @param note the editor's remark, such as how a misprint was resolved
 */
public record Pin(
        int number,
        String symbol,
        @Nullable PinKind kind,
        @Nullable String signal,
        @Nullable String description,
        @Nullable String note,
        @Nullable Evidence evidence) {

    public static Pin printed(int number, String symbol, @Nullable String description) {
        return new Pin(number, symbol, null, null, description, null, null);
    }

    public Pin withMeaning(@Nullable PinKind kind, @Nullable String signal) {
        return new Pin(number, symbol, kind, signal, description, note, evidence);
    }
}
