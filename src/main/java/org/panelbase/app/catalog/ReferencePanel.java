package org.panelbase.app.catalog;

import org.jspecify.annotations.Nullable;
import org.panelbase.text.Coded;

/**
 * A shipped record, and how it stands in this installation.
 *
 * @param ownId the installation's panel that has its name; absent unless the state is held or deleted
 */
public record ReferencePanel(
        String id, String name, Presence state, @Nullable String ownId) {
    public enum Presence implements Coded {
        MISSING,
        ADDED,
        HELD,
        DELETED,
        PURGED
    }
}
