package org.panelbase.app.catalog.search;

import java.util.List;
import org.panelbase.app.catalog.NameSearch;
import org.panelbase.panel.NameReading;
import org.panelbase.panel.PanelNames;

/**
 * How the text of a search is looked for: as it is, unless that finds no panel and another reading of it does. Filters
 * have no say in this, so ticking one never changes what the text means.
 *
 * @param note empty if the text is taken as it is
 */
record TextMatch(List<SqlClause> conditions, String note) {
    static TextMatch of(String text, NameSearch names) {
        if (text.isEmpty()) {
            return new TextMatch(List.of(), "");
        }
        String key = PanelNames.searchKey(text);
        var asTyped = new TextMatch(List.of(condition(key)), "");
        List<NameReading> readings = NameReading.allOf(text);
        if (readings.stream().flatMap(reading -> reading.keys().stream()).allMatch(key::equals)) {
            return asTyped;
        }
        return names.starting(readings, 1).stream()
                .findFirst()
                .filter(start ->
                        !start.key().equals(key) && names.holding(key, 1).isEmpty())
                .map(start -> new TextMatch(
                        List.of(condition(start.key())), start.reading().note()))
                .orElse(asTyped);
    }

    private static SqlClause condition(String key) {
        if (key.startsWith(NameReading.PRODUCT_MARK)) {
            return SqlClause.of("id in (select panel_id from panel_name where key = ?)", key);
        }
        return key.isEmpty() ? SqlClause.of("false") : SqlClause.of("names like ?", "%" + key + "%");
    }
}
