package org.panelbase.sheet;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the cells and the merged ranges of one XLSX worksheet. */
final class XlsxWorksheet {
    private static final Pattern RANGE = Pattern.compile("([A-Z]{1,7})(\\d{1,9}):([A-Z]{1,7})(\\d{1,9})");
    private static final int LETTERS = 26;

    private final XlsxWorkbook workbook;
    private final Xml xml;
    private final Grid grid;
    private long line;
    private long column;
    private boolean isFormula;
    private @Nullable String stored;

    XlsxWorksheet(XlsxWorkbook workbook, Xml xml, Grid grid) {
        this.workbook = workbook;
        this.xml = xml;
        this.grid = grid;
    }

    void scan() {
        xml.inside(name -> {
            switch (name) {
                case "sheetData" -> xml.each("row", this::readRow);
                case "mergeCell" -> readMerge();
                default -> {}
            }
        });
    }

    private void readRow() {
        line = xml.count("r", line + 1);
        column = -1;
        boolean hidden = xml.isSet("hidden");
        var cells = new RowCells();
        xml.each("c", () -> {
            String address = xml.attribute("r");
            column = address.isEmpty() ? column + 1 : columnOf(address);
            cells.put(column, readCell());
        });
        cells.handTo(grid, line, hidden);
    }

    private CellValue readCell() {
        String type = xml.attribute("t");
        FormatCode format = workbook.format(xml.count("s", 0));
        isFormula = false;
        stored = null;
        xml.inside(name -> {
            switch (name) {
                case "f" -> isFormula = true;
                case "v" -> stored = XlsxText.unescape(xml.text());
                case "is" -> stored = XlsxText.read(xml);
                default -> {}
            }
        });
        String value = stored;
        boolean isText = type.equals("str") || type.equals("inlineStr");
        if (value == null || (value.isBlank() && !isText)) {
            return isFormula ? CellValue.NO_RESULT : CellValue.EMPTY;
        }
        if (isFormula && workbook.neverCalculated() && (value.isEmpty() || value.equals("0"))) {
            return CellValue.NO_RESULT;
        }
        return switch (type) {
            case "s" -> format.text(workbook.sharedText(Xml.count(value)));
            case "str", "inlineStr" -> format.text(value);
            case "b" -> CellValue.truth(value);
            case "d" -> CellValue.date(value);
            case "e" -> CellValue.error(value);
            default -> format.number(value, workbook.datesFrom1904());
        };
    }

    private void readMerge() {
        Matcher range = RANGE.matcher(xml.attribute("ref").replace("$", ""));
        if (range.matches()) {
            int top = Xml.count(range.group(2));
            int left = columnOf(range.group(1));
            grid.merge(new Grid.Merge(top, left, Xml.count(range.group(4)), columnOf(range.group(3))));
        }
    }

    private static int columnOf(String address) {
        int number = 0;
        for (int at = 0; at < address.length() && Character.isLetter(address.charAt(at)); at++) {
            number = number * LETTERS + Character.toUpperCase(address.charAt(at)) - 'A' + 1;
            SheetLimits.checkColumn(number - 1);
        }
        if (number == 0) {
            throw SheetLimits.damaged();
        }
        return number - 1;
    }
}
