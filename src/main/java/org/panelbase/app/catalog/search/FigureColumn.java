package org.panelbase.app.catalog.search;

import java.util.Arrays;
import java.util.BitSet;

/** One bound of one spec, for every row. A sheet prints about a third of all bounds, so only those take room. */
final class FigureColumn {
    private final BitSet rows = new BitSet();
    private float[] figures = new float[0];
    private int count;

    /** The row must come after all that have a figure so far. */
    void append(int row, float figure) {
        if (count == figures.length) {
            figures = Arrays.copyOf(figures, SearchTable.grown(count));
        }
        rows.set(row);
        figures[count++] = figure;
    }

    /** Leaves the places of rows without a figure as they are. */
    void copyInto(float[] byRow) {
        int next = 0;
        for (int row = rows.nextSetBit(0); row >= 0; row = rows.nextSetBit(row + 1)) {
            byRow[row] = figures[next++];
        }
    }
}
