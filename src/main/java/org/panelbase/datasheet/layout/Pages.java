package org.panelbase.datasheet.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.panelbase.text.wording.Phrases;

/**
 * A document as rows, whatever its format was.
 *
 * @param running one copy of each page header and footer; they are removed from the body
 */
public record Pages(List<Row> body, List<Row> running, int count) {
    private static final int MIN_PAGES = 3;
    private static final int MARGIN_ROWS = 5;
    private static final Pattern NUMBER = Pattern.compile("\\d+");
    private static final Pattern WORD = Pattern.compile("\\p{L}{3}|^#? ?/ ?#$|^-? ?# ?-?$");
    private static final Pattern TABLE_HEADING = Phrases.named("layout.column-heading");

    public static Pages of(List<Row> rows, int count) {
        Map<String, Set<Integer>> pagesByText = new HashMap<>();
        Map<Integer, String> marginal = new HashMap<>();
        for (int index = 0; index < rows.size(); index++) {
            if (isInMargin(rows, index)) {
                String key = NUMBER.matcher(rows.get(index).words()).replaceAll("#");
                if (WORD.matcher(key).find() && !TABLE_HEADING.matcher(key).find()) {
                    marginal.put(index, key);
                    pagesByText
                            .computeIfAbsent(key, text -> new HashSet<>())
                            .add(rows.get(index).page());
                }
            }
        }
        List<Row> body = new ArrayList<>();
        Map<String, Row> running = new LinkedHashMap<>();
        for (int index = 0; index < rows.size(); index++) {
            String key = marginal.get(index);
            int repeats =
                    key == null ? 0 : pagesByText.getOrDefault(key, Set.of()).size();
            if (repeats >= MIN_PAGES && repeats * 2 >= count) {
                running.putIfAbsent(key, rows.get(index));
            } else {
                body.add(rows.get(index));
            }
        }
        return new Pages(Wrapping.attach(body), List.copyOf(running.values()), count);
    }

    private static boolean isInMargin(List<Row> rows, int index) {
        int page = rows.get(index).page();
        return index < MARGIN_ROWS
                || index + MARGIN_ROWS >= rows.size()
                || rows.get(index - MARGIN_ROWS).page() != page
                || rows.get(index + MARGIN_ROWS).page() != page;
    }
}
