package org.panelbase.compat.rules;

import java.util.List;
import org.panelbase.compat.Side;
import org.panelbase.compat.Verdict;
import org.panelbase.panel.PanelNames;
import org.panelbase.spec.Spec;

/** Two descriptions must agree. Other words may mean the same, so a person has to look. */
record SameWords(Spec spec, String subject, Verdict ifDifferent) implements Check {

    @Override
    public void run(Swap swap, Report report) {
        String from = swap.system().spec(spec).text();
        String to = swap.candidate().spec(spec).text();
        if (from == null || to == null) {
            report.unchecked("The " + subject + " is not stated for "
                    + swap.lacking(side -> side.spec(spec).text() != null) + ".");
            return;
        }
        report.compared();
        if (!PanelNames.searchKey(from).equals(PanelNames.searchKey(to))) {
            report.add(Remark.of(
                            ifDifferent,
                            "The %s is “%s” on the candidate and “%s” on the original.".formatted(subject, to, from))
                    .values(from, to)
                    .remedy(ifDifferent == Verdict.DROP_IN ? null : "Compare the two drawings."));
        }
    }

    @Override
    public List<Threshold> thresholds() {
        return ifDifferent == Verdict.DROP_IN ? List.of() : Threshold.equal(this::hash, 0);
    }

    private double hash(Side side) {
        String words = side.spec(spec).text();
        return words == null ? Double.NaN : PanelNames.searchKey(words).hashCode();
    }
}
