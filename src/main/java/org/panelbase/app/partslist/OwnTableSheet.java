package org.panelbase.app.partslist;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.panelbase.app.partslist.AnsweredList.AnsweredRow;
import org.panelbase.app.partslist.AnsweredList.AnsweredTable;
import org.panelbase.compat.Question;
import org.panelbase.sheet.SheetCell;
import org.panelbase.sheet.SheetFormat;
import org.panelbase.sheet.SheetWriter;

/**
 * The buyer's own tables, with the results on their right. Each row stays one row, so that quantities still add up, and
 * has a group of columns for each pair that it names.
 */
final class OwnTableSheet {
    /** By this word the added columns are known, and left out, when the download is checked again. */
    private static final String MARK = "Panelbase: ";
    /** A row with more has its worst ones shown. */
    private static final int MAX_PAIRS = 20;

    private static final List<String> PAIR = Stream.of(
                    Stream.of("Original", "Lifecycle", "Last order date", "Candidate", "Verdict"),
                    Stream.of(Question.values()).map(Question::label),
                    Stream.of("Decision", "Details", "Report"))
            .flatMap(Function.identity())
            .toList();

    private final AnsweredTable table;
    private final ResultTexts texts;
    private final SortedMap<Integer, String> ownColumns;
    private final int pairs;
    private final int substitutes;

    private OwnTableSheet(AnsweredTable table, ResultTexts texts) {
        this.table = table;
        this.texts = texts;
        this.ownColumns = table.table().ownColumns();
        this.pairs = Math.min(MAX_PAIRS, most(row -> panelAnswers(row).size()));
        this.substitutes = most(row -> substitutesOf(row).size());
    }

    static void write(AnsweredList answered, ResultTexts texts, SheetFormat format, OutputStream out)
            throws IOException {
        List<OwnTableSheet> tables = answered.tables().stream()
                .map(table -> new OwnTableSheet(table, texts))
                .toList();
        OwnTableSheet first = tables.get(0);
        try (SheetWriter sheet = format.open(out, first.name(), first.header())) {
            first.writeRows(sheet);
            for (OwnTableSheet later : tables.subList(1, tables.size())) {
                sheet.nextTable(later.name(), later.header());
                later.writeRows(sheet);
            }
        }
    }

    private String name() {
        return Objects.requireNonNullElse(table.table().reading().worksheet(), "Parts list");
    }

    private List<String> header() {
        var added = new ArrayList<>(List.of("Outcome"));
        for (int pair = 1; pair <= pairs; pair++) {
            String number = pairs == 1 ? "" : " " + pair;
            PAIR.forEach(heading -> added.add(heading + number));
        }
        for (int rank = 1; rank <= substitutes; rank++) {
            String substitute = "Substitute " + rank;
            added.addAll(List.of(substitute, substitute + " verdict", substitute + " details", substitute + " report"));
        }
        added.addAll(List.of("Decisions on substitutes", "Notes on the list"));
        return Stream.concat(ownColumns.values().stream(), added.stream().map(heading -> MARK + heading))
                .toList();
    }

    private void writeRows(SheetWriter sheet) throws IOException {
        for (AnsweredRow row : table.rows()) {
            sheet.row(Stream.concat(
                            ownColumns.keySet().stream().map(column -> ResultTexts.ownCell(row.cells(), column)),
                            results(row).map(SheetCell::of))
                    .toList());
        }
    }

    private Stream<String> results(AnsweredRow row) {
        List<CheckedRow> answers = panelAnswers(row);
        List<CheckedRow> shown = answers.size() <= pairs
                ? answers
                : answers.stream()
                        .sorted(Comparator.comparing(CheckedRow::verdict))
                        .limit(pairs)
                        .toList();
        return Stream.of(
                        Stream.of(outcome(row, answers.size() - shown.size())),
                        shown.stream().flatMap(this::pair),
                        Collections.nCopies((pairs - shown.size()) * PAIR.size(), "").stream(),
                        texts.substitutes(substitutesOf(row), substitutes),
                        Stream.of(joined(row, ResultTexts::decisionsOnOffers), joined(row, texts::notes)))
                .flatMap(Function.identity());
    }

    private static String outcome(AnsweredRow row, int leftOut) {
        return row.answers().stream()
                        .map(answer -> answer.otherPart()
                                ? "other-part"
                                : answer.outcome().code())
                        .distinct()
                        .collect(Collectors.joining(", "))
                + (leftOut == 0 ? "" : "; " + leftOut + " pairs that are no worse are not shown");
    }

    private Stream<String> pair(CheckedRow answer) {
        ListedVerdict result = answer.result();
        return Stream.of(
                        ResultTexts.original(answer),
                        Stream.of(
                                result == null
                                        ? answer.candidate()
                                        : result.panel().name(),
                                ResultTexts.verdict(answer)),
                        ResultTexts.answers(answer),
                        Stream.of(
                                ResultTexts.decision(answer.approval()),
                                ResultTexts.details(answer),
                                texts.report(result)))
                .flatMap(Function.identity());
    }

    private static List<CheckedRow> panelAnswers(AnsweredRow row) {
        return row.answers().stream().filter(answer -> !answer.otherPart()).toList();
    }

    /** Where a row has several originals, their details name the best substitute of each. */
    private static List<ListedVerdict> substitutesOf(AnsweredRow row) {
        return row.answers().size() == 1 ? row.answers().get(0).substitutes() : List.of();
    }

    private static String joined(AnsweredRow row, Function<CheckedRow, String> text) {
        return row.answers().stream().map(text).filter(one -> !one.isEmpty()).collect(Collectors.joining(" "));
    }

    private int most(ToIntFunction<AnsweredRow> count) {
        return table.rows().stream().mapToInt(count).max().orElse(0);
    }
}
