package org.panelbase.sheet;

import java.io.ByteArrayInputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** Reads Excel's "XML Spreadsheet 2003", which many business systems write and name .xls. */
final class Excel2003Workbook {
    private final Xml xml;
    private final Grid grid;
    private final Map<String, FormatCode> formats = new HashMap<>();
    private final Map<String, FormatCode> formatsByStyle = new HashMap<>();

    /** From each column on, until the next entry. */
    private final NavigableMap<Long, FormatCode> columnFormats = new TreeMap<>();

    private long line;
    private long column;
    private CellValue value = CellValue.EMPTY;

    private Excel2003Workbook(Xml xml, Grid grid) {
        this.xml = xml;
        this.grid = grid;
    }

    static Grid.Source of(byte[] file) {
        return grid -> new Excel2003Workbook(new Xml(new ByteArrayInputStream(file)), grid).scan();
    }

    private void scan() {
        xml.inside(name -> {
            switch (name) {
                case "Style" -> readStyle();
                case "Worksheet" -> readWorksheet();
                default -> {}
            }
        });
    }

    private void readStyle() {
        SheetLimits.check(formatsByStyle.size(), SheetLimits.NAMED_STYLES, "styles");
        String id = xml.attribute("ID");
        formatsByStyle.put(id, formatsByStyle.getOrDefault(xml.attribute("Parent"), FormatCode.GENERAL));
        xml.each("NumberFormat", () -> {
            SheetLimits.check(formats.size(), SheetLimits.NUMBER_FORMATS, "number formats");
            formatsByStyle.put(id, formats.computeIfAbsent(codeOf(xml.attribute("Format")), FormatCode::of));
        });
    }

    /** The usual formats go by a name. Dates need none, since their cells have a type of their own. */
    private static String codeOf(String format) {
        if (format.equals("Percent")) {
            return "0.00%";
        }
        return format.matches("[A-Z][a-z]+(?:[ /][A-Z][a-z]+)?") ? "General" : format;
    }

    private void readWorksheet() {
        grid.startWorksheet(xml.attribute("Name"));
        line = 0;
        column = 0;
        columnFormats.clear();
        xml.inside(name -> {
            switch (name) {
                case "Table" -> xml.inside(this::readTablePart);
                case "Visible" -> {
                    if (xml.text().contains("Hidden")) {
                        grid.hide();
                    }
                }
                default -> {}
            }
        });
    }

    private void readTablePart(String name) {
        switch (name) {
            case "Column" -> readColumn();
            case "Row" -> readRow();
            default -> {}
        }
    }

    private void readColumn() {
        column = xml.count("Index", column + 1);
        SheetLimits.checkColumn(column - 1);
        columnFormats.put(column, format(FormatCode.GENERAL));
        column += xml.count("Span", 0);
        columnFormats.put(Math.min(column, SheetLimits.COLUMNS) + 1, FormatCode.GENERAL);
    }

    private void readRow() {
        line = xml.count("Index", line + 1);
        long emptyRepeats = xml.count("Span", 0);
        boolean hidden = xml.isSet("Hidden");
        Optional<FormatCode> rowFormat = Optional.ofNullable(formatsByStyle.get(xml.attribute("StyleID")));
        var cells = new RowCells();
        column = 0;
        xml.each("Cell", () -> readCell(cells, rowFormat));
        cells.handTo(grid, line, hidden);
        line += emptyRepeats;
    }

    private void readCell(RowCells cells, Optional<FormatCode> rowFormat) {
        column = Math.max(1, xml.count("Index", column + 1));
        long across = xml.count("MergeAcross", 0);
        long down = xml.count("MergeDown", 0);
        Map.Entry<Long, FormatCode> ofColumn = columnFormats.floorEntry(column);
        FormatCode format = format(rowFormat.orElse(ofColumn == null ? FormatCode.GENERAL : ofColumn.getValue()));
        boolean isFormula = !xml.attribute("Formula").isEmpty();
        value = isFormula ? CellValue.NO_RESULT : CellValue.EMPTY;
        xml.inside(name -> {
            if (name.equals("Data")) {
                readData(format);
            } else {
                xml.skip();
            }
        });
        cells.put(column - 1, value);
        if (across + down > 0) {
            grid.merge(Grid.Merge.spanning(line, column - 1, down + 1, across + 1));
        }
        column += across;
    }

    private void readData(FormatCode format) {
        String type = xml.attribute("Type");
        String text = xml.text();
        if (!text.isBlank() || type.equals("String")) {
            value = switch (type) {
                case "Number" -> format.number(text, false);
                case "DateTime" -> CellValue.date(text);
                case "Boolean" -> CellValue.truth(text);
                case "Error" -> CellValue.error(text);
                default -> format.text(text);
            };
        }
    }

    private FormatCode format(FormatCode inherited) {
        return formatsByStyle.getOrDefault(xml.attribute("StyleID"), inherited);
    }
}
