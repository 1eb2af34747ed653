package org.panelbase.app.removal;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.panelbase.text.Coded;

/**
 * The record that an original was removed, or a panel purged.
 *
 * @param id of the document or the panel
 * @param name of the file or the panel
 * @param revisions how many lost their quotes, or were purged
 */
public record Removal(
        RemovalKind kind,
        String id,
        String name,
        String author,
        @Nullable String reason,
        Instant removedAt,
        int revisions) {
    public enum RemovalKind implements Coded {
        ORIGINAL,
        PANEL
    }
}
