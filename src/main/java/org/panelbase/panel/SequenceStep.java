package org.panelbase.panel;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.panelbase.spec.Decimals;
import org.panelbase.spec.Evidence;
import org.panelbase.spec.SpecValue;
import org.panelbase.spec.Unit;

/**
 * One delay of the power sequence.
 *
 * @param label as printed, such as T3
 * @param meaning null where the datasheet does not say, or no {@link Delay} fits
 */
public record SequenceStep(
        String label,
        @Nullable Delay meaning,
        @Nullable BigDecimal minMs,
        @Nullable BigDecimal typMs,
        @Nullable BigDecimal maxMs,
        @Nullable String note,
        @Nullable String source,
        @Nullable Evidence evidence) {

    public SequenceStep {
        minMs = Decimals.plainOrNull(minMs);
        typMs = Decimals.plainOrNull(typMs);
        maxMs = Decimals.plainOrNull(maxMs);
    }

    public SpecValue limits() {
        return SpecValue.of(minMs, typMs, maxMs, Unit.MILLISECOND);
    }
}
