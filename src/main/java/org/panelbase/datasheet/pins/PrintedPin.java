package org.panelbase.datasheet.pins;

import org.jspecify.annotations.Nullable;
import org.panelbase.datasheet.draft.Notes;
import org.panelbase.datasheet.table.Line;
import org.panelbase.pinout.Pin;

/** A pin as its row gives it. */
record PrintedPin(
        int number,
        String symbol,
        String description,
        Line line,
        @Nullable String doubt) {
    PrintedPin doubting(String why) {
        return new PrintedPin(number, symbol, description, line, why);
    }

    Pin pin() {
        return new Pin(
                number,
                symbol,
                null,
                null,
                description.isEmpty() ? null : description,
                null,
                Notes.evidence(line.row()));
    }
}
