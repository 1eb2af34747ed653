package org.panelbase.app.finder;

import org.jspecify.annotations.Nullable;

/**
 * A panel, a host profile or a model of the EDID library that a text may mean.
 *
 * @param page the path of its page
 * @param dropped the revision or suffix in the text that its name lacks
 * @param note how the text was read, unless it was taken as it is
 */
public record SearchHit(
        HitKind kind,
        String id,
        String name,
        String summary,
        String page,
        HitMatch match,
        @Nullable String dropped,
        @Nullable String note) {}
