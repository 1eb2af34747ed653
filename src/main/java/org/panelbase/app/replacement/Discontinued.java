package org.panelbase.app.replacement;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.panelbase.app.catalog.PanelStore;
import org.panelbase.app.catalog.StoredPanel;
import org.panelbase.app.replacement.approval.Approval;
import org.panelbase.app.replacement.approval.Approvals;
import org.panelbase.app.replacement.approval.DecidedPair;
import org.panelbase.app.replacement.approval.DecisionList;
import org.panelbase.app.replacement.approval.Decisions;
import org.panelbase.panel.Panel;
import org.panelbase.platform.database.Sql;
import org.panelbase.platform.http.Paging;

/** The discontinued panels, each with the best substitute that can still be bought. */
@Singleton
public final class Discontinued {
    private static final int PAGE = 25;

    /** How many panels one request looks at in search of those without a substitute. */
    private static final int MAX_EXAMINED = 100;

    private static final Paging BEST = new Paging(1, 1);

    /**
     * A discontinued panel.
     *
     * @param best null if no panel that is still made is known to work
     * @param cutShort whether the search for one stopped at its limit
     * @param approval the decision on the best one
     * @param approved the panels that are validly approved in its place, and can be bought
     */
    public record Gap(
            Panel panel,
            @Nullable Substitute best,
            boolean cutShort,
            @Nullable Approval approval,
            List<DecidedPair> approved) {}

    /**
     * A stretch of the list, by id.
     *
     * @param next the id after which the list goes on; null at its end
     */
    public record Stretch(
            List<Gap> items, int examined, @Nullable String next) {}

    private final Sql sql;
    private final PanelStore store;
    private final Substitutes substitutes;
    private final Approvals approvals;
    private final DecisionList decisions;

    Discontinued(Sql sql, PanelStore store, Substitutes substitutes, Approvals approvals, DecisionList decisions) {
        this.sql = sql;
        this.store = store;
        this.substitutes = substitutes;
        this.approvals = approvals;
        this.decisions = decisions;
    }

    public Stretch after(String id, boolean onlyWithoutSubstitute) {
        int most = onlyWithoutSubstitute ? MAX_EXAMINED : PAGE;
        List<String> ids = sql.list(
                "select id from panel_fit where discontinued and id > ? order by id limit ?",
                row -> row.getString(1),
                id,
                most + 1);
        Decisions decided = approvals.onPanels(ids);
        List<Gap> items = new ArrayList<>();
        int examined = 0;
        String last = id;
        for (StoredPanel stored : store.findAll(ids).values()) {
            if (examined == most || items.size() == PAGE) {
                return new Stretch(items, examined, last);
            }
            Gap gap = gapOf(PanelOrHost.of(stored), decided);
            if (gap.best() == null || !onlyWithoutSubstitute) {
                items.add(gap);
            }
            examined++;
            last = stored.id();
        }
        return new Stretch(items, examined, null);
    }

    private Gap gapOf(PanelOrHost original, Decisions decided) {
        Panel panel = original.side().panel();
        List<DecidedPair> approved = decided.approvedFor(original.id()).isEmpty()
                ? List.of()
                : decisions.approvedFor(original).only(DecidedPair::usable).items();
        Ranking ranking = substitutes.find(original.side(), BEST, false);
        if (!ranking.anyWorks()) {
            return new Gap(panel, null, ranking.cutShort(), null, approved);
        }
        Substitute best = ranking.items().get(0);
        return new Gap(panel, best, false, decided.of(original.id(), best.id(), best.assessment()), approved);
    }
}
