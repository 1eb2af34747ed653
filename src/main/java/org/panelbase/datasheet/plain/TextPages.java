package org.panelbase.datasheet.plain;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.panelbase.datasheet.layout.Cell;
import org.panelbase.datasheet.layout.Deadline;
import org.panelbase.datasheet.layout.Limits;
import org.panelbase.datasheet.layout.Pages;
import org.panelbase.datasheet.layout.Place;
import org.panelbase.datasheet.layout.Row;
import org.panelbase.text.MarkdownTable;

/** Reads text into rows: tables by their tabs, by Markdown's bars, by HTML's tags, or by the spaces that align them. */
public final class TextPages {
    private static final int MAX_LINE_LENGTH = 4000;
    private static final Pattern RUN = Pattern.compile("\\S+(?: \\S+){0,200}");
    private static final Pattern TABLE_START = Pattern.compile("(?i)<table(?: +[a-z]+=[^<>]{0,200})?>");
    private static final Pattern TABLE_END = Pattern.compile("(?i)</table>");

    private final List<String> lines;
    private final Deadline deadline;
    private final List<Row> rows = new ArrayList<>();
    private int page = 1;
    private int next;

    private TextPages(List<String> lines, Deadline deadline) {
        this.lines = lines;
        this.deadline = deadline;
    }

    public static Pages read(byte[] file, Deadline deadline) {
        List<Row> rows = new TextPages(TextFile.linesOrRefuse(file), deadline).rows();
        int pages = rows.isEmpty() ? 0 : rows.get(rows.size() - 1).page();
        Limits.checkPages(pages);
        return Pages.of(rows, pages);
    }

    private List<Row> rows() {
        boolean inBarredTable = false;
        while (next < lines.size()) {
            deadline.check();
            String whole = lines.get(next++);
            page += (int) whole.chars().filter(character -> character == '\f').count();
            if (TABLE_START.matcher(whole).find()) {
                readHtml(whole);
                continue;
            }
            String line = whole.substring(0, Math.min(whole.length(), MAX_LINE_LENGTH))
                    .replace("\f", "")
                    .replace('\u00A0', ' ')
                    .stripTrailing();
            boolean headsTable =
                    next < lines.size() && lines.get(next).contains("|") && MarkdownTable.isRule(lines.get(next));
            inBarredTable = line.contains("|")
                    && (inBarredTable || headsTable || line.stripLeading().startsWith("|"));
            if (MarkdownTable.isRule(line)) {
                continue;
            }
            if (inBarredTable || line.contains("\t")) {
                List<String> texts = inBarredTable ? MarkdownTable.cells(line) : List.of(line.split("\t"));
                add(delimited(texts), Row.Kind.DELIMITED, next);
            } else {
                add(spaced(line), Row.Kind.SPACED, next);
            }
        }
        return rows;
    }

    private void readHtml(String firstLine) {
        int number = next;
        var html = new StringBuilder(firstLine);
        while (next < lines.size() && !TABLE_END.matcher(lines.get(next - 1)).find()) {
            html.append(' ').append(lines.get(next++));
        }
        HtmlTable.rows(html.toString(), deadline).forEach(cells -> add(cells, Row.Kind.RULED, number));
    }

    private void add(List<Cell> cells, Row.Kind kind, int number) {
        if (!cells.isEmpty()) {
            StackedRows.rows(cells)
                    .forEach(row -> rows.add(Row.of(row, kind, new Place(page, null, number), number, number + 1)));
            Limits.checkText(0, rows.size());
        }
    }

    private static List<Cell> delimited(List<String> texts) {
        List<Cell> cells = new ArrayList<>();
        for (int column = 0; column < texts.size(); column++) {
            String text = Markup.strip(texts.get(column));
            if (!text.isEmpty()) {
                cells.add(Cell.of(text, column, column + 1));
            }
        }
        return cells;
    }

    private static List<Cell> spaced(String line) {
        return RUN.matcher(line)
                .results()
                .map(run -> Cell.of(Markup.strip(run.group()), run.start(), run.end()))
                .filter(cell -> !cell.text().isEmpty())
                .toList();
    }
}
