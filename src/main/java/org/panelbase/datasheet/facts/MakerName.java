package org.panelbase.datasheet.facts;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.panelbase.datasheet.draft.DraftFinding;
import org.panelbase.datasheet.draft.DraftNotes;
import org.panelbase.datasheet.draft.Found;
import org.panelbase.datasheet.layout.Cell;
import org.panelbase.datasheet.layout.Printed;
import org.panelbase.datasheet.layout.Row;
import org.panelbase.datasheet.table.Datasheet;
import org.panelbase.datasheet.table.Line;
import org.panelbase.datasheet.table.Topic;
import org.panelbase.spec.Maker;
import org.panelbase.text.wording.Phrases;

/**
 * Tells who made the panel. A known maker gets one spelling, since the name is part of a panel's id.
 *
 * <p>Only the cover and the page heads are sure. Further in, a module house names the maker of its glass.
 */
public final class MakerName {
    private static final Pattern COMPANY = Phrases.named("identity.company");
    private static final Pattern CHINESE_COMPANY = Phrases.named("identity.chinese-company");
    private static final Pattern SIGNATURE = Phrases.named("identity.signature");
    private static final Pattern OF_ANOTHER_COMPANY = Phrases.named("identity.about-another-company");
    private static final Pattern COMMON_WORD = Phrases.named("identity.common-word");
    private static final Pattern LEGAL_NOTICE = Phrases.named("identity.legal-notice");
    private static final Pattern SPACED_LETTERS = Pattern.compile("(?<=\\p{IsHan}) (?=\\p{IsHan})");
    private static final int COVER_ROWS = 80;
    private static final int MIN_NOTICES = 3;
    private static final String UNLISTED =
            "This company is named on the cover or in the page heads, but may be a reseller.";
    private static final String IN_THE_TEXT = "It is named in the text only, and may be a supplier.";

    private MakerName() {}

    /** Empty if the sheet does not tell. */
    public static String read(Datasheet sheet, DraftNotes notes) {
        List<Line> front = sheet.lines().stream().limit(COVER_ROWS).toList();
        List<Row> heads = ofTheMaker(sheet.running().stream());
        List<Row> cover = ofTheMaker(front.stream()
                .takeWhile(line -> isOnTheCover(line, front.get(0)))
                .map(Line::row));
        List<Row> both = Stream.concat(cover.stream(), heads.stream()).toList();
        Optional<Found<String, Row>> company = Found.first(both, row -> named(COMPANY, row), UNLISTED);
        Optional<Found<String, Row>> found = Found.first(heads, MakerName::known)
                .or(() -> Found.first(cover, MakerName::known).flatMap(maker -> weighed(maker, heads, company)))
                .or(() -> company)
                .or(() -> Found.first(both, row -> named(SIGNATURE, row), UNLISTED))
                .or(() -> Found.first(both, row -> named(CHINESE_COMPANY, row), UNLISTED))
                .or(() -> inLegalNotices(ofTheMaker(sheet.lines().stream()
                        .filter(line -> line.has(LEGAL_NOTICE))
                        .map(Line::row))))
                .or(() -> Found.first(
                        ofTheMaker(front.stream().map(Line::row)),
                        row -> known(row).or(() -> named(COMPANY, row)),
                        IN_THE_TEXT));
        if (found.isEmpty()) {
            notes.report(
                    DraftFinding.Code.IDENTITY_MISSING,
                    "manufacturer",
                    "No maker's name was found. It may be in a logo. If none is printed, write Unknown.");
            return "";
        }
        notes.read("manufacturer", found.get().source(), found.get().doubt());
        return found.get().value();
    }

    /** A known maker on the cover yields to another company that heads every page, and is unsure beside any other. */
    private static Optional<Found<String, Row>> weighed(
            Found<String, Row> maker, List<Row> heads, Optional<Found<String, Row>> company) {
        if (heads.stream().anyMatch(row -> named(COMPANY, row).isPresent())) {
            return Optional.empty();
        }
        boolean rivalled =
                company.filter(other -> known(other.source()).isEmpty()).isPresent();
        return Optional.of(
                rivalled ? new Found<>(maker.value(), maker.source(), "The cover also names another company.") : maker);
    }

    /** A reseller may put a page in front, and a text file may have no page breaks. So the first chapter ends the cover. */
    private static boolean isOnTheCover(Line line, Line first) {
        int page = line.row().page() - first.row().page();
        boolean early = page == 0 || (page == 1 && line.section().topics().isEmpty());
        return early && line.section().number().isEmpty() && !line.about(Topic.REVISIONS);
    }

    /** A maker that claims the copyright and denies liability again and again is the sheet's author. */
    private static Optional<Found<String, Row>> inLegalNotices(List<Row> notices) {
        return Found.first(notices, MakerName::known, IN_THE_TEXT).map(maker -> {
            long repeats = notices.stream()
                    .filter(row -> known(row).equals(Optional.of(maker.value())))
                    .count();
            return repeats >= MIN_NOTICES ? new Found<>(maker.value(), maker.source()) : maker;
        });
    }

    private static List<Row> ofTheMaker(Stream<Row> rows) {
        return rows.filter(row -> !row.has(OF_ANOTHER_COMPANY)).toList();
    }

    private static Optional<String> known(Row row) {
        return Maker.namedOnACover(
                        Printed.words(closedUp(COMMON_WORD.matcher(row.text()).replaceAll(""))))
                .map(Maker::name);
    }

    /** Line by line within each cell, so that a neighbour's words do not become part of the name. */
    private static Optional<String> named(Pattern wording, Row row) {
        return Stream.concat(row.cells().stream().map(Cell::text).flatMap(String::lines), Stream.of(row.text()))
                .map(text -> wording.matcher(closedUp(text)))
                .filter(Matcher::find)
                .map(name -> name.group(1))
                .findFirst();
    }

    private static String closedUp(String text) {
        return SPACED_LETTERS.matcher(text).replaceAll("");
    }
}
