package org.panelbase.app.replacement;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.panelbase.app.replacement.approval.Approval;
import org.panelbase.app.replacement.approval.DecisionList;
import org.panelbase.app.replacement.approval.ListedApproval;
import org.panelbase.compat.Answers;
import org.panelbase.compat.Doubt;
import org.panelbase.compat.Finding;
import org.panelbase.compat.MissingFact;
import org.panelbase.compat.Tradeoff;
import org.panelbase.compat.Verdict;
import org.panelbase.panel.Lifecycle;
import org.panelbase.panel.Panel;

/**
 * One page of substitutes, best first.
 *
 * @param more whether a further page may hold more
 * @param cutShort whether the search stopped at its limit, so that a better panel may be on a later page
 * @param nearestMisses given on the first page if no panel is known to work
 * @param approved given on the first page: the approved panels, stale or not, whatever their verdicts
 * @param moreApproved whether the list of decisions has more of them
 */
@Schema(name = "SubstitutePage")
public record SubstitutesAnswer(
        List<RankedPanel> items,
        int page,
        int size,
        boolean more,
        boolean cutShort,
        List<RankedPanel> nearestMisses,
        List<ListedApproval> approved,
        boolean moreApproved) {

    /** The findings are those that stand in the way of a drop-in. */
    public record RankedPanel(
            String id,
            int revision,
            String manufacturer,
            String model,
            @Nullable Lifecycle lifecycle,
            Verdict verdict,
            Answers answers,
            List<Finding> findings,
            List<Doubt> doubts,
            List<MissingFact.Owner> unreviewed,
            List<Tradeoff> tradeoffs,
            @Nullable Approval approval) {

        static RankedPanel of(Substitute item, @Nullable Approval approval) {
            Panel panel = item.panel();
            return new RankedPanel(
                    item.id(),
                    item.stored().revision(),
                    panel.manufacturer(),
                    panel.model(),
                    panel.lifecycle(),
                    item.verdict(),
                    item.assessment().answers(),
                    item.assessment().obstacles(),
                    item.assessment().doubts(),
                    item.assessment().unreviewed(),
                    item.tradeoffs(),
                    approval);
        }
    }

    static SubstitutesAnswer of(SubstitutesView view) {
        Ranking ranking = view.ranking();
        DecisionList.Stretch approved = view.approved();
        return new SubstitutesAnswer(
                ranked(ranking.items(), view),
                view.paging().page(),
                view.paging().size(),
                ranking.more(),
                ranking.cutShort(),
                ranked(ranking.misses(), view),
                approved == null ? List.of() : ListedApproval.of(approved.items()),
                approved != null && approved.next() != null);
    }

    private static List<RankedPanel> ranked(List<Substitute> items, SubstitutesView view) {
        return items.stream()
                .map(item -> RankedPanel.of(item, view.approvalOf(item)))
                .toList();
    }
}
