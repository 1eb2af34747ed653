package org.panelbase.spec;

import org.jspecify.annotations.Nullable;

/**
 * Where a value was read.
 *
 * @param document the id of a stored document, once there is one
 * @param page counted from 1
 * @param text the printed words that the value came from
 */
public record Evidence(
        @Nullable String document,
        @Nullable Integer page,
        @Nullable String text) {}
