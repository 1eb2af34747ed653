package org.panelbase.app.partslist.reading;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The text of a list's cells. */
final class Cells {
    static final int MAX_NAME_LENGTH = 200;

    private static final int MIN_PART_NUMBER = 5;
    private static final Pattern BLANKS = Pattern.compile("[\\s\\p{Cntrl}]+");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[\\s\\p{Cntrl},;:/|()\\[\\]\"<>=→，；、（）]+");
    private static final Pattern BETWEEN_NAMES = Pattern.compile("[\\r\\n,;/|，；、]| (?:or|oder|ou) ");
    private static final Pattern LONG_NUMBER = Pattern.compile("\\d[\\d-]{4,}");
    /** "Column 2", "Spalte2" and "Plan 2027" are headings, although they hold digits. */
    private static final Pattern NUMBERED_WORDS = Pattern.compile("[\\p{L} ]{3,}(?:\\d| 20\\d\\d)");

    private Cells() {}

    /** On one line, and cut if it is too long to be a name. */
    static String name(String cell) {
        String name = BLANKS.matcher(cell).replaceAll(" ").strip();
        return name.length() > MAX_NAME_LENGTH
                ? name.substring(0, name.offsetByCodePoints(0, MAX_NAME_LENGTH / 2)) + "…"
                : name;
    }

    /** A dash or a tilde is how people and programs leave a cell empty. */
    static boolean couldBeName(String cell) {
        return cell.codePoints().anyMatch(Character::isLetterOrDigit) && !CellSign.NO_PART.starts(cell);
    }

    /** Whether it is a figure, a part number or the like, and so no heading. */
    static boolean isData(String cell) {
        return CellSign.NO_PART.starts(cell)
                || (cell.chars().anyMatch(Character::isDigit)
                        && !NUMBERED_WORDS.matcher(cell).matches());
    }

    /** A house number often has no letter. */
    static boolean isLongNumber(String cell) {
        return LONG_NUMBER.matcher(cell).matches() && couldBeName(cell);
    }

    static boolean hasPartNumber(String cell) {
        return partNumbers(cell).findAny().isPresent();
    }

    /** The words of a cell that have letters and at least two digits. */
    static Stream<String> partNumbers(String cell) {
        return BETWEEN_WORDS
                .splitAsStream(name(cell))
                .filter(word -> word.length() >= MIN_PART_NUMBER
                        && word.chars().filter(Character::isDigit).count() >= 2
                        && word.chars().anyMatch(Character::isLetter));
    }

    /** The names in a cell such as "A123-1, A123-2". Empty unless there are several, and each is a part number. */
    static List<String> several(String cell) {
        if (cell.length() > MAX_NAME_LENGTH) {
            return List.of();
        }
        List<String> names = BETWEEN_NAMES
                .splitAsStream(cell)
                .map(Cells::name)
                .filter(name -> !name.isEmpty())
                .toList();
        return names.size() > 1 && names.stream().allMatch(Cells::hasPartNumber) ? names : List.of();
    }
}
