package org.panelbase.app.partslist.reading;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.panelbase.sheet.Worksheet;
import org.panelbase.spec.Maker;

/** Which of a file's cells name panels. */
public final class KnownPanels {
    /** A shorter alias could be anybody's line number or quantity. */
    private static final int MIN_TELLING_LENGTH = 4;

    private static final Pattern MAKER_IN_FRONT = Pattern.compile(
            Maker.all().stream()
                    .flatMap(maker -> maker.names().stream())
                    .map(Pattern::quote)
                    .collect(Collectors.joining("|", "^(?:", ")[ :/-]+")),
            Pattern.CASE_INSENSITIVE);

    private final Function<String, List<String>> ids;
    private final Predicate<String> inLibrary;
    private final Map<String, Boolean> panelCells = new HashMap<>();

    /** For each of {@link #namesIn}: the ids of the panels that it stands for, and whether the EDID library has it. */
    public KnownPanels(Function<String, List<String>> ids, Predicate<String> inLibrary) {
        this.ids = ids;
        this.inLibrary = inLibrary;
    }

    /** Every text that may be asked about, so that one query can answer for all. */
    public static Set<String> namesIn(List<Worksheet> worksheets) {
        return worksheets.stream()
                .flatMap(worksheet -> worksheet.rows().stream())
                .flatMap(row -> row.filledColumns().mapToObj(row::cell))
                .distinct()
                .filter(Cells::couldBeName)
                .flatMap(cell ->
                        Stream.of(Stream.of(Cells.name(cell)), Cells.several(cell).stream(), Cells.partNumbers(cell)))
                .flatMap(Function.identity())
                .collect(Collectors.toSet());
    }

    List<String> idsOf(String name) {
        return ids.apply(name);
    }

    boolean has(String name) {
        return !idsOf(name).isEmpty();
    }

    /** Whether the cell is the name of a panel, or of several: one in the catalogue or the library, or one built like a panel's. */
    boolean isPanel(String cell) {
        return panelCells.computeIfAbsent(
                cell,
                unused -> Cells.couldBeName(cell)
                        && namesOf(cell).stream()
                                .anyMatch(name ->
                                        (name.length() >= MIN_TELLING_LENGTH && (has(name) || inLibrary.test(name)))
                                                || isBuiltLikeOne(name)));
    }

    /** Whether a panel's name is anywhere in the cell. */
    boolean mentionsOne(String cell) {
        return isPanel(cell) || Cells.partNumbers(cell).anyMatch(this::isPanel);
    }

    /** The ids of the catalogue's panels that are named anywhere in the cell. */
    Stream<String> mentionedIn(String cell) {
        return Stream.concat(namesOf(cell).stream(), Cells.partNumbers(cell))
                .filter(name -> name.length() >= MIN_TELLING_LENGTH)
                .flatMap(name -> idsOf(name).stream());
    }

    /** The cell's one name, or each of several. */
    List<String> namesOf(String cell) {
        String whole = Cells.name(cell);
        List<String> several = has(whole) ? List.of() : Cells.several(cell);
        return several.isEmpty() ? List.of(whole) : several;
    }

    boolean same(String name, String other) {
        return name.equalsIgnoreCase(other) || (has(name) && idsOf(name).equals(idsOf(other)));
    }

    /** Digi-Key's own codes are often the maker's with "-ND" at the end. */
    private static boolean isBuiltLikeOne(String name) {
        Matcher maker = MAKER_IN_FRONT.matcher(name);
        return CellSign.PANEL_MODEL.starts(maker.lookingAt() ? name.substring(maker.end()) : name)
                && !name.endsWith("-ND");
    }
}
