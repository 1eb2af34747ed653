package org.panelbase.datasheet.layout;

import org.panelbase.text.BadInput;
import org.panelbase.text.Coded;

/** A file that gives no draft. Its message is for the user. */
public final class Unreadable extends RuntimeException {
    public enum Cause implements Coded {
        /** Pictures of pages, with no text. */
        SCAN,
        /** A text layer whose characters are not the ones shown. */
        GIBBERISH,
        PASSWORD,
        DAMAGED,
        /** Neither a PDF nor text. */
        FORMAT,
        NOT_A_DATASHEET,
        /** Past a limit of size, pages, memory or time. */
        LIMIT;

        /** Whether the pages can still be shown, for a person to type the values from. */
        public boolean viewable() {
            return this == SCAN || this == GIBBERISH || this == NOT_A_DATASHEET;
        }
    }

    private final Cause why;

    public Unreadable(Cause why, String message) {
        super(message, null, false, false);
        this.why = why;
    }

    public Cause why() {
        return why;
    }

    public BadInput asBadInput() {
        BadInput.Reason reason = why == Cause.LIMIT ? BadInput.Reason.TOO_LARGE : BadInput.Reason.INVALID;
        return new BadInput(reason, String.valueOf(getMessage()));
    }
}
