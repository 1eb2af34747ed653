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

/** Reads text into rows: tables by their tabs, by Markdown's bars, or by the spaces that align their columns. */
public final class TextPages {
    private static final int LONGEST_LINE = 4000;
    private static final Pattern TAB = Pattern.compile("\t");
    private static final Pattern BAR = Pattern.compile("(?<!\\\\)\\|");
    private static final Pattern RUN = Pattern.compile("\\S+(?: \\S+){0,200}");
    private static final Pattern DIVIDER = Pattern.compile("[\\s|:+=]*[-=]{3}[-\\s|:+=]*");

    private TextPages() {}

    public static Pages read(byte[] file, Deadline deadline) {
        List<Row> rows = new ArrayList<>();
        int page = 1;
        int number = 0;
        boolean inBarredTable = false;
        List<String> lines = TextFile.lines(file);
        for (String whole : lines) {
            deadline.check();
            number++;
            page += (int) whole.chars().filter(character -> character == '\f').count();
            String line =
                    whole.substring(0, Math.min(whole.length(), LONGEST_LINE)).replace("\f", "");
            boolean headsTable = number < lines.size() && isBarredDivider(lines.get(number));
            inBarredTable = line.contains("|")
                    && (inBarredTable || headsTable || line.stripLeading().startsWith("|"));
            if (line.isBlank() || DIVIDER.matcher(line).matches()) {
                continue;
            }
            boolean delimited = inBarredTable || line.contains("\t");
            List<Cell> cells = delimited ? delimited(line, inBarredTable ? BAR : TAB) : spaced(line);
            if (!cells.isEmpty()) {
                Row.Kind kind = delimited ? Row.Kind.DELIMITED : Row.Kind.SPACED;
                rows.add(Row.of(cells, kind, new Place(page, null, number), number, number + 1));
            }
        }
        int pages = rows.isEmpty() ? 0 : rows.get(rows.size() - 1).page();
        Limits.checkPages(pages);
        return Pages.of(rows, pages);
    }

    private static boolean isBarredDivider(String line) {
        return line.length() < LONGEST_LINE
                && line.contains("|")
                && DIVIDER.matcher(line).matches();
    }

    private static List<Cell> delimited(String line, Pattern delimiter) {
        List<Cell> cells = new ArrayList<>();
        String[] texts = delimiter.split(line, -1);
        for (int column = 0; column < texts.length; column++) {
            String text = Markup.strip(texts[column]);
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
