package org.panelbase.app.partslist;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.panelbase.app.partslist.CheckedRow.RowOutcome;
import org.panelbase.compat.Verdict;

/**
 * How many rows of a checked list came out one way.
 *
 * @param style the classes of its badge
 */
public record OutcomeCount(String label, String style, long rows) {
    /** The worst first. A substitute's verdict is not counted, and neither are a BOM's other parts. */
    static List<OutcomeCount> of(CheckedList list) {
        Stream<Optional<OutcomeCount>> verdicts = Arrays.stream(Verdict.values())
                .map(verdict -> count(
                        list,
                        verdict.label(),
                        "verdict " + verdict.code(),
                        row -> row.outcome() == RowOutcome.JUDGED && row.verdict() == verdict));
        Stream<Optional<OutcomeCount>> unjudged = Arrays.stream(RowOutcome.values())
                .filter(outcome -> outcome != RowOutcome.JUDGED)
                .map(outcome -> count(list, outcome.label(), "", row -> row.outcome() == outcome));
        return Stream.concat(verdicts, unjudged).flatMap(Optional::stream).toList();
    }

    private static Optional<OutcomeCount> count(
            CheckedList list, String label, String style, Predicate<CheckedRow> belongs) {
        long rows = list.rows().stream()
                .filter(row -> !row.otherPart())
                .filter(belongs)
                .count();
        return rows == 0 ? Optional.empty() : Optional.of(new OutcomeCount(label, style, rows));
    }
}
