package org.panelbase.panel;

import org.jspecify.annotations.Nullable;
import org.panelbase.spec.Evidence;
import org.panelbase.text.Coded;

/** A test that the panel is stated to pass. Figures worth comparing are also in the {@code reliability.*} specs. */
public record ReliabilityTest(
        Kind kind,
        String name,
        String condition,
        @Nullable String source,
        @Nullable Evidence evidence) {

    public enum Kind implements Coded {
        VIBRATION,
        SHOCK,
        CLIMATE,
        ESD,
        OTHER
    }
}
