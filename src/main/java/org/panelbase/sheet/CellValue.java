package org.panelbase.sheet;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What one cell holds.
 *
 * @param text trimmed, and empty if there is a problem
 * @param number whether a workbook stores it as a number
 */
record CellValue(String text, boolean number, @Nullable String problem, boolean continuesMerge) {
    static final CellValue EMPTY = new CellValue("", false, null, false);
    static final CellValue NO_RESULT = unreadable(
            "The cell holds a formula without a stored result. Open the file in a spreadsheet, and save it again.");

    /** As a spreadsheet writes its errors into text, in the main languages. A row of # is a column too narrow. */
    private static final Pattern ERROR =
            Pattern.compile("#(?:N/A|N/D|N/B|NV|Н/Д|#{3,}|[¡¿]?(?:REF|RIF|BEZUG|ADR|VERW|ССЫЛКА"
                    + "|VALUE|VALEUR|VALORE?|WERT|WAARDE|ARG|ЗНАЧ|NAME|NOME?|NOMBRE|NAAM|NAZWA|ИМЯ|DIV/0|ДЕЛ/0|NUM|ZAHL|NULL"
                    + "|SPILL|CALC|ERROR)[!?])|Err:5\\d\\d");

    private static final Pattern ISO_DATE = Pattern.compile("(?!1899)(\\d{4}-\\d\\d-\\d\\d)T.*");
    private static final int MAX_ERROR_LENGTH = 30;
    private static final String INVISIBLE = "\u00A0\u202F\u2007\u200B\u200E\u200F\uFEFF";

    CellValue {
        text = trim(text);
    }

    static CellValue text(String text) {
        String trimmed = trim(text);
        if (trimmed.isEmpty()) {
            return EMPTY;
        }
        boolean isError = (trimmed.startsWith("#") || trimmed.startsWith("Err:"))
                && ERROR.matcher(trimmed).matches();
        return isError ? error(trimmed) : new CellValue(trimmed, false, null, false);
    }

    static CellValue truth(String stored) {
        return text(String.valueOf(stored.strip().equals("1") || stored.strip().equalsIgnoreCase("true")));
    }

    /** The day of an ISO timestamp. A time alone is stored as one in 1899, and stays whole. */
    static CellValue date(String stored) {
        Matcher day = ISO_DATE.matcher(stored.strip());
        return text(day.matches() ? day.group(1) : stored);
    }

    static CellValue error(String code) {
        String name = code.isBlank() || code.length() > MAX_ERROR_LENGTH ? "" : " " + code.strip();
        return unreadable("The cell holds the spreadsheet's error" + name + ".");
    }

    static CellValue number(String text) {
        return new CellValue(text, true, null, false);
    }

    static CellValue unreadable(String problem) {
        return new CellValue("", false, problem, false);
    }

    boolean isEmpty() {
        return text.isEmpty() && problem == null;
    }

    /** This value in the further cells of its merged range. */
    CellValue continued() {
        return new CellValue(text, number, problem, true);
    }

    private static String trim(String cell) {
        int start = 0;
        int end = cell.length();
        while (start < end && isBlank(cell.charAt(start))) {
            start++;
        }
        while (end > start && isBlank(cell.charAt(end - 1))) {
            end--;
        }
        return cell.substring(start, end);
    }

    private static boolean isBlank(char character) {
        return Character.isWhitespace(character) || INVISIBLE.indexOf(character) >= 0;
    }
}
