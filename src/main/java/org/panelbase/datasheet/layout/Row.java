package org.panelbase.datasheet.layout;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A row of a table or a line of prose. Empty cells are left out.
 *
 * @param text the cells on one line
 */
public record Row(List<Cell> cells, Kind kind, Place place, String text) {
    /** How the cells were told apart, which says how far their positions can be trusted. */
    public enum Kind {
        /** By ruling lines: a cell's extent is its column's. */
        RULED,
        /** By white space: a cell's extent is that of its words. */
        SPACED,
        /** By tabs or bars: a cell's extent is its index, and converters often shift it. */
        DELIMITED
    }

    public static Row of(List<Cell> cells, Kind kind, Place place) {
        List<Cell> ordered =
                cells.stream().sorted(Comparator.comparingDouble(Cell::left)).toList();
        String text = ordered.stream().map(Cell::oneLine).collect(Collectors.joining(" "));
        return new Row(ordered, kind, place, text);
    }

    public int page() {
        return place.page();
    }

    public Cell first() {
        return cells.get(0);
    }

    public boolean isTabular() {
        return cells.size() > 1 || kind != Kind.SPACED;
    }
}
