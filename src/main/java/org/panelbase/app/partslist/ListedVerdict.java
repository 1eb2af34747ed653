package org.panelbase.app.partslist;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.panelbase.app.replacement.approval.Approval;
import org.panelbase.app.replacement.approval.Decisions;
import org.panelbase.compat.Answers;
import org.panelbase.compat.Assessment;
import org.panelbase.compat.Doubt;
import org.panelbase.compat.Finding;
import org.panelbase.compat.MissingFact;
import org.panelbase.compat.Verdict;
import org.panelbase.platform.http.Links;

/**
 * A panel, judged in the place of a list's original. It keeps no more than a list shows, since there may be thousands.
 *
 * @param reasons the findings that decide the verdict
 * @param doubts values that the verdict rests on and that their own datasheet contradicts
 * @param unreviewed the sides whose records are not reviewed
 * @param approval the team's decision on the pair, if it has made one
 * @param report the address of the printable report on these revisions
 */
public record ListedVerdict(
        ListedPart panel,
        Verdict verdict,
        Answers answers,
        String summary,
        List<Finding> reasons,
        List<Doubt> doubts,
        List<MissingFact.Owner> unreviewed,
        @Nullable Approval approval,
        String report) {
    static ListedVerdict of(ListedPart original, ListedPart candidate, Assessment assessment, Decisions decisions) {
        String report = "/compatibility/report?from=%s&to=%s&fromRevision=%s&toRevision=%s"
                .formatted(
                        Links.encode(original.id()),
                        Links.encode(candidate.id()),
                        original.revision(),
                        candidate.revision());
        return new ListedVerdict(
                candidate,
                assessment.verdict(),
                assessment.answers(),
                assessment.summary(),
                assessment.reasons(),
                assessment.doubts(),
                assessment.unreviewed(),
                decisions.of(original.id(), candidate.id(), assessment),
                report);
    }

    /** Of two equal verdicts, the one that is less safe is the worse. */
    boolean isWorseThan(ListedVerdict other) {
        return verdict == other.verdict
                ? answers.safe().compareTo(other.answers.safe()) < 0
                : verdict.isWorseThan(other.verdict);
    }
}
