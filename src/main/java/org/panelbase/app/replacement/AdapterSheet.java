package org.panelbase.app.replacement;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.panelbase.compat.Finding;
import org.panelbase.compat.Mating;
import org.panelbase.pinout.diff.Adapter;
import org.panelbase.sheet.SheetCell;
import org.panelbase.sheet.SheetFormat;
import org.panelbase.sheet.SheetWriter;

/** An adapter's wiring table as CSV. It goes to the workshop alone, so it ends with the faults that an adapter cannot fix. */
final class AdapterSheet {
    private AdapterSheet() {}

    static void write(Judgement judgement, OutputStream out) throws IOException {
        List<String> header = List.of(
                "Connector",
                "Signal",
                "Pins of " + judgement.system().name(),
                "Pins of " + judgement.candidate().name(),
                "Note");
        try (SheetWriter sheet = SheetFormat.CSV.open(out, "Adapter", header)) {
            for (Mating mating : judgement.assessment().matings()) {
                for (Adapter.Connection wire :
                        mating.adapter().map(Adapter::connections).orElse(List.of())) {
                    row(
                            sheet,
                            mating.name(),
                            wire.signal(),
                            numbers(wire.fromPins()),
                            numbers(wire.toPins()),
                            wire.isOpen() ? "Leave open" : "");
                }
            }
            for (Finding finding : judgement.assessment().beyondWiring()) {
                row(sheet, "", "", "", "", "Not solved by the adapter: " + finding.message());
            }
            for (PanelOrHost party : ReplacementExtensions.unreviewed(judgement)) {
                row(
                        sheet,
                        "",
                        "",
                        "",
                        "",
                        "The record of " + party.name() + " is not reviewed. Check its pins against the datasheet.");
            }
            if (!judgement.assessment().aiRead().isEmpty()) {
                row(
                        sheet,
                        "",
                        "",
                        "",
                        "",
                        "Read by AI, not checked by a person. Check the pins against the datasheets.");
            }
        }
    }

    /** With spaces alone, a spreadsheet could take "1 2" for a date and "2,3" for a decimal. */
    private static String numbers(List<Integer> pins) {
        return pins.stream().map(String::valueOf).collect(Collectors.joining(" + "));
    }

    private static void row(SheetWriter sheet, String... cells) throws IOException {
        sheet.row(Arrays.stream(cells).map(SheetCell::of).toList());
    }
}
