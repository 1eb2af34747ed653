package org.panelbase.app.catalog.search;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.panelbase.app.catalog.NameSearch;
import org.panelbase.panel.NameReading;
import org.panelbase.panel.PanelNames;

/**
 * How the text of a search is looked for: as it is, unless that finds no panel and another reading of it does. Filters
 * have no say in this, so ticking one never changes what the text means.
 *
 * @param note empty if the text is taken as it is
 */
record TextMatch(Function<SearchTable, BitSet> rowsIn, String note) {
    static TextMatch of(String text, NameSearch names) {
        if (text.isEmpty()) {
            return new TextMatch(SearchTable::currentRows, "");
        }
        String key = PanelNames.searchKey(text);
        var asTyped = new TextMatch(holding(key, names), "");
        List<NameReading> readings = NameReading.allOf(text);
        if (readings.stream().flatMap(reading -> reading.keys().stream()).allMatch(key::equals)) {
            return asTyped;
        }
        return names.starting(readings, 1).stream()
                .findFirst()
                .filter(start ->
                        !start.key().equals(key) && names.holding(key, 1).isEmpty())
                .map(start -> new TextMatch(
                        holding(start.key(), names), start.reading().note()))
                .orElse(asTyped);
    }

    private static Function<SearchTable, BitSet> holding(String key, NameSearch names) {
        if (key.startsWith(NameReading.PRODUCT_MARK)) {
            Set<String> ids = names.withKey(key);
            return table -> table.rowsWhere(row -> ids.contains(table.id(row)));
        }
        return table ->
                table.rowsWhere(row -> !key.isEmpty() && table.names(row).contains(key));
    }
}
