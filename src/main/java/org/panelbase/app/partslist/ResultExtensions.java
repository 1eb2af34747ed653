package org.panelbase.app.partslist;

import io.quarkus.qute.TemplateExtension;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.panelbase.app.partslist.reading.ColumnRole;
import org.panelbase.app.partslist.reading.TableReading;
import org.panelbase.compat.Finding;
import org.panelbase.panel.PanelNames;

/** What the results page asks of a row. */
@TemplateExtension
final class ResultExtensions {
    private static final int MAX_REASONS = 3;
    private static final int MAX_TABLES = 20;

    private ResultExtensions() {}

    static List<CheckedRow> panelRows(CheckedList list) {
        return list.rows().stream().filter(row -> !row.otherPart()).toList();
    }

    static List<CheckedRow> otherParts(CheckedList list) {
        return list.rows().stream().filter(CheckedRow::otherPart).toList();
    }

    /** Those that have rows. A file of very many tables is corrected at its source, or over REST. */
    static List<TableReading> shownTables(CheckedList list) {
        return list.tables().stream()
                .filter(table -> !Objects.equals(table.headerLine(), table.lastLine()))
                .sorted(Comparator.comparing(TableReading::skipped))
                .limit(MAX_TABLES)
                .toList();
    }

    static boolean isUnclear(CheckedList list) {
        return list.rows().stream().anyMatch(row -> row.otherWay() != null);
    }

    static List<ColumnRole> otherRoles(TableReading.ColumnReading column) {
        return Stream.of(ColumnRole.values())
                .filter(role -> role != column.role())
                .toList();
    }

    /** Whether the list has the panel's own name, and not an alias. */
    static boolean isWritten(ListedPart part, String written) {
        return PanelNames.searchKey(part.name()).endsWith(PanelNames.searchKey(written));
    }

    /** Every condition is shown, since each must hold. Of the reasons why a panel fails, a few are enough. */
    static List<Finding> shownReasons(ListedVerdict one) {
        return one.reasons().stream()
                .limit(one.verdict().works() ? Long.MAX_VALUE : MAX_REASONS)
                .toList();
    }
}
