package org.panelbase.app.transfer;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.panelbase.panel.Panel;
import org.panelbase.panel.comparison.Comparison;
import org.panelbase.panel.comparison.ComparisonRow;
import org.panelbase.sheet.SheetCell;
import org.panelbase.sheet.SheetFormat;
import org.panelbase.sheet.SheetWriter;

/**
 * A comparison as a table: a row for each parameter, and for each panel its value and its test condition. With a
 * baseline, each other panel's difference from it and its rating follow.
 */
final class ComparisonSheet {
    private ComparisonSheet() {}

    static void write(List<Panel> panels, Comparison comparison, SheetFormat format, OutputStream out)
            throws IOException {
        var header = new ArrayList<>(List.of("Group", "Parameter", "Key", "Differs"));
        List<String> names = comparison.panels().stream()
                .map(panel -> panel.manufacturer() + " " + panel.model())
                .toList();
        header.addAll(names);
        names.forEach(name -> header.add(name + ", condition"));
        List<Integer> others = IntStream.range(0, panels.size())
                .filter(index ->
                        comparison.baseline() != null && !panels.get(index).id().equals(comparison.baseline()))
                .boxed()
                .toList();
        others.forEach(index -> header.addAll(List.of(
                names.get(index) + ", difference from " + comparison.baseline(), names.get(index) + ", rating")));
        try (SheetWriter writer = format.open(out, "Comparison", header)) {
            if (panels.stream().anyMatch(Panel::needsReview)) {
                writer.row(reviewRow(panels, header.size()));
            }
            for (ComparisonRow row : comparison.rows()) {
                var cells = new ArrayList<>(List.of(row.group(), row.label(), row.key(), row.differs() ? "yes" : "no"));
                row.values().forEach(value -> cells.add(value.describe()));
                row.values().forEach(value -> cells.add(Objects.requireNonNullElse(value.condition(), "")));
                others.forEach(index ->
                        cells.addAll(List.of(String.join("; ", row.differenceOf(index)), row.ratingOf(index))));
                writer.row(cells.stream().map(SheetCell::of).toList());
            }
        }
    }

    private static List<SheetCell> reviewRow(List<Panel> panels, int width) {
        String differs = panels.stream().allMatch(Panel::needsReview) ? "no" : "yes";
        return Stream.concat(
                        Stream.of("Record", "Review", ReviewColumn.UNREVIEWED.header(), differs),
                        Stream.concat(
                                panels.stream().map(panel -> panel.needsReview() ? "Not reviewed" : ""),
                                Stream.generate(() -> "")))
                .limit(width)
                .map(SheetCell::of)
                .toList();
    }
}
