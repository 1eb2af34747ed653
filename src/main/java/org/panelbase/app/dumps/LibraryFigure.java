package org.panelbase.app.dumps;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.panelbase.app.catalog.search.RangeField;
import org.panelbase.spec.Spec;

/** The numbers that the library is narrowed and sorted by. Their keys are the catalogue's, but for the year. */
enum LibraryFigure {
    SIZE(RangeField.of(Spec.SIZE), "inches"),
    PIXELS_ACROSS(RangeField.of(Spec.PIXELS_HORIZONTAL), "across"),
    PIXELS_DOWN(RangeField.of(Spec.PIXELS_VERTICAL), "down"),
    REFRESH(RangeField.of(Spec.FRAME_RATE), "refresh"),
    GAMUT_AREA(RangeField.of(Spec.GAMUT_AREA), "gamut_area"),
    SRGB_COVERAGE(RangeField.of(Spec.SRGB_COVERAGE), "srgb"),
    YEAR(new RangeField("year", "Year", ""), "year");

    static final List<RangeField> FIELDS =
            Arrays.stream(values()).map(figure -> figure.field).toList();

    @SuppressWarnings("ImmutableEnumChecker") // A record of strings.
    private final RangeField field;

    private final String column;

    LibraryFigure(RangeField field, String column) {
        this.field = field;
        this.column = column;
    }

    static Optional<LibraryFigure> byKey(String key) {
        return Arrays.stream(values())
                .filter(figure -> figure.key().equals(key))
                .findFirst();
    }

    String key() {
        return field.key();
    }

    /** Of {@code edid_listing}. */
    String column() {
        return column;
    }
}
