package org.panelbase.app.partslist.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.panelbase.sheet.SheetRow;

/** The headings of a table, by column. */
record Header(SortedMap<Integer, Heading> headings) {
    static final Header NONE = new Header(new TreeMap<>());

    static Header of(SheetRow row) {
        var headings = new TreeMap<Integer, Heading>();
        row.filledColumns().forEach(column -> headings.put(column, Heading.of(Cells.name(row.cell(column)))));
        return new Header(headings);
    }

    /** Text has no merged cells, so there an upper heading also covers the empty cells on its right. */
    Header under(Header above, boolean aboveIsMerged) {
        var joined = new TreeMap<>(above.headings);
        headings.forEach((column, heading) -> {
            SortedMap<Integer, Heading> toTheLeft = above.headings.headMap(column + 1);
            Heading upper = aboveIsMerged || toTheLeft.isEmpty() ? above.at(column) : above.at(toTheLeft.lastKey());
            joined.put(column, heading.under(upper));
        });
        return new Header(joined);
    }

    Heading at(int column) {
        return headings.getOrDefault(column, Heading.NONE);
    }

    boolean isEmpty() {
        return headings.isEmpty();
    }

    long count(Predicate<Heading> test) {
        return headings.values().stream().filter(test).count();
    }

    boolean namesAPart() {
        return count(heading -> heading.kind().namesAPart()) > 0;
    }

    boolean hasBothSides() {
        return count(heading -> heading.side() == Heading.Side.ORIGINAL) > 0
                && count(heading -> heading.side() == Heading.Side.CANDIDATE) > 0;
    }

    /** The first column of each table that stands beside another: where "Original" comes again after "Candidate". */
    List<Integer> tablesSideBySide() {
        var starts = new ArrayList<>(List.of(0));
        Heading first = Heading.NONE;
        boolean otherSideSeen = false;
        for (var entry : headings.entrySet()) {
            Heading heading = entry.getValue();
            if (!heading.side().isSettled() || !heading.kind().namesAPart()) {
                continue;
            }
            if (first.equals(Heading.NONE)) {
                first = heading;
            } else if (heading.side() != first.side()) {
                otherSideSeen = true;
            } else if (otherSideSeen && heading.equals(first)) {
                starts.add(entry.getKey());
                otherSideSeen = false;
            }
        }
        return starts;
    }
}
