package org.panelbase.app.replacement.approval;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panelbase.app.replacement.Compatibility.JudgedRecord;
import org.panelbase.compat.Verdict;

/**
 * The decision on a pair, held against the pair's findings. It stands beside the verdict, and never changes it.
 *
 * @param reason why a pair that fails is approved all the same, such as an adapter
 * @param from the system, with the id, name and revision that the decision was made on
 * @param to the candidate, likewise
 * @param verdict as it was computed then
 * @param checks all that the pair had then, ticked or not
 * @param staleBecause in a sentence; absent unless it is stale
 * @param changes how the findings differ from those that the decision was made on
 */
public record Approval(
        Decision decision,
        boolean stale,
        @Nullable String note,
        @Nullable String reason,
        String author,
        Instant decidedAt,
        JudgedRecord from,
        JudgedRecord to,
        Verdict verdict,
        List<DecidedCheck> checks,
        @Nullable String staleBecause,
        List<FindingChange> changes) {

    public record DecidedCheck(String code, String text, boolean ticked) {}

    /** Whether purchasing may rely on it: approved, and not stale. */
    public boolean valid() {
        return decision == Decision.APPROVED && !stale;
    }

    /** Only a valid approval is called "Approved". */
    public String label() {
        if (!stale) {
            return decision.label();
        }
        return decision == Decision.APPROVED ? "Stale approval" : "Stale rejection";
    }

    /** Such as "1 of 2 checks ticked"; empty if the pair had none. */
    public String ticks() {
        long ticked = checks.stream().filter(DecidedCheck::ticked).count();
        return checks.isEmpty()
                ? ""
                : ticked + " of " + checks.size() + (checks.size() == 1 ? " check" : " checks") + " ticked";
    }

    /** All of it on one line, for a spreadsheet's cell. */
    public String sentence() {
        String made = "by %s on %s, on revisions %d and %d"
                .formatted(author, LocalDate.ofInstant(decidedAt, ZoneOffset.UTC), from.revision(), to.revision());
        return Stream.of(
                        label() + (stale ? ", no longer valid: made " : " ") + made,
                        ticks(),
                        reason == null ? "" : "reason: " + reason,
                        note == null ? "" : "note: " + note)
                .filter(part -> !part.isEmpty())
                .map(part -> part.replaceAll("\\s+", " "))
                .collect(Collectors.joining("; "))
                .replaceFirst("(?<![.!?])$", ".");
    }
}
