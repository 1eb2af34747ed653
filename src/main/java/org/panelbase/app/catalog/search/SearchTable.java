package org.panelbase.app.catalog.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.panelbase.spec.Bound;
import org.panelbase.spec.Spec;

/**
 * The panels' {@link SearchRow}s in memory, column by column, so that a search reads only the few arrays that it asks
 * about. Rows are numbered and only ever added: a changed panel gets a new row, and its old one stops being current.
 */
final class SearchTable {
    private final Map<String, Integer> rowById = new HashMap<>();
    private final BitSet current = new BitSet();
    private final List<String> ids = new ArrayList<>();
    private final List<String> models = new ArrayList<>();
    private final List<String> names = new ArrayList<>();
    private final TextColumn makers = new TextColumn();
    private final List<TextColumn> facets =
            Stream.generate(TextColumn::new).limit(SearchRow.FACETS.size()).toList();
    private final List<TextColumn> texts =
            Stream.generate(TextColumn::new).limit(SearchRow.TEXTS.size()).toList();
    private final List<FigureColumn> figures =
            Stream.generate(FigureColumn::new).limit(SearchRow.SLOTS).toList();

    /** The next length of a column's array. It grows by an eighth, since there are hundreds of columns. */
    static int grown(int length) {
        return length + length / 8 + 16;
    }

    /** Of the numbers from 0 to just below the count. */
    static BitSet numbersWhere(int count, IntPredicate test) {
        var passing = new BitSet(count);
        for (int number = 0; number < count; number++) {
            if (test.test(number)) {
                passing.set(number);
            }
        }
        return passing;
    }

    /** The panel must have no current row. */
    void add(SearchRow panel) {
        int row = ids.size();
        rowById.put(panel.id(), row);
        current.set(row);
        ids.add(panel.id());
        models.add(panel.model());
        names.add(panel.names());
        makers.append(panel.manufacturer());
        for (int column = 0; column < facets.size(); column++) {
            facets.get(column).append(panel.facets().get(column));
        }
        for (int column = 0; column < texts.size(); column++) {
            texts.get(column).append(panel.texts().get(column));
        }
        panel.figures().forEach(figure -> figures.get(figure.slot()).append(row, figure.value()));
    }

    void remove(String id) {
        Integer row = rowById.remove(id);
        if (row != null) {
            current.clear(row);
        }
    }

    /** Whether outdated rows would take over a quarter of the room, once this many more panels have changed. */
    boolean isWornAfter(int changes) {
        return 4 * (ids.size() - rowById.size() + changes) > ids.size();
    }

    /** A copy, for a search to narrow. */
    BitSet currentRows() {
        return (BitSet) current.clone();
    }

    /** Current or not. */
    BitSet rowsWhere(IntPredicate test) {
        return numbersWhere(ids.size(), test);
    }

    String id(int row) {
        return ids.get(row);
    }

    String model(int row) {
        return models.get(row);
    }

    String names(int row) {
        return names.get(row);
    }

    TextColumn makers() {
        return makers;
    }

    TextColumn facet(Facet facet) {
        return facets.get(SearchRow.FACETS.indexOf(facet));
    }

    TextColumn text(Spec spec) {
        return texts.get(SearchRow.TEXTS.indexOf(spec));
    }

    /** For each row, the first of these bounds that is printed, or NaN. */
    float[] figures(Spec spec, List<Bound> bounds) {
        float[] byRow = new float[ids.size()];
        Arrays.fill(byRow, Float.NaN);
        for (int choice = bounds.size() - 1; choice >= 0; choice--) {
            figures.get(SearchRow.slot(spec, bounds.get(choice))).copyInto(byRow);
        }
        return byRow;
    }
}
