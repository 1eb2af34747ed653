package org.panelbase.datasheet.specs;

import java.util.List;
import org.panelbase.datasheet.draft.Notes;
import org.panelbase.datasheet.facts.StatedTest;
import org.panelbase.datasheet.layout.Deadline;
import org.panelbase.datasheet.pins.PinTable;
import org.panelbase.datasheet.table.Entry;
import org.panelbase.datasheet.table.Sheet;
import org.panelbase.datasheet.table.Topic;
import org.panelbase.panel.PanelBuilder;

/** Reads the dictionary's specs from a sheet. */
public final class Specs {
    private Specs() {}

    /** Reads into the panel. The pin tables come with the main one first. */
    public static void read(
            PanelBuilder panel,
            Sheet sheet,
            List<PinTable> pins,
            List<StatedTest> tests,
            Notes notes,
            Deadline deadline) {
        List<Entry> entries = sheet.entries().stream()
                .filter(entry -> !entry.line().section().isAside())
                .toList();
        var readings = new Readings();
        var modes = new TimingModes();
        sheet.entries().stream()
                .filter(entry ->
                        entry.line().about(Topic.TOUCH) && !entry.line().about(Topic.REVISIONS))
                .forEach(entry -> Parameters.read(entry).forEach(readings::add));
        for (Entry entry : entries) {
            deadline.check();
            Parameters.read(entry).stream()
                    .filter(reading -> !modes.takes(reading))
                    .forEach(readings::add);
        }
        panel.timingModes(modes.further(readings, notes));
        Corrections.apply(entries, readings);
        Resolution.read(sheet, entries, readings);
        Geometry.read(entries, readings);
        Link.read(sheet, entries, pins.stream().findFirst(), readings);
        Backlight.settle(sheet, pins, readings);
        Phrases.read(sheet, entries, readings);
        Endurance.read(tests, readings);
        panel.specs(readings.choose(notes));
    }
}
