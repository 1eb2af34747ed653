package org.panelbase.spec.typed;

import java.util.List;

/** Typed text that can be read in several ways, of which only its writer knows the right one. */
public final class Ambiguous extends RuntimeException {
    private final List<String> readings;

    Ambiguous(List<String> readings) {
        super("Which do you mean?", null, false, false);
        this.readings = List.copyOf(readings);
    }

    /** Each is written so that, typed in place of the original, it has one meaning. */
    public List<String> readings() {
        return readings;
    }
}
