package org.panelbase.compat.rules;

import java.util.List;
import org.panelbase.compat.Tradeoff;
import org.panelbase.spec.Spec;

/** Lists the figures that get worse, without changing the verdict. */
record NoWorse(List<Spec> specs) implements Check {

    static NoWorse in(Spec... specs) {
        return new NoWorse(List.of(specs));
    }

    @Override
    public void run(Swap swap, Report report) {
        for (Spec spec : specs) {
            if (swap.both(side -> side.spec(spec).hasNumber())) {
                report.compared();
            }
            Tradeoff.of(spec, swap.system().spec(spec), swap.candidate().spec(spec))
                    .filter(change -> !change.better())
                    .ifPresent(change -> report.add(Remark.note("%s gets worse, from %s to %s."
                                    .formatted(change.label(), change.from(), change.to()))
                            .values(change.from(), change.to())));
        }
    }
}
