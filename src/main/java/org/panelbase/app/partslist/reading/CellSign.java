package org.panelbase.app.partslist.reading;

import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.panelbase.text.Coded;
import org.panelbase.text.DataFile;

/** What a cell's text gives away without the catalogue. The patterns and their examples are in {@code list-cells.csv}. */
enum CellSign implements Coded {
    /** Built like a panel maker's model numbers. It never says which panel that is. */
    PANEL_MODEL,
    /** A word or a designator for a display. */
    DISPLAY,
    /** A word, a designator or a value of some other component. */
    COMPONENT,
    /** A count, a price, a date, a tick, or a way to say "none". */
    NO_PART;

    /** A sign is in the first words of a cell, or nowhere. */
    private static final int MAX_LENGTH = 200;

    private static final Map<CellSign, Pattern> PATTERNS = DataFile.rows("/list-cells.csv", row -> row).stream()
            .collect(Collectors.groupingBy(
                    row -> Coded.find(CellSign.class, row.get("sign")).orElseThrow(),
                    Collectors.mapping(
                            row -> row.get("pattern"),
                            Collectors.collectingAndThen(
                                    Collectors.joining("|"),
                                    any -> Pattern.compile(any, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE)))));

    boolean isIn(String cell) {
        return matcher(cell).find();
    }

    boolean starts(String cell) {
        return matcher(cell).lookingAt();
    }

    private Matcher matcher(String cell) {
        return Objects.requireNonNull(PATTERNS.get(this)).matcher(cell).region(0, Math.min(cell.length(), MAX_LENGTH));
    }
}
