package org.panelbase.app.partslist.reading;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.panelbase.sheet.SheetRow;
import org.panelbase.sheet.Worksheet;

/**
 * Splits a worksheet into tables, one for each header. Missing a header would read the rows below it by the header above,
 * perhaps backwards, so a row of words where the panels were starts a table even if no word is known.
 */
final class TableFinder {
    private final Worksheet worksheet;
    private final KnownPanels panels;
    private final List<Table> tables = new ArrayList<>();

    private Header header = Header.NONE;
    private List<SheetRow> headerRows = List.of();
    private final List<SheetRow> body = new ArrayList<>();
    /** Where the rows of the body name panels. */
    private final Set<Integer> panelColumns = new HashSet<>();

    private TableFinder(Worksheet worksheet, KnownPanels panels) {
        this.worksheet = worksheet;
        this.panels = panels;
    }

    static List<Table> tablesOf(Worksheet worksheet, KnownPanels panels) {
        var finder = new TableFinder(worksheet, panels);
        List<SheetRow> rows = worksheet.rows();
        for (int at = 0; at < rows.size(); at++) {
            finder.add(rows.get(at), rows.get(Math.min(at + 1, rows.size() - 1)));
        }
        finder.endTable();
        return finder.tables;
    }

    private void add(SheetRow row, SheetRow next) {
        if (repeatsTheHeader(row)) {
            return;
        }
        List<Integer> withPanels = panelColumnsOf(row);
        Header asHeader = withPanels.isEmpty() && mayBeHeader(row) ? Header.of(row) : Header.NONE;
        if (asHeader.isEmpty() || !(isUnderWay() ? isLaterHeader(row, asHeader, next) : isFirstHeader(row, asHeader))) {
            body.add(row);
            panelColumns.addAll(withPanels);
        } else if (isSecondRowOfHeader(row)) {
            SheetRow above = headerRows.get(0);
            header = asHeader.under(header, isMerged(above));
            headerRows = List.of(above, row);
        } else {
            endTable();
            header = asHeader;
            headerRows = List.of(row);
        }
    }

    /** As on each page of a printed report. */
    private boolean repeatsTheHeader(SheetRow row) {
        return headerRows.size() == 1
                && row.filledCells() == headerRows.get(0).filledCells()
                && row.filledColumns()
                        .allMatch(column ->
                                row.cell(column).equals(headerRows.get(0).cell(column)));
    }

    /** A part number where the parts are makes it a row of the table, whatever its other cells say. */
    private boolean mayBeHeader(SheetRow row) {
        return row.filledColumns()
                .filter(column -> panelColumns.contains(column)
                        || header.at(column).kind().namesAPart())
                .noneMatch(column -> Cells.hasPartNumber(row.cell(column)));
    }

    /** Whether there is a table already, and not just titles. */
    private boolean isUnderWay() {
        boolean hasFullHeader = header.count(Heading::isKnown) > 1 && distinctCells(headerRows.get(0)) > 1;
        boolean hasPart = body.stream().limit(1).anyMatch(TableFinder::hasPartNumber);
        return !panelColumns.isEmpty() || (header.namesAPart() && (hasFullHeader || hasPart));
    }

    /** A row of words, or one that has a part's heading and figures only further right, as a forecast by year has. */
    private static boolean isFirstHeader(SheetRow row, Header asHeader) {
        if (asHeader.count(Heading::isData) == 0) {
            return distinctCells(row) > 1 || asHeader.count(Heading::isKnown) > 0;
        }
        boolean startsWithFigure = asHeader.at(asHeader.headings().firstKey()).isData();
        return asHeader.hasBothSides() || (asHeader.namesAPart() && !startsWithFigure && !hasPartNumber(row));
    }

    private boolean isLaterHeader(SheetRow row, Header asHeader, SheetRow next) {
        long known = asHeader.count(Heading::isKnown);
        long data = asHeader.count(Heading::isData);
        List<Integer> panelsBelow = panelColumnsOf(next);
        long wordsOverPanels = row.filledColumns()
                .filter(column -> panelColumns.contains(column) || panelsBelow.contains(column))
                .filter(column -> !asHeader.at(column).isData())
                .count();
        if (asHeader.hasBothSides()) {
            return known > data || wordsOverPanels > 1 || followsGap(row);
        }
        if (distinctCells(row) == 1) {
            // In a wider table it is the title of a section.
            return asHeader.namesAPart() && header.headings().size() <= 1 && followsGap(row);
        }
        if (data > 0) {
            return wordsOverPanels > 1 && followsGap(row);
        }
        if (asHeader.namesAPart() && known > 1) {
            return true;
        }
        return body.isEmpty() ? isMerged(headerRows.get(0)) : wordsOverPanels > 1 || followsGap(row);
    }

    /** A title starts on the left and is one text, and a label ends in a colon. An upper header row is neither. */
    private boolean isSecondRowOfHeader(SheetRow row) {
        if (headerRows.size() != 1 || !body.isEmpty() || followsGap(row)) {
            return false;
        }
        SheetRow above = headerRows.get(0);
        boolean isTitle = distinctCells(above) == 1
                && above.filledColumns().min().orElseThrow()
                        <= row.filledColumns().min().orElseThrow()
                && (!isMerged(above) || above.cells().size() >= row.cells().size());
        return !isTitle && header.count(heading -> heading.text().endsWith(":")) == 0;
    }

    private List<Integer> panelColumnsOf(SheetRow row) {
        return row.filledColumns()
                .filter(column -> panels.isPanel(row.cell(column)))
                .boxed()
                .toList();
    }

    private boolean followsGap(SheetRow row) {
        List<SheetRow> before = body.isEmpty() ? headerRows : body;
        return before.isEmpty() || before.get(before.size() - 1).line() + 1 < row.line();
    }

    private void endTable() {
        SortedSet<Integer> columns = Stream.concat(headerRows.stream(), body.stream())
                .flatMap(row -> row.filledColumns().boxed())
                .collect(Collectors.toCollection(TreeSet::new));
        List<SheetRow> rows = List.copyOf(body);
        List<Integer> starts = header.tablesSideBySide();
        for (int block = 0; block < starts.size() && !columns.isEmpty(); block++) {
            int end = block + 1 < starts.size() ? starts.get(block + 1) : Integer.MAX_VALUE;
            tables.add(new Table(
                    worksheet, header, headerRows, rows, List.copyOf(columns.subSet(starts.get(block), end))));
        }
        body.clear();
        panelColumns.clear();
    }

    private static boolean hasPartNumber(SheetRow row) {
        return row.filledColumns().anyMatch(column -> Cells.hasPartNumber(row.cell(column)));
    }

    private static boolean isMerged(SheetRow row) {
        return row.filledColumns().anyMatch(row::continuesMerge);
    }

    private static long distinctCells(SheetRow row) {
        return row.filledColumns().mapToObj(row::cell).distinct().count();
    }
}
