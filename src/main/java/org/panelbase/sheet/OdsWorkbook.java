package org.panelbase.sheet;

import java.io.ByteArrayInputStream;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;

/** Reads an OpenDocument spreadsheet, zipped or flat. */
final class OdsWorkbook {
    private static final String CONTENT = "content.xml";
    private static final String STYLES = "styles.xml";
    private static final int MAX_SPACES = 100;

    private final Xml xml;
    private final Grid grid;
    private final Set<String> hidingStyles = new HashSet<>();
    private boolean scales;
    private boolean isSpreadsheet;
    private long line;
    private long column;

    private OdsWorkbook(Xml xml, Grid grid, boolean scales) {
        this.xml = xml;
        this.grid = grid;
        this.scales = scales;
    }

    static boolean isIn(WorkbookZip zip) {
        return zip.has(CONTENT);
    }

    static Grid.Source zipped(WorkbookZip zip) {
        if (zip.has("META-INF/manifest.xml")) {
            zip.read(
                    "META-INF/manifest.xml",
                    xml -> xml.each("encryption-data", () -> {
                        throw OtherFiles.withPassword();
                    }));
        }
        var scales = new AtomicBoolean();
        if (zip.has(STYLES)) {
            zip.read(STYLES, xml -> xml.each("number", () -> scales.compareAndSet(false, scales(xml))));
        }
        return grid -> zip.read(CONTENT, xml -> new OdsWorkbook(xml, grid, scales.get()).scan());
    }

    static Grid.Source flat(byte[] file) {
        return grid -> new OdsWorkbook(new Xml(new ByteArrayInputStream(file)), grid, false).scan();
    }

    private static boolean scales(Xml number) {
        return !number.attribute("display-factor").isEmpty();
    }

    private void scan() {
        xml.inside(name -> {
            switch (name) {
                case "number" -> scales |= scales(xml);
                case "style" -> readStyle();
                case "spreadsheet" -> readTables();
                default -> {}
            }
        });
        if (!isSpreadsheet) {
            throw OtherFiles.named("an OpenDocument text or presentation");
        }
    }

    private void readStyle() {
        String style = xml.attribute("name");
        xml.each("table-properties", () -> {
            if (xml.has("display", "false")) {
                hidingStyles.add(style);
                SheetLimits.check(hidingStyles.size(), SheetLimits.PARTS, "worksheets");
            }
        });
    }

    private void readTables() {
        isSpreadsheet = true;
        xml.inside(name -> {
            if (name.equals("table")) {
                readTable();
            } else {
                xml.skip();
            }
        });
    }

    private void readTable() {
        grid.startWorksheet(xml.attribute("name"));
        if (hidingStyles.contains(xml.attribute("style-name"))) {
            grid.hide();
        }
        line = 1;
        xml.inside(name -> {
            switch (name) {
                case "table-row" -> readRow();
                case "shapes" -> xml.skip();
                default -> {}
            }
        });
    }

    private void readRow() {
        long repeats = xml.count("number-rows-repeated", 1);
        boolean hidden = xml.has("visibility", "collapse") || xml.has("visibility", "filter");
        var cells = new RowCells();
        column = 0;
        xml.inside(name -> readCells(cells));
        for (long repeat = 0; repeat < repeats && !cells.isEmpty(); repeat++) {
            cells.handTo(grid, line + repeat, hidden);
        }
        line += repeats;
    }

    /** One element, which stands for as many equal cells as it says. */
    private void readCells(RowCells cells) {
        long repeats = xml.count("number-columns-repeated", 1);
        long lines = xml.count("number-rows-spanned", 1);
        long columns = xml.count("number-columns-spanned", 1);
        CellValue value = readValue();
        if (!value.isEmpty() && (lines > 1 || columns > 1)) {
            grid.merge(Grid.Merge.spanning(line, column, lines, columns));
        }
        for (long repeat = 0; repeat < repeats && !value.isEmpty(); repeat++) {
            cells.put(column + repeat, value);
        }
        column += repeats;
    }

    private CellValue readValue() {
        boolean isFormula = !xml.attribute("formula").isEmpty();
        boolean isError = xml.has("value-type", "error");
        String number = xml.attribute("value");
        String date = xml.attribute("date-value");
        String truth = xml.attribute("boolean-value");
        String text = xml.attribute("string-value");
        Optional<String> shown = readParagraphs();
        if (isError) {
            return CellValue.error(shown.orElse(""));
        }
        if (!date.isEmpty()) {
            return CellValue.date(date);
        }
        if (!truth.isEmpty()) {
            return CellValue.truth(truth);
        }
        if (!number.isEmpty()) {
            return ShownNumber.of(number, shown.orElse(""), scales);
        }
        return isFormula && shown.isEmpty() && text.isEmpty()
                ? CellValue.NO_RESULT
                : CellValue.text(shown.orElse(text));
    }

    /** Without the cell's comment and drawings. */
    private Optional<String> readParagraphs() {
        var text = new StringBuilder();
        xml.inside(name -> {
            if (name.equals("p")) {
                SheetLimits.checkRowLength(
                        text.append('\n').append(xml.text(this::spacing)).length());
            } else {
                xml.skip();
            }
        });
        return text.isEmpty() ? Optional.empty() : Optional.of(text.substring(1));
    }

    private String spacing(String element) {
        return switch (element) {
            case "s" -> " ".repeat((int) Math.min(xml.count("c", 1), MAX_SPACES));
            case "tab" -> "\t";
            case "line-break" -> "\n";
            default -> "";
        };
    }
}
