package org.panelbase.app.replacement.approval;

import org.jspecify.annotations.Nullable;

/**
 * One finding, or one pin, that is not as it was when a decision was made.
 *
 * @param before absent if it is new
 * @param after absent if it is gone
 */
public record FindingChange(
        String code, @Nullable String before, @Nullable String after) {}
