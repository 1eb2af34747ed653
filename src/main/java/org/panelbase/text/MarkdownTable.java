package org.panelbase.text;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** The lines of a table whose cells are parted by bars. */
public final class MarkdownTable {
    private static final Pattern BAR = Pattern.compile("(?<!\\\\)\\|");
    private static final Pattern RULE = Pattern.compile("[\\s|:+=-]*+");

    private MarkdownTable() {}

    /** With their marks. A bar at either end of the line gives an empty cell there. */
    public static List<String> cells(String line) {
        return Arrays.stream(BAR.split(line, -1))
                .map(cell -> cell.replace("\\|", "|"))
                .toList();
    }

    /** Whether the line is drawn, like the one under the header. */
    public static boolean isRule(String line) {
        return (line.contains("---") || line.contains("==="))
                && RULE.matcher(line).matches();
    }
}
