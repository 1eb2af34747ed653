package org.panelbase.app.partslist;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panelbase.app.dumps.LibraryModel;
import org.panelbase.app.partslist.reading.ListItem;
import org.panelbase.app.replacement.approval.Approval;
import org.panelbase.compat.Answers;
import org.panelbase.compat.Verdict;
import org.panelbase.text.Coded;

/**
 * The answer for one row of a parts list.
 *
 * @param worksheet absent in a text file
 * @param line where the row is in the file or worksheet
 * @param original as the list has it. Of a pair that was judged both ways, the original of the worse verdict.
 * @param candidate as the list has it; empty if the row asks for substitutes
 * @param verdict of the pair if the outcome is judged, of the best substitute if it is substitutes, and else unknown
 * @param answers of the same; absent if there is neither
 * @param approval the team's decision on the pair
 * @param message the outcome in plain words
 * @param result of the pair, if both were found
 * @param otherWay of the pair turned around, where nothing says which is the original. It is never the worse one.
 * @param substitutes best first
 * @param approved for a row without a candidate, the panels that the team has approved, if need be in a stale decision
 * @param suggestions ids of panels with a name like one that was not found, or that another cell of the row names. None
 *     is ever used in its place.
 * @param library the EDID library's models with the name of a part that was not found. They get no verdict.
 * @param otherPart whether the row is in a whole product's BOM and shows no sign of a display
 */
public record CheckedRow(
        @Nullable String worksheet,
        int line,
        String original,
        String candidate,
        RowOutcome outcome,
        Verdict verdict,
        @Nullable Answers answers,
        @Nullable Approval approval,
        String message,
        @Nullable ListedPart originalPanel,
        @Nullable ListedVerdict result,
        @Nullable ListedVerdict otherWay,
        List<ListedVerdict> substitutes,
        List<ListedVerdict> approved,
        List<String> suggestions,
        List<LibraryModel> library,
        boolean otherPart) {

    static final String BOTH_WAYS = "It is unclear which is the original, so this is the worse of both ways.";

    public enum RowOutcome implements Coded {
        JUDGED("Judged"),
        SUBSTITUTES("With substitutes"),
        NO_SUBSTITUTE("No substitute"),
        NOT_FOUND("Not found"),
        /** The list's time for searching ran out before this row. */
        NOT_SEARCHED("Not searched");

        private final String label;

        RowOutcome(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    /** What a row without a candidate is offered, and in words how the search went. */
    record Offers(RowOutcome outcome, String message, List<ListedVerdict> substitutes, List<ListedVerdict> approved) {}

    static CheckedRow judged(
            ListItem item, ListedPart original, ListedVerdict result, @Nullable ListedVerdict otherWay) {
        return new CheckedRow(
                item.worksheet(),
                item.line(),
                item.original().name(),
                item.candidate().name(),
                RowOutcome.JUDGED,
                result.verdict(),
                result.answers(),
                otherWay == null ? result.approval() : decisionBothWays(result, otherWay),
                otherWay == null ? result.summary() : BOTH_WAYS + " " + result.summary(),
                original,
                result,
                otherWay,
                List.of(),
                List.of(),
                item.mentioned(),
                List.of(),
                false);
    }

    /** A rejection either way counts. An approval counts only if the other way is approved too, or needs none. */
    private static @Nullable Approval decisionBothWays(ListedVerdict worse, ListedVerdict otherWay) {
        Approval one = worse.approval();
        Approval other = otherWay.approval();
        if (one != null && !one.valid()) {
            return one;
        }
        if (other != null) {
            return other.valid() ? one : other;
        }
        return otherWay.verdict() == Verdict.DROP_IN ? one : null;
    }

    static CheckedRow unjudged(ListItem item, @Nullable ListedPart original, Offers offers, List<PartMatch> missing) {
        Optional<ListedVerdict> best = offers.substitutes().stream().findFirst();
        return new CheckedRow(
                item.worksheet(),
                item.line(),
                item.original().name(),
                item.candidate().name(),
                offers.outcome(),
                best.map(ListedVerdict::verdict).orElse(Verdict.UNKNOWN),
                best.map(ListedVerdict::answers).orElse(null),
                null,
                offers.message(),
                original,
                null,
                null,
                offers.substitutes(),
                offers.approved(),
                Stream.concat(
                                item.mentioned().stream(),
                                missing.stream().flatMap(match -> match.suggestions().stream()))
                        .distinct()
                        .toList(),
                missing.stream()
                        .flatMap(match -> match.library().stream())
                        .distinct()
                        .toList(),
                item.otherPart());
    }

    /** The approved panels, then the other substitutes. */
    public List<ListedVerdict> offered() {
        return Stream.concat(
                        approved.stream(),
                        substitutes.stream()
                                .filter(one -> approved.stream()
                                        .noneMatch(other -> other.panel().equals(one.panel()))))
                .toList();
    }
}
