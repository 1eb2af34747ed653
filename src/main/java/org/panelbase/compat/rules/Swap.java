package org.panelbase.compat.rules;

import java.util.List;
import java.util.function.Predicate;
import org.panelbase.compat.Mating;
import org.panelbase.compat.Side;
import org.panelbase.compat.Verdict;

/** A candidate in a system, which is a host or is taken to do all that the original panel's datasheet allows. */
record Swap(Side system, Side candidate, List<Mating> matings) {

    static final String EITHER_SIDE = "either side";

    static Swap of(Side system, Side candidate) {
        return new Swap(system, candidate, Mating.between(system, candidate));
    }

    boolean both(Predicate<Side> holds) {
        return holds.test(system) && holds.test(candidate);
    }

    Verdict unmet() {
        return system.unmet();
    }

    String systemName() {
        return system.isHost() ? "the host" : "the original";
    }

    /** Names the sides that lack something, to end a sentence such as "... is not stated for". */
    String lacking(Predicate<Side> has) {
        if (has.test(system)) {
            return "the candidate";
        }
        return has.test(candidate) ? systemName() : EITHER_SIDE;
    }
}
