package org.panelbase.panel;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What buyers know about a panel and its datasheet does not.
 *
 * @param aliases OEM and in-house part numbers, which searches and parts lists resolve
 */
public record Procurement(
        @Nullable Lifecycle lifecycle, @Nullable LocalDate lastOrderDate, List<String> aliases) {
    public Procurement {
        aliases = List.copyOf(aliases);
    }
}
