package org.panelbase.sheet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.panelbase.sheet.HtmlTags.Tag;
import org.panelbase.text.BadInput;
import org.panelbase.text.TextDecoder;

/** Reads the tables of a web page, which is what many web applications send as ".xls". */
final class HtmlWorkbook {
    private static final Pattern CHARSET = Pattern.compile("(?i)<meta[^>]{0,200}charset=[\"']?([a-z][\\w-]{1,30})");
    private static final Pattern NOT_SHOWN = Pattern.compile("(?i)display\\s*+:\\s*+none");
    private static final Pattern SPAN = Pattern.compile("\\s*+(\\d{1,9})");
    private static final Pattern DATE = Pattern.compile("^\\d++([-/.])\\w++\\1\\d|\\d:\\d\\d");
    private static final Pattern SCALING = Pattern.compile("[0#][.,](?![0#])");
    private static final Pattern LINE_BREAK = Pattern.compile(" ?\n[ \n]*+");
    private static final int HEAD_BYTES = 4096;

    private final Grid grid;
    private final StringBuilder text = new StringBuilder();

    /** The cells that reach down into later rows, by their first column. */
    private final Map<Long, Grid.Merge> reachingDown = new HashMap<>();

    private RowCells cells = new RowCells();
    private @Nullable Tag cell;
    private boolean inRow;
    private boolean rowHidden;
    private int tables;
    private int openTables;

    /** How many of the open tables are inside a cell, and only make up its text. */
    private int tablesInCell;

    private long line;
    private long column;
    private long coveredCells;

    private HtmlWorkbook(Grid grid) {
        this.grid = grid;
    }

    static Grid.Source of(byte[] file) {
        Matcher meta = CHARSET.matcher(new String(file, 0, Math.min(file.length, HEAD_BYTES), ISO_8859_1));
        String declared = meta.find() ? meta.group(1) : "";
        return grid -> {
            Charset charset = TextDecoder.charsetOf(new ByteArrayInputStream(file), declared);
            new HtmlWorkbook(grid).scan(TextDecoder.reader(new ByteArrayInputStream(file), charset));
        };
    }

    private void scan(Reader html) throws IOException {
        try {
            HtmlTags.split(html, this::take, this::append);
        } catch (CharacterCodingException e) {
            throw BadInput.invalid("The file changes its character encoding part-way. Save it as .xlsx or as CSV.");
        }
        endRow();
        if (tables == 0) {
            throw OtherFiles.named("a web page without a table");
        }
    }

    private void append(String words) {
        if (cell != null) {
            SheetLimits.checkRowLength(text.append(words).length());
        }
    }

    private void take(Tag tag) {
        switch (tag.name()) {
            case "table" -> startTable(tag);
            case "/table" -> endTable();
            case "br", "p", "div", "li" -> append("\n");
            case "tr", "/tr", "td", "th", "/td", "/th" -> {
                if (tablesInCell > 0) {
                    append(tag.name().equals("tr") ? "\n" : " ");
                } else if (openTables > 0) {
                    takeRowTag(tag);
                }
            }
            default -> {}
        }
    }

    private void takeRowTag(Tag tag) {
        endCell();
        switch (tag.name()) {
            case "tr" -> startRow(isHidden(tag));
            case "/tr" -> inRow &= openTables > 1;
            case "td", "th" -> {
                if (!inRow) {
                    startRow(false);
                }
                cell = tag;
            }
            default -> {}
        }
    }

    /** A table at the very start of a row is taken for the real one, inside another that only lays out the page. */
    private void startTable(Tag tag) {
        if (openTables++ == 0) {
            grid.startWorksheet("Table " + ++tables);
            if (isHidden(tag)) {
                grid.hide();
            }
            line = 0;
            reachingDown.clear();
        } else if (tablesInCell == 0
                && (cell == null || (column == 0 && text.toString().isBlank()))) {
            cell = null;
        } else {
            tablesInCell++;
        }
    }

    private void endTable() {
        tablesInCell = Math.max(0, tablesInCell - 1);
        if (openTables > 0 && --openTables == 0) {
            endRow();
        }
    }

    private void startRow(boolean hidden) {
        endRow();
        line++;
        inRow = true;
        rowHidden = hidden;
    }

    private void endRow() {
        endCell();
        cells.handTo(grid, line, rowHidden);
        cells = new RowCells();
        column = 0;
        inRow = false;
    }

    private void endCell() {
        Tag tag = cell;
        if (tag == null) {
            return;
        }
        skipCoveredCells();
        CellValue value = valueOf(tag, LINE_BREAK.matcher(text).replaceAll("\n"));
        long columns = Math.max(1, span(tag, "colspan"));
        long lines = span(tag, "rowspan");
        cells.put(column, value);
        if (columns > 1 || lines != 1) {
            var range = Grid.Merge.spanning(line, column, lines == 0 ? SheetLimits.ROWS : lines, columns);
            reachingDown.put(column, range);
            grid.merge(range);
        }
        column += columns;
        cell = null;
        text.setLength(0);
    }

    private void skipCoveredCells() {
        for (Grid.Merge above = reachingDown.get(column);
                above != null && above.lastLine() >= line;
                above = reachingDown.get(column)) {
            SheetLimits.check(++coveredCells, SheetLimits.CELLS, "merged cells");
            column = above.lastColumn() + 1;
        }
    }

    /** Excel and LibreOffice put a number's stored figure into an attribute, and count a date's days there. */
    private static CellValue valueOf(Tag tag, String shown) {
        Optional<String> stored = tag.attribute("x:num").or(() -> tag.attribute("sdval"));
        if (stored.isPresent() && !DATE.matcher(shown).find()) {
            boolean scales = SCALING.matcher(tag.attribute("sdnum").orElse("")).find();
            return ShownNumber.of(stored.get().isEmpty() ? shown : stored.get(), shown, scales);
        }
        return CellValue.text(shown);
    }

    private static long span(Tag tag, String name) {
        return tag.attribute(name)
                .map(SPAN::matcher)
                .filter(Matcher::lookingAt)
                .map(digits -> Long.parseLong(digits.group(1)))
                .orElse(1L);
    }

    private static boolean isHidden(Tag tag) {
        return tag.attribute("hidden").isPresent()
                || NOT_SHOWN.matcher(tag.attribute("style").orElse("")).find();
    }
}
