package org.panelbase.app.catalog.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A text that many rows share, such as the maker. Each value is held once, and a row holds its number, the code. */
final class TextColumn {
    static final int ABSENT = -1;

    private final List<String> values = new ArrayList<>();
    private final Map<String, Integer> codeByValue = new HashMap<>();
    private int[] codes = new int[0];
    private int rows;

    void append(@Nullable String value) {
        if (rows == codes.length) {
            codes = Arrays.copyOf(codes, SearchTable.grown(rows));
        }
        codes[rows++] = value == null ? ABSENT : codeByValue.computeIfAbsent(value, this::newCode);
    }

    int codeAt(int row) {
        return codes[row];
    }

    @Nullable
    String at(int row) {
        return codes[row] == ABSENT ? null : values.get(codes[row]);
    }

    /** Each at the index that is its code. */
    List<String> values() {
        return values;
    }

    /** A row without a value passes no test. */
    BitSet rowsWhere(Predicate<String> test) {
        BitSet passing = SearchTable.numbersWhere(values.size(), code -> test.test(values.get(code)));
        return SearchTable.numbersWhere(rows, row -> codes[row] != ABSENT && passing.get(codes[row]));
    }

    private int newCode(String value) {
        values.add(value);
        return values.size() - 1;
    }
}
