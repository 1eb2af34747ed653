package org.panelbase.app.partslist.reading;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.panelbase.sheet.SheetRow;

/** Reads the rows of one table, whose columns have their roles. */
final class RowReader {
    /** From this share of rows that are plainly other components, a table is a whole product's BOM. */
    private static final double COMPONENTS_IN_A_BOM = 0.25;

    private record Named(Column column, ListedName part) {}

    private final Table table;
    private final KnownPanels panels;
    private final List<Column> originals;
    private final List<Column> candidates;
    private final List<Column> makers;
    private final Map<Column, ColumnRole> roles;
    private final boolean isBom;

    RowReader(Table table, Map<Column, ColumnRole> roles, KnownPanels panels) {
        this.table = table;
        this.panels = panels;
        this.roles = roles;
        this.originals = with(Set.of(ColumnRole.ORIGINAL, ColumnRole.EITHER));
        this.candidates = with(Set.of(ColumnRole.CANDIDATE));
        this.makers = with(Set.of(ColumnRole.MAKER));
        long components = table.rows().stream()
                .filter(row -> cells(row).anyMatch(CellSign.COMPONENT::isIn)
                        && cells(row).noneMatch(panels::mentionsOne))
                .count();
        this.isBom = components > 0
                && components >= COMPONENTS_IN_A_BOM * table.rows().size();
    }

    /** Empty for a row that names no part. Lazy, because a row can ask for very many pairs. */
    Stream<ListItem> items(SheetRow row) {
        if (isTitleOrComment(row)) {
            return Stream.empty();
        }
        List<Named> from = originalsIn(row);
        List<Named> to = candidatesIn(row);
        boolean otherPart =
                isBom && cells(row).noneMatch(cell -> panels.mentionsOne(cell) || CellSign.DISPLAY.isIn(cell));
        List<String> mentioned = mentionedBeside(row, Stream.concat(from.stream(), to.stream()));
        var item = new ListItem(
                table.worksheetName(), row.line(), ListedName.NONE, ListedName.NONE, false, otherPart, mentioned);
        Stream<ListItem> unclear = IntStream.range(0, from.size())
                .boxed()
                .flatMap(at -> from.stream()
                        .skip(at + 1L)
                        .filter(later -> !later.column().equals(from.get(at).column()))
                        .map(later -> item.asking(from.get(at).part(), later.part(), true)));
        if (to.isEmpty()) {
            return from.stream().map(Named::column).distinct().count() > 1
                    ? unclear
                    : parts(from, !mentioned.isEmpty()).map(original -> item.asking(original, ListedName.NONE, false));
        }
        return Stream.concat(
                unclear,
                parts(from, true)
                        .flatMap(original ->
                                to.stream().map(candidate -> item.asking(original, candidate.part(), false))));
    }

    private static Stream<ListedName> parts(List<Named> named, boolean atLeastOne) {
        return named.isEmpty() && atLeastOne
                ? Stream.of(ListedName.NONE)
                : named.stream().map(Named::part);
    }

    private boolean isTitleOrComment(SheetRow row) {
        List<String> texts = cells(row).distinct().toList();
        if (texts.isEmpty() || texts.stream().anyMatch(panels::mentionsOne)) {
            return texts.isEmpty();
        }
        String first = texts.get(0);
        if (texts.size() > 1) {
            // "Total", where the parts are.
            return Heading.of(first).kind() == Heading.Kind.DETAIL
                    && texts.stream().skip(1).noneMatch(Cells::couldBeName);
        }
        return first.startsWith("#")
                || (table.columns().size() > 1
                        && !Cells.hasPartNumber(first)
                        && (first.contains(" ") || Heading.of(first).isKnown()));
    }

    /** The different parts that the row's columns name. Where none plainly does, the first cell that could. */
    private List<Named> originalsIn(SheetRow row) {
        List<Named> all =
                originals.stream().flatMap(column -> named(row, column)).toList();
        List<Named> plain = distinct(all.stream().filter(this::plainlyNamesThePart));
        return plain.isEmpty()
                ? all.stream()
                        .filter(named -> named.column().equals(all.get(0).column()))
                        .toList()
                : plain;
    }

    private boolean plainlyNamesThePart(Named named) {
        Column column = named.column();
        String name = named.part().name();
        if (column.namesOnlyInPassing() && roles.get(column) == ColumnRole.ORIGINAL) {
            return false;
        }
        boolean isExact = column.kind() == Heading.Kind.MAKERS_NUMBER || column.kind() == Heading.Kind.SIDE_ALONE;
        boolean isOneOfAPair = roles.get(column) == ColumnRole.EITHER
                && column.kind() != Heading.Kind.NAME
                && column.kind() != Heading.Kind.PART;
        return panels.isPanel(name) || isOneOfAPair || (isExact && (name.isEmpty() || Cells.hasPartNumber(name)));
    }

    private List<Named> candidatesIn(SheetRow row) {
        return distinct(candidates.stream().flatMap(column -> named(row, column)));
    }

    /** Without headings, one name written twice asks for the verdict on that panel against itself. */
    private List<Named> distinct(Stream<Named> all) {
        var kept = new ArrayList<Named>();
        all.forEach(named -> {
            String name = named.part().name();
            if (name.isEmpty()
                    || (table.header().isEmpty()
                            && kept.size() == 1
                            && kept.get(0).part().name().equals(name))
                    || kept.stream()
                            .noneMatch(other -> panels.same(name, other.part().name()))) {
                kept.add(named);
            }
        });
        return kept;
    }

    private Stream<Named> named(SheetRow row, Column column) {
        Optional<String> problem = row.problem(column.index());
        if (problem.isPresent()) {
            String why = "Cell " + column.letter() + row.line() + " cannot be read. " + problem.get();
            return Stream.of(new Named(column, new ListedName("", "", why)));
        }
        String cell = row.cell(column.index());
        return Cells.couldBeName(cell)
                ? panels.namesOf(cell).stream()
                        .map(name -> new Named(column, new ListedName(name, maker(row, column), "")))
                : Stream.empty();
    }

    /** From the nearest maker's column on the same side. */
    private String maker(SheetRow row, Column part) {
        boolean ofCandidate = roles.get(part) == ColumnRole.CANDIDATE;
        return makers.stream()
                .filter(maker -> (maker.side() == Heading.Side.CANDIDATE) == ofCandidate)
                .min(Comparator.comparingInt(maker -> Math.abs(maker.index() - part.index())))
                .map(maker -> Cells.name(row.cell(maker.index())))
                .orElse("");
    }

    private List<String> mentionedBeside(SheetRow row, Stream<Named> read) {
        Set<String> ids = read.flatMap(named -> panels.idsOf(named.part().name()).stream())
                .collect(Collectors.toSet());
        return table.filledColumns(row)
                .filter(column -> table.header().at(column).kind() != Heading.Kind.RESULT)
                .mapToObj(row::cell)
                .flatMap(panels::mentionedIn)
                .filter(id -> !ids.contains(id))
                .distinct()
                .toList();
    }

    private Stream<String> cells(SheetRow row) {
        return table.filledColumns(row).mapToObj(row::cell);
    }

    private List<Column> with(Set<ColumnRole> wanted) {
        return roles.keySet().stream()
                .filter(column -> wanted.contains(roles.get(column)))
                .toList();
    }
}
