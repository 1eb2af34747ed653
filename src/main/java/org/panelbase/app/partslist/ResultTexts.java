package org.panelbase.app.partslist;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.panelbase.app.replacement.approval.Approval;
import org.panelbase.compat.Finding;
import org.panelbase.compat.Question;
import org.panelbase.panel.Lifecycle;
import org.panelbase.sheet.SheetCell;
import org.panelbase.sheet.SheetRow;

/** What both downloads say in their cells. */
final class ResultTexts {
    /** A spreadsheet's cell holds 32,767 characters. */
    private static final int MAX_NOTES_LENGTH = 30_000;
    /** Nobody reads more than this about one pair. */
    private static final int MAX_DETAILS_LENGTH = 4000;

    /** Not one that a workbook shows with a unit, or with zeros in front. */
    private static final Pattern NUMBER = Pattern.compile("-?(?:0|[1-9]\\d*)(?:\\.\\d+)?");

    private static final Pattern COUNT = Pattern.compile("0|-?[1-9]\\d{0,8}");

    private final CheckedRow rowWithNotes;
    private final List<String> notes;
    private final String site;

    /** Links to reports start with the site's address, which has no slash at its end. */
    ResultTexts(AnsweredList answered, String site) {
        this.rowWithNotes = answered.rowWithNotes();
        this.notes = answered.checked().notes();
        this.site = site;
    }

    /** In a text file, only a count is surely a number: "30.000" and "0012" stay as they were written. */
    static SheetCell ownCell(SheetRow row, int column) {
        String text = row.cell(column);
        boolean isNumber = (row.isNumber(column) ? NUMBER : COUNT).matcher(text).matches();
        return isNumber ? SheetCell.of(new BigDecimal(text)) : SheetCell.of(text);
    }

    /** Empty unless the row is the buyer's own pair, or a part of it was not found. */
    static String verdict(CheckedRow row) {
        return row.outcome() == CheckedRow.RowOutcome.SUBSTITUTES
                ? ""
                : row.verdict().code();
    }

    static Stream<String> answers(CheckedRow row) {
        ListedVerdict result = row.result();
        return Stream.of(Question.values())
                .map(question ->
                        result == null ? "" : result.answers().to(question).code());
    }

    /** The name, the lifecycle and the last order date. */
    static Stream<String> original(CheckedRow row) {
        Optional<ListedPart> original = Optional.ofNullable(row.originalPanel());
        return Stream.of(
                        original.map(ListedPart::name),
                        original.map(ListedPart::lifecycle).map(Lifecycle::code),
                        original.map(ListedPart::lastOrderDate).map(LocalDate::toString))
                .map(text -> text.orElse(""));
    }

    static String decision(@Nullable Approval approval) {
        return approval == null ? "" : approval.sentence();
    }

    /** Each decision that a row without a candidate shows, with the computed verdict beside it. */
    static String decisionsOnOffers(CheckedRow row) {
        return row.offered().stream()
                .filter(one -> one.approval() != null)
                .map(one -> one.panel().name() + " (" + one.verdict().code() + "): " + decision(one.approval()))
                .collect(Collectors.joining(" "));
    }

    static String details(CheckedRow row) {
        ListedVerdict result = row.result();
        ListedVerdict otherWay = row.otherWay();
        var text = new StringJoiner(" ");
        if (otherWay != null) {
            text.add(CheckedRow.BOTH_WAYS)
                    .add("The other way it is " + otherWay.verdict().code() + ".");
        }
        text.add(result == null ? row.message() : details(result));
        row.library()
                .forEach(model -> text.add("The EDID library has " + model.name() + " ("
                        + model.figures().describe() + "), whose pins and supplies are not known."));
        if (!row.suggestions().isEmpty()) {
            text.add("Not checked: " + String.join(", ", row.suggestions()) + ".");
        }
        return text.toString();
    }

    static String details(ListedVerdict one) {
        var text = new StringJoiner(" ").add(one.summary());
        Lifecycle lifecycle = one.panel().lifecycle();
        if (lifecycle != null && lifecycle != Lifecycle.ACTIVE) {
            text.add("Its lifecycle: " + lifecycle.label() + ".");
        }
        for (Finding reason : one.reasons()) {
            text.add(reason.message());
            if (reason.remedy() != null) {
                text.add(reason.remedy());
            }
        }
        one.doubts()
                .forEach(doubt ->
                        text.add("The datasheet of " + doubt.panel() + " contradicts itself: " + doubt.message()));
        return StringUtils.abbreviate(text.toString(), MAX_DETAILS_LENGTH);
    }

    /** The name, the verdict, the details and the report of each substitute, and empty cells up to that many. */
    Stream<String> substitutes(List<ListedVerdict> substitutes, int places) {
        return IntStream.range(0, places)
                .mapToObj(rank -> rank < substitutes.size() ? substitutes.get(rank) : null)
                .flatMap(one -> one == null
                        ? Stream.of("", "", "", "")
                        : Stream.of(one.panel().name(), one.verdict().code(), details(one), report(one)));
    }

    String report(@Nullable ListedVerdict one) {
        return one == null ? "" : site + one.report();
    }

    /** All of the list's, in one row. */
    @SuppressWarnings("ReferenceEquality") // Two rows of a list can be equal.
    String notes(CheckedRow row) {
        return row == rowWithNotes ? StringUtils.abbreviate(String.join(" ", notes), MAX_NOTES_LENGTH) : "";
    }
}
