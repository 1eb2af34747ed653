package org.panelbase.app.replacement.approval;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.panelbase.app.replacement.Compatibility.JudgedRecord;
import org.panelbase.app.replacement.Judgement;
import org.panelbase.compat.Assessment;
import org.panelbase.text.BadInput;
import org.panelbase.text.BadInput.FieldError;
import org.panelbase.text.StorableText;

/** What an editor decides, and optionally what they had before them. */
public record DecisionRequest(
        Decision decision,
        @Nullable String note,

        @Schema(description = "Needed to approve a damaging or incompatible pair: what makes it work") @Nullable
        String reason,

        @Schema(description = "The checks that were made: each an id from the verdict's checks, or its code")
        List<String> ticked,

        @Schema(description = "The revision of the system that was judged") @Nullable
        Integer fromRevision,

        @Schema(description = "The revision of the candidate that was judged") @Nullable
        Integer toRevision,

        @Schema(description = "From the verdict. The decision is refused if the findings are others now") @Nullable
        String findingsDigest,

        @Schema(description = "The total of the pair's history. The decision is refused if that has grown") @Nullable
        Integer historyTotal) {
    private static final int MAX_TEXT_LENGTH = 2_000;

    /** Refuses a decision that does not suit the pair, naming each bad field. */
    StoredDecision.Grounds groundsIn(Judgement judgement) {
        Assessment assessment = judgement.assessment();
        var errors = new ArrayList<FieldError>();
        String storedNote = stored(note, "note", errors);
        String storedReason = stored(reason, "reason", errors);
        if (decision == Decision.APPROVED && assessment.verdict().fails() && storedReason == null) {
            errors.add(new FieldError(
                    "reason",
                    "The pair is " + assessment.verdict().code()
                            + ". To approve it, say what makes it safe and work, such as an adapter."));
        }
        List<Approval.DecidedCheck> checks = decided(PairCheck.of(assessment), errors);
        if (!errors.isEmpty()) {
            throw BadInput.invalid(errors);
        }
        return new StoredDecision.Grounds(
                storedNote,
                storedReason,
                JudgedRecord.of(judgement.system()),
                JudgedRecord.of(judgement.candidate()),
                assessment.verdict(),
                checks,
                SeenFindings.of(assessment));
    }

    private List<Approval.DecidedCheck> decided(List<PairCheck> checks, List<FieldError> errors) {
        Set<String> ids = new HashSet<>();
        for (int index = 0; index < ticked.size(); index++) {
            String name = ticked.get(index);
            List<String> named = checks.stream()
                    .filter(check -> check.id().equals(name) || check.code().equals(name))
                    .map(PairCheck::id)
                    .distinct()
                    .toList();
            if (named.size() != 1) {
                errors.add(new FieldError(
                        "ticked[" + index + "]",
                        checks.isEmpty()
                                ? "The pair has no checks."
                                : checks.stream()
                                        .map(PairCheck::id)
                                        .collect(Collectors.joining(", ", "Must name exactly one of ", "."))));
            }
            ids.addAll(named);
        }
        return checks.stream()
                .map(check -> new Approval.DecidedCheck(check.code(), check.text(), ids.contains(check.id())))
                .toList();
    }

    private static @Nullable String stored(@Nullable String typed, String field, List<FieldError> errors) {
        String text =
                Objects.requireNonNullElse(typed, "").replace("\r\n", "\n").strip();
        if (text.length() > MAX_TEXT_LENGTH) {
            errors.add(new FieldError(field, "Must be at most " + MAX_TEXT_LENGTH + " characters long."));
        } else if (!StorableText.isStorable(text)) {
            errors.add(new FieldError(field, StorableText.REFUSAL));
        }
        return text.matches("[\\s\\p{Z}\\p{Cf}]*") ? null : text;
    }
}
