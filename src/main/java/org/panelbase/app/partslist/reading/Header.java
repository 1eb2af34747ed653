package org.panelbase.app.partslist.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.panelbase.sheet.SheetRow;

/** The headings of a table, by column. */
record Header(SortedMap<Integer, Heading> headings) {
    static final Header NONE = new Header(new TreeMap<>());

    static Header of(SheetRow row) {
        var headings = new TreeMap<Integer, Heading>();
        row.filledColumns().forEach(column -> headings.put(column, Heading.of(Cells.name(row.cell(column)))));
        return new Header(headings);
    }

    /**
     * Text has no merged cells, so there an upper heading also covers the empty cells on its right. If that leaves a side
     * with a maker and no part, the upper headings stand elsewhere in their groups, and each covers its own column only.
     */
    Header under(Header above, boolean aboveIsMerged) {
        Header spread = under(above, column -> {
            SortedMap<Integer, Heading> toTheLeft = above.headings.headMap(column + 1);
            return toTheLeft.isEmpty() ? column : toTheLeft.lastKey();
        });
        boolean eachSideHasAPart =
                spread.sidesOf(Heading.Kind::namesAPart).containsAll(spread.sidesOf(Heading.Kind.MAKER::equals));
        return !aboveIsMerged && eachSideHasAPart ? spread : under(above, IntUnaryOperator.identity());
    }

    private Header under(Header above, IntUnaryOperator columnAbove) {
        var joined = new TreeMap<>(above.headings);
        headings.forEach(
                (column, heading) -> joined.put(column, heading.under(above.at(columnAbove.applyAsInt(column)))));
        return new Header(joined);
    }

    private Set<Heading.Side> sidesOf(Predicate<Heading.Kind> kind) {
        return headings.values().stream()
                .filter(heading -> kind.test(heading.kind()) && heading.side().isSettled())
                .map(Heading::side)
                .collect(Collectors.toSet());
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
