package org.panelbase.pinout.paste;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.panelbase.sheet.SheetReader;
import org.panelbase.sheet.SheetRow;
import org.panelbase.sheet.SheetSource;
import org.panelbase.text.BadInput;
import org.panelbase.text.MarkdownTable;
import org.panelbase.text.Marks;

/** Parts pasted text into cells, whether it is MediaWiki, Markdown, or delimited as a spreadsheet copies it. */
final class PastedCells {
    /** Markdown needs only one hyphen for each column. */
    private static final Pattern SHORT_RULE = Pattern.compile("[\\s|:-]*+");

    private PastedCells() {}

    /** From the header on, if there is one, and without comments. Empty if the text has no cells. */
    static List<PastedRow> of(List<String> lines) {
        List<PastedRow> rows =
                WikiTable.isIn(lines) ? WikiTable.rows(lines) : isMarkdown(lines) ? markdown(lines) : delimited(lines);
        return rows.stream().anyMatch(PastedColumns::isHeader)
                ? rows.stream().dropWhile(row -> !PastedColumns.isHeader(row)).toList()
                : rows;
    }

    private static boolean isMarkdown(List<String> lines) {
        List<String> filled = lines.stream()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .toList();
        long barred = filled.stream().filter(line -> line.contains("|")).count();
        return filled.stream().anyMatch(PastedCells::isRule)
                || (2 * barred > filled.size() && filled.stream().anyMatch(line -> line.startsWith("|")));
    }

    private static boolean isRule(String line) {
        return line.contains("|")
                && (MarkdownTable.isRule(line)
                        || (line.contains("-") && SHORT_RULE.matcher(line).matches()));
    }

    private static List<PastedRow> markdown(List<String> lines) {
        var rows = new ArrayList<PastedRow>();
        for (int index = 0; index < lines.size(); index++) {
            String line = lines.get(index).strip();
            List<String> cells = MarkdownTable.cells(line);
            if (cells.size() > 1 && !isRule(line) && !PastedRow.isComment(cells.get(0))) {
                rows.add(new PastedRow(
                        index + 1,
                        cells.stream()
                                .skip(line.startsWith("|") ? 1 : 0)
                                .map(cell -> PastedRow.words(cell, Marks::offMarkdown))
                                .toList()));
            }
        }
        return rows;
    }

    private static List<PastedRow> delimited(List<String> lines) {
        try {
            return SheetReader.rows(
                            SheetSource.of(String.join("\n", lines)),
                            row -> PastedColumns.isHeader(pasted(row)),
                            lines.size())
                    .stream()
                    .map(PastedCells::pasted)
                    .filter(row -> !PastedRow.isComment(row.cell(0)))
                    .toList();
        } catch (BadInput noTableOfCells) {
            return List.of();
        }
    }

    private static PastedRow pasted(SheetRow row) {
        return new PastedRow(row.line(), row.cells());
    }
}
