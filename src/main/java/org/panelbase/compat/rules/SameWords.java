package org.panelbase.compat.rules;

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
}
