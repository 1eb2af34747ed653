package org.panelbase.compat;

import java.util.Comparator;
import java.util.stream.Stream;
import org.panelbase.text.Coded;

/** Whether a panel can be used, worst first. */
public enum Verdict implements Coded {
    DAMAGING("Damaging"),
    INCOMPATIBLE("Incompatible"),
    UNKNOWN("Unknown"),
    CONDITIONAL("Conditional"),
    /** On a finding: a remark that does not stand in the way. */
    DROP_IN("Drop-in");

    private final String label;

    Verdict(String label) {
        this.label = label;
    }

    public static Verdict worstOf(Stream<Verdict> verdicts) {
        return verdicts.min(Comparator.naturalOrder()).orElse(DROP_IN);
    }

    public boolean isWorseThan(Verdict other) {
        return compareTo(other) < 0;
    }

    /** Whether it is known not to work. */
    public boolean fails() {
        return isWorseThan(UNKNOWN);
    }

    /** Whether it is known to work, if need be under conditions. */
    public boolean works() {
        return UNKNOWN.isWorseThan(this);
    }

    public String label() {
        return label;
    }
}
