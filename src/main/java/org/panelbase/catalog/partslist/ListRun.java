package org.panelbase.catalog.partslist;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panelbase.catalog.PanelStore;
import org.panelbase.catalog.partslist.CheckedRow.RowOutcome;
import org.panelbase.catalog.partslist.PartsList.Item;
import org.panelbase.catalog.replacement.Ranking;
import org.panelbase.catalog.replacement.Substitutes;
import org.panelbase.catalog.search.Paging;
import org.panelbase.compat.Side;
import org.panelbase.compat.rules.Replacement;

/** The check of one list. Panels are read a batch of rows at a time, and nothing is judged or searched twice. */
final class ListRun {
    private static final int SUBSTITUTES_PER_ROW = 3;
    private static final int ROWS_PER_BATCH = 100;
    private static final PartMatch NO_ORIGINAL = PartMatch.missing("The row names no original.", List.of());

    private record Known(ListedPart part, Side side) {}

    private record Pair(ListedPart original, ListedPart candidate) {}

    private record Search(List<ListedVerdict> found, boolean cutShort) {}

    private final PartMatcher matcher;
    private final PanelStore store;
    private final Substitutes substitutes;
    private final Instant searchesEnd;
    private final Map<Pair, ListedVerdict> judged = new HashMap<>();
    private final Map<ListedPart, Search> searched = new HashMap<>();
    private final Map<String, Known> panels = new HashMap<>();

    ListRun(PartMatcher matcher, PanelStore store, Substitutes substitutes, Instant searchesEnd) {
        this.matcher = matcher;
        this.store = store;
        this.substitutes = substitutes;
        this.searchesEnd = searchesEnd;
    }

    List<CheckedRow> answer(List<Item> items) {
        var rows = new ArrayList<CheckedRow>();
        for (int start = 0; start < items.size(); start += ROWS_PER_BATCH) {
            List<Item> batch = items.subList(start, Math.min(items.size(), start + ROWS_PER_BATCH));
            read(batch);
            batch.forEach(item -> rows.add(answer(item)));
        }
        return rows;
    }

    private void read(List<Item> batch) {
        Set<String> ids = batch.stream()
                .flatMap(this::matches)
                .map(PartMatch::id)
                .filter(Objects::nonNull)
                .collect(Collectors.toCollection(HashSet::new));
        panels.keySet().retainAll(ids);
        ids.removeAll(panels.keySet());
        store.findAll(ids)
                .forEach((id, stored) -> panels.put(id, new Known(ListedPart.of(stored), Side.of(stored.panel()))));
    }

    /** The original, then the candidate if there is one. */
    private Stream<PartMatch> matches(Item item) {
        PartMatch original = item.original().isEmpty() ? NO_ORIGINAL : matcher.match(item.original(), item.maker());
        return item.candidate().isEmpty()
                ? Stream.of(original)
                : Stream.of(original, matcher.match(item.candidate(), ""));
    }

    private CheckedRow answer(Item item) {
        List<PartMatch> matches = matches(item).toList();
        Known original = panels.get(matches.get(0).id());
        List<PartMatch> missing = matches.stream()
                .filter(match -> !panels.containsKey(match.id()))
                .toList();
        if (original == null || !missing.isEmpty()) {
            return notFound(item, original, missing);
        }
        if (matches.size() == 1) {
            return search(item, original);
        }
        Known candidate = Objects.requireNonNull(panels.get(matches.get(1).id()));
        ListedVerdict result = judged.computeIfAbsent(
                new Pair(original.part(), candidate.part()),
                pair -> ListedVerdict.of(
                        pair.original(), pair.candidate(), Replacement.check(original.side(), candidate.side())));
        return CheckedRow.judged(item, original.part(), result);
    }

    private static CheckedRow notFound(Item item, @Nullable Known original, List<PartMatch> missing) {
        String why = missing.stream()
                .map(match -> match.id() == null ? match.problem() : match.id() + " has just been deleted.")
                .distinct()
                .collect(Collectors.joining(" "));
        List<String> suggestions = missing.stream()
                .flatMap(match -> match.suggestions().stream())
                .distinct()
                .toList();
        return CheckedRow.unanswered(
                item, original == null ? null : original.part(), RowOutcome.NOT_FOUND, why, suggestions);
    }

    private CheckedRow search(Item item, Known original) {
        ListedPart part = original.part();
        if (!searched.containsKey(part) && !Instant.now().isBefore(searchesEnd)) {
            return CheckedRow.unanswered(
                    item, part, RowOutcome.NOT_SEARCHED, "The time for this list ran out before this row.", List.of());
        }
        Search search = searched.computeIfAbsent(part, unused -> search(original));
        if (!search.found().isEmpty()) {
            return CheckedRow.withSubstitutes(item, part, search.found());
        }
        String why = search.cutShort()
                ? "None of the closest panels can replace it, discontinued ones aside."
                : "No panel in the catalogue can replace it, discontinued ones aside.";
        return CheckedRow.unanswered(item, part, RowOutcome.NO_SUBSTITUTE, why, List.of());
    }

    private Search search(Known original) {
        Ranking ranking = substitutes.find(original.side(), new Paging(1, SUBSTITUTES_PER_ROW), false);
        List<ListedVerdict> found = ranking.items().stream()
                .map(one -> ListedVerdict.of(original.part(), ListedPart.of(one.stored()), one.assessment()))
                .toList();
        return new Search(found, ranking.cutShort());
    }
}
