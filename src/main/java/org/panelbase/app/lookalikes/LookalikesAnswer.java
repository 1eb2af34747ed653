package org.panelbase.app.lookalikes;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.panelbase.app.replacement.approval.Approval;
import org.panelbase.compat.Answers;
import org.panelbase.compat.Assessment;
import org.panelbase.compat.Finding;
import org.panelbase.compat.MissingFact;
import org.panelbase.compat.Tradeoff;
import org.panelbase.compat.Verdict;
import org.panelbase.panel.PictureFigures;
import org.panelbase.platform.http.Paging;

/** The figures are the original's. Without a size among them there are no look-alikes. */
public record LookalikesAnswer(PictureFigures figures, List<LookalikeItem> items, int page, int size, boolean more) {

    /**
     * The id is a panel's or a library entry's, as the origin says. An item has either a verdict, with the findings
     * that stand in the way of a drop-in, or a notice that says why it has none.
     */
    public record LookalikeItem(
            String id,
            Origin origin,
            String manufacturer,
            String model,
            PictureFigures figures,
            List<Tradeoff> tradeoffs,
            @Nullable Verdict verdict,
            @Nullable Answers answers,
            @Nullable List<Finding> findings,
            @Nullable List<MissingFact.Owner> unreviewed,
            @Nullable Approval approval,
            @Nullable String notice) {

        static LookalikeItem of(Lookalike item) {
            Optional<Assessment> assessment = Optional.ofNullable(item.assessment());
            return new LookalikeItem(
                    item.id(),
                    item.origin(),
                    item.manufacturer(),
                    item.model(),
                    item.figures(),
                    item.tradeoffs(),
                    assessment.map(Assessment::verdict).orElse(null),
                    assessment.map(Assessment::answers).orElse(null),
                    assessment.map(Assessment::obstacles).orElse(null),
                    assessment.map(Assessment::unreviewed).orElse(null),
                    item.approval(),
                    item.notice());
        }
    }

    static LookalikesAnswer of(Lookalikes lookalikes, Original original, LookalikeParameters parameters) {
        Lookalikes.Page found = lookalikes.find(original, parameters);
        Paging paging = parameters.paging();
        return new LookalikesAnswer(
                original.figures(),
                found.items().stream().map(LookalikeItem::of).toList(),
                paging.page(),
                paging.size(),
                found.more());
    }
}
