package org.panelbase.app.review;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.panelbase.app.editor.FormRow;
import org.panelbase.app.editor.Offer;
import org.panelbase.app.editor.ReadingMark;
import org.panelbase.app.editor.SourceLink;
import org.panelbase.datasheet.draft.Draft;
import org.panelbase.datasheet.draft.DraftFinding;
import org.panelbase.datasheet.draft.Essentials;
import org.panelbase.datasheet.draft.Field;
import org.panelbase.datasheet.layout.Place;
import org.panelbase.spec.Spec;
import org.panelbase.spec.SpecValue;
import org.panelbase.spec.typed.TypedValue;

/** Lays what the reader says about its reading over the rows of the form. */
final class ReadingMarks {
    private static final String MAIN_PASTE = "connectors[0].paste";

    /** The rows whose values are often printed only in the outline drawing. */
    private static final Pattern DRAWN =
            Pattern.compile("specs\\.mechanical\\.(?:outline\\..*|mounting|connector-position)"
                    + "|connectors\\[\\d+]\\.(?:maker|part|mate|pitchMm|pinOne|form|contactSide)");

    private final Draft reading;
    private final Map<String, ReadingMark> byPath = new HashMap<>();
    private final List<String> remarks = new ArrayList<>();

    /** Goes by the reading and not by the entries, so that a row does not move once it is corrected. */
    ReadingMarks(Draft reading, List<FormRow> rows, boolean nothingRead) {
        this.reading = reading;
        reading.fields().stream()
                .sorted(Comparator.comparingInt(field -> field.path().length()))
                .forEach(field -> mark(field, rows));
        if (reading.drawing() != null) {
            pointToDrawing(reading.drawing(), rows);
        }
        reading.findings().forEach(this::note);
        String missing = nothingRead ? "" : "No value was read. Look for it in the datasheet.";
        Essentials.missingFrom(reading.panel()).forEach(path -> doubt(path, missing));
        if (reading.panel().connectors().isEmpty()) {
            doubt(MAIN_PASTE, missing);
        }
    }

    Map<String, ReadingMark> byPath() {
        return byPath;
    }

    /** The reader's findings that stand beside no row. */
    List<String> remarks() {
        return remarks;
    }

    List<Place> places() {
        return reading.fields().stream()
                .flatMap(field -> Stream.concat(
                        Stream.of(field.place()), field.alternatives().stream().map(Field.Alternative::place)))
                .toList();
    }

    /** A field such as "packaging" covers several rows. All point to its place, and the first takes its doubt. */
    private void mark(Field field, List<FormRow> rows) {
        SourceLink spot = OriginalView.spot(field.place());
        String doubt = field.doubt();
        for (FormRow row : rows) {
            boolean exact = row.path().equals(field.path());
            if (exact || (row.path().startsWith(field.path() + ".") && !row.isBlank())) {
                byPath.put(
                        row.path(), new ReadingMark(spot, field.text(), doubt, exact ? offers(field, row) : List.of()));
                doubt = null;
            }
        }
        if (doubt != null) {
            remarks.add(doubt + " (" + spot.label() + ": " + field.text() + ")");
        }
    }

    /** Rows that were not read lead to the drawing's whole page. */
    private void pointToDrawing(Place drawing, List<FormRow> rows) {
        SourceLink page = OriginalView.spot(new Place(drawing.page(), null, drawing.line()));
        rows.stream()
                .map(FormRow::path)
                .filter(DRAWN.asMatchPredicate())
                .forEach(path -> byPath.putIfAbsent(path, new ReadingMark(page, "", null, List.of())));
    }

    private void note(DraftFinding finding) {
        String path = finding.field();
        if (path != null && finding.code() == DraftFinding.Code.PINS_MISSING) {
            doubt(path.endsWith("]") ? path + ".paste" : MAIN_PASTE, finding.message());
        } else if (path != null && finding.code() == DraftFinding.Code.IDENTITY_MISSING) {
            doubt(path, finding.message());
        } else if (path == null || byPath.getOrDefault(path, ReadingMark.NONE).doubt() == null) {
            remarks.add(finding.message());
        }
    }

    private void doubt(String path, String why) {
        byPath.put(path, byPath.getOrDefault(path, ReadingMark.NONE).doubting(why));
    }

    /** The draft's own reading comes first, so that a choice can be taken back. */
    private List<Offer> offers(Field field, FormRow row) {
        if (field.alternatives().isEmpty()) {
            return List.of();
        }
        Optional<Spec> spec = Spec.byKey(field.path().replaceFirst("^specs\\.", ""));
        SpecValue own = spec.map(reading.panel()::spec)
                .orElse(
                        field.path().equals("model")
                                ? SpecValue.ofText(reading.panel().model())
                                : SpecValue.ABSENT);
        return Stream.concat(
                        Stream.of(new Field.Alternative(own, field.place(), field.text())),
                        field.alternatives().stream())
                .filter(other -> !other.value().describe().isEmpty())
                .map(other -> spec.map(known -> specOffer(known, other)).orElseGet(() -> textOffer(row, other)))
                .toList();
    }

    private static Offer specOffer(Spec spec, Field.Alternative other) {
        SpecValue value = other.value();
        String path = Field.pathOf(spec);
        String condition = Objects.requireNonNullElse(value.condition(), "");
        String fill = String.join(
                "&",
                Offer.filling(path, spec.numeric() ? TypedValue.write(value) : value.describe()),
                Offer.filling(path + ".condition", condition),
                Offer.filling(path + ".source", Objects.requireNonNullElse(value.source(), "")));
        return new Offer(
                value.describe() + (condition.isEmpty() ? "" : ", " + condition),
                fill,
                OriginalView.spot(other.place()));
    }

    private static Offer textOffer(FormRow row, Field.Alternative other) {
        String text = other.value().describe();
        String label = row.path().equals("edid") ? "Take the bytes as printed" : text;
        return new Offer(label, Offer.filling(row.cells().get(0).name(), text), OriginalView.spot(other.place()));
    }
}
