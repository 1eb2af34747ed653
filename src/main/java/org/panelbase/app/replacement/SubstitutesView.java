package org.panelbase.app.replacement;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.panelbase.app.replacement.approval.Approval;
import org.panelbase.app.replacement.approval.DecisionList;
import org.panelbase.app.replacement.approval.Decisions;
import org.panelbase.compat.rules.Replacement;
import org.panelbase.platform.http.Paging;

/**
 * One page of the substitutes of a panel or a host.
 *
 * @param approved whatever their verdicts; null after the first page
 */
public record SubstitutesView(
        PanelOrHost system,
        Ranking ranking,
        Paging paging,
        boolean onlyAvailable,
        Decisions decisions,
        DecisionList.@Nullable Stretch approved) {
    @CheckedTemplate(basePath = "replacement")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance substitutes(SubstitutesView view);
    }

    public @Nullable Approval approvalOf(Substitute item) {
        return decisions.of(system.id(), item.id(), item.assessment());
    }

    /** What the system's own record lacks, which makes every verdict unknown. */
    public List<String> ownGaps() {
        return Replacement.gapsOf(system.side());
    }

    public TemplateInstance page() {
        return Templates.substitutes(this);
    }

    private String pageLink(int page) {
        return ReplacementExtensions.link(system) + "/substitutes?page=" + page
                + (paging.size() == Paging.USUAL_SIZE ? "" : "&size=" + paging.size())
                + (onlyAvailable ? "&available=true" : "");
    }

    public String previous() {
        return pageLink(paging.page() - 1);
    }

    public String next() {
        return pageLink(paging.page() + 1);
    }
}
