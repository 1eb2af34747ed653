package org.panelbase.app.partslist;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panelbase.app.catalog.PanelStore;
import org.panelbase.app.partslist.CheckedRow.Offers;
import org.panelbase.app.partslist.CheckedRow.RowOutcome;
import org.panelbase.app.partslist.reading.ListItem;
import org.panelbase.app.partslist.reading.ListedName;

/**
 * The check of one list, in batches of rows that can run side by side. A batch reads its panels in one query and then
 * lets them go, and what one batch has judged or searched, the later ones take over.
 */
final class ListRun {
    private static final int ROWS_PER_BATCH = 50;

    /** The original's match, then the candidate's if there is one. */
    record Row(ListItem item, List<PartMatch> matches) {
        static Row of(ListItem item, PartMatcher matcher) {
            Stream<ListedName> parts = item.candidate().isEmpty()
                    ? Stream.of(item.original())
                    : Stream.of(item.original(), item.candidate());
            return new Row(
                    item,
                    parts.map(part -> matcher.match(part, !item.otherPart())).toList());
        }

        static Set<String> idsIn(List<Row> rows) {
            return rows.stream()
                    .flatMap(row -> row.matches().stream())
                    .map(PartMatch::id)
                    .filter(Objects::nonNull)
                    .collect(Collectors.toSet());
        }
    }

    private final PanelStore store;
    private final ListVerdicts verdicts;

    ListRun(PanelStore store, ListVerdicts verdicts) {
        this.store = store;
        this.verdicts = verdicts;
    }

    List<CheckedRow> answer(List<Row> rows, Executor workers) {
        var batches = new ArrayList<CompletableFuture<List<CheckedRow>>>();
        for (int start = 0; start < rows.size(); start += ROWS_PER_BATCH) {
            List<Row> batch = rows.subList(start, Math.min(rows.size(), start + ROWS_PER_BATCH));
            batches.add(CompletableFuture.supplyAsync(() -> answerBatch(batch), workers));
        }
        try {
            return batches.stream().flatMap(batch -> batch.join().stream()).toList();
        } finally {
            batches.forEach(batch -> batch.cancel(false));
        }
    }

    private List<CheckedRow> answerBatch(List<Row> batch) {
        var panels = new HashMap<String, FoundPanel>();
        store.findAll(Row.idsIn(batch)).forEach((id, stored) -> panels.put(id, FoundPanel.of(stored)));
        return batch.stream()
                .map(row -> answerRow(row.item(), row.matches(), panels))
                .toList();
    }

    private CheckedRow answerRow(ListItem item, List<PartMatch> matches, Map<String, FoundPanel> panels) {
        FoundPanel original = panels.get(matches.get(0).id());
        List<PartMatch> missing = matches.stream()
                .filter(match -> !panels.containsKey(match.id()))
                .toList();
        if (original == null || !missing.isEmpty()) {
            return notFound(item, original, missing);
        }
        if (matches.size() == 1) {
            return CheckedRow.unjudged(item, original.part(), verdicts.offersFor(original), List.of());
        }
        FoundPanel candidate = Objects.requireNonNull(panels.get(matches.get(1).id()));
        ListedVerdict result = verdicts.judge(original, candidate);
        if (!item.bothWays() || original.part().equals(candidate.part())) {
            return CheckedRow.judged(item, original.part(), result, null);
        }
        ListedVerdict otherWay = verdicts.judge(candidate, original);
        return otherWay.isWorseThan(result)
                ? CheckedRow.judged(item.reversed(), candidate.part(), otherWay, result)
                : CheckedRow.judged(item, original.part(), result, otherWay);
    }

    private static CheckedRow notFound(ListItem item, @Nullable FoundPanel original, List<PartMatch> missing) {
        String why = missing.stream()
                .map(match -> match.id() == null ? match.problem() : match.id() + " has just been deleted.")
                .distinct()
                .collect(Collectors.joining(" "));
        return CheckedRow.unjudged(
                item,
                original == null ? null : original.part(),
                new Offers(RowOutcome.NOT_FOUND, why, List.of(), List.of()),
                missing);
    }
}
