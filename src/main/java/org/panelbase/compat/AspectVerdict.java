package org.panelbase.compat;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The verdict on one aspect.
 *
 * @param verdict null if none of its rules had anything to compare
 * @param findings worst first
 */
public record AspectVerdict(
        Aspect aspect, @Nullable Verdict verdict, List<Finding> findings, List<Unchecked> unchecked) {}
