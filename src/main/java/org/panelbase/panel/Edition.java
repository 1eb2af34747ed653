package org.panelbase.panel;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.panelbase.text.Coded;

/**
 * The edition of the datasheet that a record follows.
 *
 * @param changes the datasheet's own record of revisions
 */
public record Edition(
        @Nullable String hardwareCode,
        @Nullable String version,
        @Nullable LocalDate date,
        @Nullable Status status,
        List<Change> changes) {

    public enum Status implements Coded {
        PRELIMINARY,
        FINAL
    }

    public record Change(
            @Nullable String version,
            @Nullable LocalDate date,
            @Nullable String pages,
            String description) {}

    public Edition {
        changes = List.copyOf(changes);
    }
}
