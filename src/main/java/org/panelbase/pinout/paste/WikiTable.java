package org.panelbase.pinout.paste;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.panelbase.text.Marks;

/** Reads the tables in the source of a MediaWiki page. A cell that spans rows is in each of them. */
final class WikiTable {
    private static final int MAX_COLUMNS = 60;

    /** Stretches in which a bar parts nothing. */
    private static final String ENCLOSED = "\\[\\[.{0,300}?]]|\\{\\{.{0,500}?}}|<nowiki>.{0,500}?</nowiki>";

    private static final Pattern BETWEEN_CELLS = Pattern.compile(ENCLOSED + "|(\\|\\|)");
    private static final Pattern BETWEEN_HEADINGS = Pattern.compile(ENCLOSED + "|(\\|\\||!!)");
    private static final Pattern ATTRIBUTES = Pattern.compile("(?:\\s*+[\\w-]++\\s*+=[^|\\[{<]*+|\\s*+)\\|");
    private static final Pattern ROWSPAN = Pattern.compile("(?i)rowspan ?= ?[\"']?([1-9]\\d{0,2})");
    private static final Pattern COLSPAN = Pattern.compile("(?i)colspan ?= ?[\"']?([1-9]\\d?)");
    private static final Pattern ROW_START = Pattern.compile("\\|-++[^|]*+");
    private static final Pattern COMMENT = Pattern.compile("(?s)<!--.{0,5000}?-->");

    /** A cell's words in one of its columns, and the number of the last row that it covers. */
    private record Covering(String words, int lastRow) {}

    private final List<PastedRow> rows = new ArrayList<>();
    private final Map<Integer, Covering> covered = new HashMap<>();
    /** The source of each cell of the row that is being read. */
    private final List<StringBuilder> cells = new ArrayList<>();

    private int firstLine;

    private WikiTable() {}

    /** Also for rows that were copied from the middle of a table. */
    static boolean isIn(List<String> lines) {
        return lines.stream().map(String::strip).anyMatch(line -> line.startsWith("{|") || line.equals("|-"));
    }

    static List<PastedRow> rows(List<String> lines) {
        var table = new WikiTable();
        // A comment may hide whole rows. Its line feeds stay, so that lines keep their numbers.
        List<String> shown = COMMENT.matcher(String.join("\n", lines))
                .replaceAll(comment -> comment.group().replaceAll("[^\\n]+", ""))
                .lines()
                .toList();
        for (int index = 0; index < shown.size(); index++) {
            table.read(shown.get(index).strip(), index + 1);
        }
        table.endRow();
        return table.rows;
    }

    private void read(String line, int number) {
        if (line.startsWith("{|") || line.startsWith("|}")) {
            endRow();
            covered.clear();
        } else if ((line.startsWith("|+") && cells.isEmpty())
                || ROW_START.matcher(line).matches()) {
            endRow();
        } else if (line.startsWith("|") || line.startsWith("!")) {
            firstLine = cells.isEmpty() ? number : firstLine;
            split(line.substring(1), line.startsWith("!") ? BETWEEN_HEADINGS : BETWEEN_CELLS);
        } else if (!cells.isEmpty()) {
            cells.get(cells.size() - 1).append(' ').append(line);
        }
    }

    private void split(String line, Pattern between) {
        int start = 0;
        Matcher found = between.matcher(line);
        while (found.find()) {
            if (found.group(1) != null) {
                cells.add(new StringBuilder(line.substring(start, found.start())));
                start = found.end();
            }
        }
        cells.add(new StringBuilder(line.substring(start)));
    }

    private void endRow() {
        if (cells.isEmpty()) {
            return;
        }
        covered.values().removeIf(cell -> cell.lastRow() < rows.size());
        Set<Integer> fromAbove = Set.copyOf(covered.keySet());
        int column = 0;
        for (int index = 0; index < cells.size() && column < MAX_COLUMNS; index++) {
            while (covered.containsKey(column)) {
                column++;
            }
            column += place(cells.get(index).toString(), column);
        }
        var words = new ArrayList<String>();
        for (int at = 0; at < MAX_COLUMNS; at++) {
            words.add(covered.containsKey(at) ? covered.get(at).words() : "");
        }
        rows.add(new PastedRow(firstLine, words, fromAbove));
        cells.clear();
    }

    /** Returns the cell's width. Its words are in the first of its columns. */
    private int place(String source, int column) {
        Matcher prefix = ATTRIBUTES.matcher(source);
        String attributes = prefix.lookingAt() ? prefix.group() : "";
        String words = PastedRow.words(source.substring(attributes.length()), Marks::offWiki);
        int width = span(COLSPAN, attributes);
        int lastRow = rows.size() + span(ROWSPAN, attributes) - 1;
        for (int step = 0; step < width; step++) {
            covered.put(column + step, new Covering(step == 0 ? words : "", lastRow));
        }
        return width;
    }

    private static int span(Pattern attribute, String attributes) {
        Matcher span = attribute.matcher(attributes);
        return span.find() ? Integer.parseInt(span.group(1)) : 1;
    }
}
