package org.panelbase.datasheet.specs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.panelbase.datasheet.draft.DraftNotes;
import org.panelbase.datasheet.facts.StatedTest;
import org.panelbase.datasheet.layout.Deadline;
import org.panelbase.datasheet.pins.PrintedPinTable;
import org.panelbase.datasheet.table.Datasheet;
import org.panelbase.datasheet.table.Line;
import org.panelbase.datasheet.table.ParameterEntry;
import org.panelbase.datasheet.table.Topic;
import org.panelbase.panel.PanelBuilder;
import org.panelbase.pinout.Signal;
import org.panelbase.pinout.Wiring;

/** Reads the dictionary's specs from a sheet. */
public final class Specs {
    private Specs() {}

    /** Reads into the panel. The pin tables come with the main one first. */
    public static void read(
            PanelBuilder panel,
            Datasheet sheet,
            List<PrintedPinTable> pins,
            List<StatedTest> tests,
            DraftNotes notes,
            Deadline deadline) {
        // "Power supply: 12 V" beside a pin does not say whose supply it is.
        Set<Line> pinRows = Collections.newSetFromMap(new IdentityHashMap<>());
        pins.forEach(table -> pinRows.addAll(table.rows()));
        List<ParameterEntry> entries = new ArrayList<>();
        var readings = new SpecReadings();
        var modes = new TimingModes();
        for (ParameterEntry entry : sheet.entries()) {
            deadline.check();
            Line line = entry.line();
            if (pinRows.contains(line)) {
                continue;
            }
            if (!line.section().isAside()) {
                entries.add(entry);
                NumericSpecs.read(entry).stream()
                        .filter(reading -> !modes.takes(reading))
                        .forEach(readings::add);
            } else if (line.about(Topic.TOUCH) && !line.about(Topic.REVISIONS)) {
                NumericSpecs.read(entry).forEach(readings::add);
            }
        }
        panel.timingModes(modes.further(readings, notes));
        List<Wiring> wirings =
                pins.stream().map(table -> Wiring.of(table.connector())).toList();
        List<Line> specifying = sheet.lines().stream()
                .filter(line -> !pinRows.contains(line) && !line.section().isAside())
                .toList();
        deadline.runEach(
                () -> Corrections.apply(entries, readings),
                () -> Resolution.read(sheet, entries, readings),
                () -> Geometry.read(entries, readings),
                () -> VideoInterface.read(sheet, entries, pins.stream().findFirst(), readings),
                () -> Brackets.settle(readings),
                () -> Backlight.settle(sheet, pins, readings),
                () -> readLeds(specifying, wirings, readings),
                () -> WorstCase.apply(entries, readings),
                () -> ProseSpecs.read(sheet, entries, readings),
                () -> ReliabilitySpecs.read(tests, readings),
                () -> Rails.doubtThoseOnNoPin(wirings, readings),
                () -> panel.rails(Rails.read(entries, wirings, readings, notes)));
        panel.specs(readings.choose(notes));
    }

    private static void readLeds(List<Line> lines, List<Wiring> wirings, SpecReadings readings) {
        boolean bare = !Backlight.hasDriver(readings);
        long numberedCathodes = wirings.stream()
                .flatMap(wiring -> wiring.signals().stream())
                .filter(Signal::isNumberedCathode)
                .distinct()
                .count();
        LedFigures.read(lines, bare, readings);
        if (bare) {
            LedArrangement.read(lines, numberedCathodes, readings);
        }
        LedBasis.read(bare, numberedCathodes, readings);
    }
}
