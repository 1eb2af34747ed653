package org.panelbase.app.partslist;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.panelbase.app.partslist.AnsweredList.AnsweredRow;
import org.panelbase.app.partslist.AnsweredList.AnsweredTable;
import org.panelbase.compat.Question;
import org.panelbase.sheet.SheetCell;
import org.panelbase.sheet.SheetFormat;
import org.panelbase.sheet.SheetWriter;

/** A checked list as one table: a row for each pair, in fixed columns, and then the list's own columns. */
final class ResultSheet {
    private static final int MAX_OWN_COLUMNS = 1000;
    private static final List<String> HEADER = List.of(
            "Line",
            "Original",
            "Candidate",
            "Verdict",
            "Outcome",
            "Details",
            "Report",
            "Original in the catalogue",
            "Lifecycle",
            "Last order date",
            "Candidate in the catalogue");

    private ResultSheet() {}

    static void write(AnsweredList answered, ResultTexts texts, SheetFormat format, OutputStream out)
            throws IOException {
        List<AnsweredTable> tables = answered.tables();
        int substitutes = answered.checked().rows().stream()
                .mapToInt(row -> row.substitutes().size())
                .max()
                .orElse(0);
        List<String> ours = header(substitutes);
        List<String> own = tables.stream()
                .flatMap(table -> ownColumns(table, ours).keySet().stream())
                .distinct()
                .limit(MAX_OWN_COLUMNS)
                .toList();
        try (SheetWriter sheet = format.open(
                out, "Parts list", Stream.concat(ours.stream(), own.stream()).toList())) {
            for (AnsweredTable table : tables) {
                Map<String, Integer> columns = ownColumns(table, ours);
                for (AnsweredRow row : table.rows()) {
                    for (CheckedRow answer : row.answers()) {
                        var cells = new ArrayList<>(List.of(SheetCell.of(answer.line())));
                        results(answer, texts, substitutes).map(SheetCell::of).forEach(cells::add);
                        own.forEach(heading ->
                                cells.add(ResultTexts.ownCell(row.cells(), columns.getOrDefault(heading, -1))));
                        sheet.row(cells);
                    }
                }
            }
        }
    }

    private static List<String> header(int substitutes) {
        var header = new ArrayList<>(HEADER);
        for (int rank = 1; rank <= substitutes; rank++) {
            header.addAll(List.of("Substitute " + rank, "Verdict " + rank, "Details " + rank, "Report " + rank));
        }
        Arrays.stream(Question.values()).map(Question::label).forEach(header::add);
        header.addAll(List.of("Decision", "Decisions on substitutes", "Worksheet", "Notes on the list"));
        return header;
    }

    /** By a heading that no other column has, so that a program can find each column by its name. */
    private static Map<String, Integer> ownColumns(AnsweredTable table, List<String> ours) {
        var columns = new LinkedHashMap<String, Integer>();
        table.table().ownColumns().forEach((column, heading) -> {
            boolean isTaken = heading.isEmpty()
                    || columns.containsKey(heading)
                    || ours.stream().anyMatch(heading::equalsIgnoreCase);
            columns.put(isTaken ? (heading + " (list column " + (column + 1) + ")").strip() : heading, column);
        });
        return columns;
    }

    private static Stream<String> results(CheckedRow row, ResultTexts texts, int substitutes) {
        ListedVerdict result = row.result();
        return Stream.of(
                        Stream.of(
                                row.original(),
                                row.candidate(),
                                ResultTexts.verdict(row),
                                row.outcome().code(),
                                ResultTexts.details(row),
                                texts.report(result)),
                        ResultTexts.original(row),
                        Stream.of(result == null ? "" : result.panel().name()),
                        texts.substitutes(row.substitutes(), substitutes),
                        ResultTexts.answers(row),
                        Stream.of(
                                ResultTexts.decision(row.approval()),
                                ResultTexts.decisionsOnOffers(row),
                                Objects.requireNonNullElse(row.worksheet(), ""),
                                texts.notes(row)))
                .flatMap(Function.identity());
    }
}
