package org.panelbase.app.replacement;

import jakarta.inject.Singleton;
import org.panelbase.app.replacement.approval.Approvals;
import org.panelbase.app.replacement.approval.DecisionList;
import org.panelbase.platform.http.Paging;

/** Puts the decisions on a system beside a page of its substitutes. They never change the ranking. */
@Singleton
final class SubstituteLists {
    private final Substitutes substitutes;
    private final Approvals approvals;
    private final DecisionList decisions;

    SubstituteLists(Substitutes substitutes, Approvals approvals, DecisionList decisions) {
        this.substitutes = substitutes;
        this.approvals = approvals;
        this.decisions = decisions;
    }

    SubstitutesView of(PanelOrHost system, SubstituteParameters parameters) {
        Paging paging = parameters.paging();
        boolean onlyAvailable = parameters.available();
        return new SubstitutesView(
                system,
                substitutes.findOrMisses(system.side(), paging, !onlyAvailable),
                paging,
                onlyAvailable,
                approvals.on(system),
                paging.page() > 1
                        ? null
                        : decisions.approvedFor(system).only(item -> item.available() || !onlyAvailable));
    }
}
