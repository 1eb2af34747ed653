package org.panelbase.panel;

import org.jspecify.annotations.Nullable;

/**
 * A document that a record was made from.
 *
 * @param id set if the original is stored in this installation
 */
public record SourceDocument(
        String title, @Nullable String id, @Nullable String url) {}
