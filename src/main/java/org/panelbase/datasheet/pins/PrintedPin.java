package org.panelbase.datasheet.pins;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.panelbase.datasheet.draft.DraftNotes;
import org.panelbase.datasheet.layout.Printed;
import org.panelbase.datasheet.table.Line;
import org.panelbase.pinout.Need;
import org.panelbase.pinout.Pin;
import org.panelbase.pinout.Signals;
import org.panelbase.text.wording.Phrases;

/**
 * A pin as its row gives it.
 *
 * @param direction its I/O column in lower case; empty if there is none
 */
record PrintedPin(
        int number,
        String symbol,
        String description,
        String direction,
        Line line,
        @Nullable String doubt) {
    private static final Pattern CAPACITOR = Phrases.named("pin-kinds.capacitor");
    private static final Pattern OPEN_WITH_A_USE = Phrases.named("pin-tables.open-with-a-use");

    PrintedPin doubting(String why) {
        return new PrintedPin(number, symbol, description, direction, line, why);
    }

    Pin pin() {
        return new Pin(
                number,
                symbol,
                null,
                null,
                description.isEmpty() ? null : description,
                null,
                DraftNotes.evidence(line.row()));
    }

    /** Whether the symbol gives the pin two uses, as "NC (XR)" does for modules without and with a touch panel. */
    boolean isOpenOrUsed() {
        Matcher both = OPEN_WITH_A_USE.matcher(symbol);
        return both.matches()
                && Signals.spelt(both.group(1))
                        .filter(use -> use.need() != Need.OPTIONAL)
                        .isPresent();
    }

    /** A charge pump's C1P and C1M are spelt like a differential pair, but are not one. */
    boolean isCapacitorEnd() {
        return symbol.matches("C\\w{0,3}[-+PMN]")
                && CAPACITOR.matcher(Printed.words(description)).find();
    }
}
