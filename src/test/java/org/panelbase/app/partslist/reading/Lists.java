package org.panelbase.app.partslist.reading;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.panelbase.panel.PanelNames;
import org.panelbase.sheet.SheetSource;
import org.panelbase.sheet.Worksheet;

/** Reads lists against a catalogue of AB123 (also PN-7001), CD456 and EF789, and a library of ZX900. */
final class Lists {
    private static final Map<String, String> IDS =
            Map.of("ab123", "ab123", "pn7001", "ab123", "cd456", "cd456", "ef789", "ef789");

    private Lists() {}

    static PartsList read(String text, ColumnChoices.Choice... choices) {
        return read(SheetSource.of(text), choices);
    }

    static PartsList read(SheetSource source, ColumnChoices.Choice... choices) {
        List<Worksheet> worksheets = PartsList.worksheetsOf(source);
        Set<String> asked = KnownPanels.namesIn(worksheets);
        var panels = new KnownPanels(
                name -> asked.contains(name)
                        ? Stream.ofNullable(IDS.get(PanelNames.searchKey(name))).toList()
                        : List.of(),
                "ZX900"::equals);
        return PartsList.read(worksheets, panels, new ColumnChoices(List.of(choices)));
    }

    /** "A > B" is a pair, "A <> B" one that is judged both ways, and "(A)" some other component. */
    static String asked(PartsList list) {
        return list.items().stream().map(Lists::asked).collect(Collectors.joining("; "));
    }

    private static String asked(ListItem item) {
        String candidate = item.candidate().isEmpty()
                ? ""
                : (item.bothWays() ? " <> " : " > ") + item.candidate().name();
        String pair = item.original().name() + candidate;
        return item.otherPart() ? "(" + pair + ")" : pair;
    }
}
