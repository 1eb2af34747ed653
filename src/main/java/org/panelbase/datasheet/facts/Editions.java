package org.panelbase.datasheet.facts;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panelbase.datasheet.draft.DraftNotes;
import org.panelbase.datasheet.draft.Found;
import org.panelbase.datasheet.layout.Cell;
import org.panelbase.datasheet.layout.Row;
import org.panelbase.datasheet.table.Datasheet;
import org.panelbase.datasheet.table.Line;
import org.panelbase.datasheet.table.Topic;
import org.panelbase.panel.Edition;
import org.panelbase.spec.typed.TypedDate;
import org.panelbase.text.wording.Phrases;

/** Reads which edition of its sheet this is, and the sheet's record of revisions. */
public final class Editions {
    private static final Pattern VERSION = Phrases.named("editions.version");
    private static final Pattern HARDWARE = Phrases.named("editions.hardware-code");
    private static final Pattern TICKED = Phrases.named("editions.ticked");
    private static final Pattern PRELIMINARY = Phrases.named("editions.preliminary");
    private static final Pattern FINAL = Phrases.named("editions.final");
    private static final Pattern CHANGE_VERSION = Phrases.named("editions.version-cell");
    private static final Pattern PAGES = Phrases.named("editions.changed-pages");
    private static final Pattern APPROVAL = Phrases.named("editions.approval");
    private static final Pattern OF_THE_PRODUCT = Phrases.named("editions.of-the-product");
    private static final Pattern COMPACT_DATE = Pattern.compile("(?<![\\w-])(20[0-3]\\d)([01]\\d)([0-3]\\d)(?![\\w-])");
    private static final int COVER_ROWS = 45;
    private static final int MAX_CHANGES = 100;

    private Editions() {}

    public static Optional<Edition> read(Datasheet sheet, DraftNotes notes) {
        List<Row> cover = Stream.concat(
                        sheet.running().stream(),
                        sheet.lines().stream()
                                .limit(COVER_ROWS)
                                .takeWhile(line -> !line.about(Topic.REVISIONS))
                                .map(Line::row))
                .toList();
        List<Found<Edition.Change, Row>> changes = sheet.about(Topic.REVISIONS)
                .flatMap(line -> change(line.row()).stream())
                .limit(MAX_CHANGES)
                .toList();
        IntStream.range(0, changes.size())
                .forEach(index -> notes.read(
                        "datasheet.changes[" + index + "]", changes.get(index).source()));
        Optional<Found<Edition.Change, Row>> latest = changes.stream()
                .reduce((one, other) -> Objects.requireNonNull(other.value().date())
                                .isBefore(one.value().date())
                        ? one
                        : other);
        Optional<Found<String, Row>> recorded = latest.flatMap(
                found -> Optional.ofNullable(found.value().version()).map(found::with));
        Optional<Found<String, Row>> version = Found.first(
                        cover.stream().filter(row -> !row.has(OF_THE_PRODUCT)).toList(), row -> group(VERSION, row))
                .map(stated -> recorded.filter(newest -> isSuperseded(stated.value(), newest.value(), changes))
                        .map(newest -> new Found<>(
                                newest.value(),
                                newest.source(),
                                "The cover still gives version " + stated.value() + "."))
                        .orElse(stated))
                .or(() -> recorded);
        Optional<Found<LocalDate, Row>> date = Found.first(sheet.running(), row -> dateIn(row.words()))
                .or(() -> latest.map(
                        found -> found.with(Objects.requireNonNull(found.value().date()))))
                .or(() -> Found.first(cover, row -> dateIn(row.words())));
        var edition = new Edition(
                noted("hardwareCode", Found.first(cover, row -> group(HARDWARE, row)), notes),
                noted("version", version, notes),
                noted("date", date, notes),
                noted("status", status(cover), notes),
                changes.stream().map(Found::value).toList());
        return Optional.of(edition).filter(read -> !read.equals(new Edition(null, null, null, null, List.of())));
    }

    private static boolean isSuperseded(String version, String newest, List<Found<Edition.Change, Row>> changes) {
        return !version.equals(newest)
                && changes.stream()
                        .anyMatch(change -> version.equals(change.value().version()));
    }

    /** Also a date of eight digits, which is taken for one only where dates are looked for. */
    private static Optional<LocalDate> dateIn(String words) {
        return TypedDate.findIn(COMPACT_DATE.matcher(words).replaceAll("$1-$2-$3"));
    }

    /**
     * A cover that prints both "preliminary" and "final" is read by its tick mark. If the mark is a drawing, the status
     * stays unknown.
     */
    private static Optional<Found<Edition.Status, Row>> status(List<Row> cover) {
        Optional<Found<Edition.Status, Row>> ticked = Found.first(
                cover,
                row -> TICKED.matcher(row.words())
                        .results()
                        .findFirst()
                        .flatMap(tick -> statusOf(tick.group(1).replace(" ", "") + " spec")));
        boolean offersBoth = cover.stream().anyMatch(row -> row.has(PRELIMINARY) || row.has(TICKED))
                && cover.stream().anyMatch(row -> row.has(FINAL));
        return ticked.isPresent() || offersBoth ? ticked : Found.first(cover, row -> statusOf(row.words()));
    }

    private static Optional<Edition.Status> statusOf(String words) {
        if (PRELIMINARY.matcher(words).find()) {
            return Optional.of(Edition.Status.PRELIMINARY);
        }
        return FINAL.matcher(words).find() || APPROVAL.matcher(words).find()
                ? Optional.of(Edition.Status.FINAL)
                : Optional.empty();
    }

    private static Optional<Found<Edition.Change, Row>> change(Row row) {
        Optional<Cell> dated = row.cells().stream()
                .filter(cell -> dateIn(cell.words()).isPresent())
                .findFirst();
        if (dated.isEmpty()) {
            return Optional.empty();
        }
        List<Cell> rest = new ArrayList<>(row.cells());
        rest.remove(dated.get());
        Optional<Cell> version = rest.stream()
                .limit(1)
                .filter(cell -> cell.text().length() < 14
                        && CHANGE_VERSION.matcher(cell.oneLine()).matches())
                .findFirst();
        version.ifPresent(rest::remove);
        Optional<Cell> pages = rest.stream().filter(cell -> cell.is(PAGES)).findFirst();
        pages.ifPresent(rest::remove);
        String description = rest.stream()
                .map(Cell::oneLine)
                .filter(text -> text.length() > 2)
                .collect(Collectors.joining("; "));
        var change = new Edition.Change(
                version.map(cell -> CHANGE_VERSION.matcher(cell.oneLine()).replaceFirst("$1"))
                        .orElse(null),
                dateIn(dated.get().words()).orElseThrow(),
                pages.map(Cell::oneLine).orElse(null),
                description);
        return description.isEmpty() ? Optional.empty() : Optional.of(new Found<>(change, row));
    }

    private static Optional<String> group(Pattern pattern, Row row) {
        return pattern.matcher(row.text())
                .results()
                .map(found -> found.group(1))
                .findFirst();
    }

    private static <T> @Nullable T noted(String name, Optional<Found<T, Row>> found, DraftNotes notes) {
        found.ifPresent(read -> notes.read("datasheet." + name, read.source(), read.doubt()));
        return found.map(Found::value).orElse(null);
    }
}
