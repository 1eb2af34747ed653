package org.panelbase.app.partslist.reading;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panelbase.app.partslist.reading.Heading.Kind;
import org.panelbase.app.partslist.reading.Heading.Side;
import org.panelbase.sheet.SheetRow;

/**
 * Works out what each column of a table is. A heading says which side a column is on, and the cells say whether it holds
 * panels at all. Where two columns hold panels and nothing says which is the original, both are {@link ColumnRole#EITHER}.
 */
final class ColumnRoles {
    /** Of the columns that name one part, the first is asked first. */
    private static final Comparator<Column> MOST_EXACT_FIRST = Comparator.comparing(
                    (Column column) -> !column.hasPanels())
            .thenComparing(column -> !column.isMostlyPartNumbers())
            .thenComparing(Column::kind)
            .thenComparingInt(Column::index);

    private final Table table;
    private final KnownPanels panels;
    /** Those that have no role yet. */
    private final List<Column> open;

    private final Map<Column, ColumnRole> roles = new LinkedHashMap<>();

    private ColumnRoles(Table table, List<Column> columns, KnownPanels panels) {
        this.table = table;
        this.panels = panels;
        this.open = columns.stream()
                .filter(column -> column.kind() != Kind.RESULT)
                .sorted(MOST_EXACT_FIRST)
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** The columns that have a role. Those of one role are in the order in which a row's cells are tried. */
    static Map<Column, ColumnRole> of(
            Table table, List<Column> columns, Map<Integer, ColumnRole> chosen, KnownPanels panels) {
        var reading = new ColumnRoles(table, columns, panels);
        boolean headingsHold = columns.stream().noneMatch(column -> contradicts(chosen.get(column.index()), column));
        columns.stream()
                .filter(column -> chosen.containsKey(column.index()))
                .forEach(column -> reading.give(Objects.requireNonNull(chosen.get(column.index())), List.of(column)));
        reading.give(ColumnRole.MAKER, reading.open(column -> column.kind() == Kind.MAKER && !column.hasPanels()));
        if (chosen.containsValue(ColumnRole.EITHER)) {
            reading.give(ColumnRole.EITHER, reading.open(column -> column.hasPanels() && !column.namesOnlyInPassing()));
            return reading.roles;
        }
        if (headingsHold) {
            reading.takeSidesFromHeadings();
        }
        reading.takeTheRestFromCells(chosen.containsValue(ColumnRole.ORIGINAL));
        return reading.roles;
    }

    private static boolean contradicts(@Nullable ColumnRole chosen, Column column) {
        return (chosen == ColumnRole.ORIGINAL && column.side() == Side.CANDIDATE)
                || (chosen == ColumnRole.CANDIDATE && column.side() == Side.ORIGINAL);
    }

    private void takeSidesFromHeadings() {
        // "Obsolete" may head a status, and "Old SKU" house numbers, beside the column that has the panels.
        boolean panelsElsewhere = open.stream()
                .anyMatch(column -> column.hasPanels()
                        && column.side() == Side.UNSAID
                        && column.kind().namesAPart());
        if (with(ColumnRole.ORIGINAL).isEmpty()) {
            give(
                    ColumnRole.ORIGINAL,
                    headed(Side.ORIGINAL).stream()
                            .filter(column -> column.hasPanels()
                                    || !panelsElsewhere
                                    || (column.partNumbers() > 0 && column.isExact()))
                            .toList());
        }
        List<Column> candidates = headed(Side.CANDIDATE);
        boolean anyExact = candidates.stream().anyMatch(column -> column.hasPanels() || column.isExact());
        give(
                ColumnRole.CANDIDATE,
                candidates.stream()
                        .filter(column -> column.hasPanels() || column.isExact() || !anyExact)
                        .sorted(Comparator.comparingInt(Column::index))
                        .toList());
    }

    private List<Column> headed(Side side) {
        return open(column -> column.side() == side
                && (column.hasPanels()
                        || (column.kind().namesAPart() && (column.names() > 0 || column.filled() == 0))));
    }

    private void takeTheRestFromCells(boolean originalIsChosen) {
        if (with(ColumnRole.ORIGINAL).isEmpty()) {
            findOriginal();
        }
        List<Column> originals = with(ColumnRole.ORIGINAL);
        boolean sideIsKnown = originalIsChosen
                || !with(ColumnRole.CANDIDATE).isEmpty()
                || originals.stream().anyMatch(column -> column.side() == Side.ORIGINAL);
        List<Column> others = new ArrayList<>();
        for (Column column : open(this::mayHoldAnotherPanel)) {
            if (repeats(column, originals)) {
                give(originalIsChosen ? ColumnRole.UNUSED : ColumnRole.ORIGINAL, List.of(column));
            } else if (!repeats(column, with(ColumnRole.CANDIDATE))) {
                others.add(column);
            }
        }
        others.sort(Comparator.comparingInt(Column::index));
        if (sideIsKnown || others.isEmpty()) {
            give(ColumnRole.CANDIDATE, others);
            if (!originalIsChosen) {
                addOtherNamesOfTheOriginal();
            }
        } else {
            give(ColumnRole.EITHER, others);
            with(ColumnRole.ORIGINAL).forEach(column -> roles.put(column, ColumnRole.EITHER));
        }
    }

    /** A BOM has a part's name in several columns, such as Value and MPN, and each row fills some of them. */
    private void findOriginal() {
        List<Column> named = open(column -> column.hasPanels() && column.namesItsPart());
        Optional<Column> best = Stream.<Predicate<Column>>of(
                        column -> column.hasPanels() && column.namesItsPart(),
                        column -> column.hasPanels() && !column.namesOnlyInPassing() && column.side() != Side.UNCLEAR,
                        column -> column.namesItsPart() && column.isMostlyPartNumbers(),
                        Column::hasPanels,
                        column -> column.namesItsPart() && column.names() > 0,
                        column -> !column.namesOnlyInPassing() && column.isMostlyPartNumbers())
                .flatMap(test -> open.stream().filter(test))
                .findFirst();
        List<Column> candidates = with(ColumnRole.CANDIDATE);
        if (best.isEmpty() && candidates.size() == 1) {
            roles.put(candidates.get(0), ColumnRole.ORIGINAL);
        }
        best.ifPresent(first -> give(
                ColumnRole.ORIGINAL,
                Stream.concat(Stream.of(first), named.stream().filter(column -> column.kind() != first.kind()))
                        .distinct()
                        .toList()));
    }

    /** The maker's number is always read. Another name is, if some row has nothing better. */
    private void addOtherNamesOfTheOriginal() {
        for (Column column :
                open(column -> column.namesItsPart() || (column.hasPanels() && column.namesOnlyInPassing()))) {
            List<Column> better = with(ColumnRole.ORIGINAL);
            boolean isNeeded = table.rows().stream()
                    .anyMatch(row -> column.hasPanels()
                            ? panels.isPanel(row.cell(column.index()))
                                    && roles.keySet().stream().noneMatch(one -> panels.isPanel(row.cell(one.index())))
                            : Cells.couldBeName(row.cell(column.index()))
                                    && better.stream().noneMatch(one -> Cells.couldBeName(row.cell(one.index()))));
            if (isNeeded || (column.kind() == Kind.MAKERS_NUMBER && column.names() > 0)) {
                give(ColumnRole.ORIGINAL, List.of(column));
            }
        }
    }

    /**
     * Part numbers that are no known panels count under a heading that speaks of replacing, and under an unknown one to
     * the right of the original. To its left they are as a rule house numbers.
     */
    private boolean mayHoldAnotherPanel(Column column) {
        if (column.namesOnlyInPassing()) {
            return false;
        }
        if (column.hasPanels() || !column.isMostlyPartNumbers()) {
            return column.hasPanels();
        }
        return column.side() == Side.UNCLEAR
                || (with(ColumnRole.CANDIDATE).isEmpty()
                        && with(ColumnRole.ORIGINAL).stream()
                                .anyMatch(original ->
                                        original.index() < column.index() && headedAlike(original, column)));
    }

    private static boolean headedAlike(Column original, Column other) {
        return other.kind() == Kind.UNKNOWN
                ? original.kind() == Kind.UNKNOWN || original.side() == Side.ORIGINAL
                : other.kind() == Kind.MODEL && original.kind() == Kind.MODEL && other.side() == original.side();
    }

    /** Whether it names the same panel as those columns, wherever they both name one. */
    private boolean repeats(Column column, List<Column> others) {
        boolean agrees = false;
        for (SheetRow row : table.rows()) {
            String name = Cells.name(row.cell(column.index()));
            List<String> theirs = others.stream()
                    .map(other -> Cells.name(row.cell(other.index())))
                    .filter(panels::isPanel)
                    .toList();
            if (panels.isPanel(name) && !theirs.isEmpty()) {
                // Without headings, one name written twice asks for the verdict on that panel against itself.
                if (theirs.stream().noneMatch(other -> panels.same(name, other))
                        || (table.header().isEmpty() && theirs.contains(name))) {
                    return false;
                }
                agrees = true;
            }
        }
        return agrees;
    }

    private List<Column> open(Predicate<Column> test) {
        return open.stream().filter(test).toList();
    }

    private List<Column> with(ColumnRole role) {
        return roles.keySet().stream()
                .filter(column -> roles.get(column) == role)
                .toList();
    }

    private void give(ColumnRole role, List<Column> columns) {
        columns.forEach(column -> roles.put(column, role));
        open.removeAll(columns);
    }
}
