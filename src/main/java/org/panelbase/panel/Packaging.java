package org.panelbase.panel;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.panelbase.spec.Evidence;

public record Packaging(
        @Nullable Integer panelsPerCarton,
        @Nullable BigDecimal cartonWeightKg,
        @Nullable Size cartonMm,
        @Nullable Size palletMm,
        List<PalletPlan> palletPlans,
        @Nullable String source,
        @Nullable Evidence evidence) {

    public record Size(
            BigDecimal length, BigDecimal width, @Nullable BigDecimal height) {}

    /** The totals are as printed, whether or not the stacks add up to them. */
    public record PalletPlan(
            String transport,
            List<Tier> stacks,
            @Nullable Integer cartons,
            @Nullable Integer panels) {
        public PalletPlan {
            stacks = List.copyOf(stacks);
        }
    }

    /** The cartons on one pallet of a plan. */
    public record Tier(int cartonsPerLayer, int layers) {}

    public Packaging {
        palletPlans = List.copyOf(palletPlans);
    }
}
