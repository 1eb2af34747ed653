package org.panelbase.datasheet;

import java.util.List;
import java.util.function.Supplier;
import org.panelbase.datasheet.draft.Draft;
import org.panelbase.datasheet.draft.DraftNotes;
import org.panelbase.datasheet.edid.PrintedEdid;
import org.panelbase.datasheet.facts.Cartons;
import org.panelbase.datasheet.facts.Editions;
import org.panelbase.datasheet.facts.MakerName;
import org.panelbase.datasheet.facts.ModelNumber;
import org.panelbase.datasheet.facts.OutlineDrawing;
import org.panelbase.datasheet.facts.PowerSequence;
import org.panelbase.datasheet.facts.ReliabilityTests;
import org.panelbase.datasheet.facts.StatedTest;
import org.panelbase.datasheet.layout.Deadline;
import org.panelbase.datasheet.layout.Pages;
import org.panelbase.datasheet.layout.Unreadable;
import org.panelbase.datasheet.pdf.PdfFile;
import org.panelbase.datasheet.pdf.PdfPages;
import org.panelbase.datasheet.pins.Connectors;
import org.panelbase.datasheet.pins.PinTables;
import org.panelbase.datasheet.pins.PrintedPinTable;
import org.panelbase.datasheet.plain.TextPages;
import org.panelbase.datasheet.specs.Specs;
import org.panelbase.datasheet.table.Datasheet;
import org.panelbase.panel.Panel;
import org.panelbase.panel.PanelBuilder;

/** Turns one file into a draft. */
final class Extraction {
    /** A file's lines in their sections, and what was read from them. */
    private record Reading(Datasheet sheet, Draft draft) {
        static Reading of(Pages pages, Deadline deadline) {
            var notes = new DraftNotes();
            var sheet = Datasheet.of(pages, deadline);
            return new Reading(sheet, notes.draftOf(panelOf(sheet, notes, deadline)));
        }

        Reading withUnruled(PdfPages pdf, Deadline deadline) {
            return UnruledFallback.mayHelp(draft)
                    ? new Reading(
                            sheet,
                            UnruledFallback.fill(
                                    draft, of(pdf.unruled(), deadline).draft()))
                    : this;
        }

        Draft ofAPanel(List<Integer> sidewaysPages, Supplier<Unreadable> refusal) {
            if (!Subject.isADisplay(draft.panel(), sheet)) {
                throw refusal.get();
            }
            return Contradictions.markIn(draft)
                    .withDrawing(OutlineDrawing.placeIn(sheet, sidewaysPages).orElse(null));
        }
    }

    private Extraction() {}

    static Draft of(byte[] file, Deadline deadline, PictureJob pictures) {
        if (!PdfFile.isPdf(file)) {
            Pages pages = TextPages.read(file, deadline);
            return Reading.of(pages, deadline).ofAPanel(List.of(), () -> new Legibility(pages).refusal(false, ""));
        }
        PdfPages pdf = PdfPages.read(file, deadline);
        Pages pages = pdf.ruled();
        Reading text = Reading.of(pages, deadline).withUnruled(pdf, deadline);
        var legibility = new Legibility(pages);
        List<PictureNeeds.Needed> needed = PictureNeeds.of(
                pdf, text.sheet().lines(), legibility, text.draft().panel());
        Reading whole = pictures.read(pdf, needed, rest -> withPictures(text, pdf, rest))
                .orElse(text);
        return whole.ofAPanel(pdf.sidewaysPages(), () -> pictures.refusal(legibility))
                .with(pictures.findings());
    }

    private static Reading withPictures(Reading text, PdfPages pdf, Deadline deadline) {
        Reading all = Reading.of(pdf.ruled(), deadline).withUnruled(pdf, deadline);
        return new Reading(all.sheet(), PictureFill.fill(text.draft(), all.draft()));
    }

    private static Panel panelOf(Datasheet sheet, DraftNotes notes, Deadline deadline) {
        String model = ModelNumber.read(sheet, notes);
        List<PrintedPinTable> pins = PinTables.in(sheet, deadline);
        List<StatedTest> tests = ReliabilityTests.read(sheet, notes);
        PanelBuilder panel = Panel.builder(MakerName.read(sheet, notes), model)
                .reliability(tests.stream().map(StatedTest::test).toList());
        deadline.runEach(
                () -> Specs.read(panel, sheet, pins, tests, notes, deadline),
                () -> panel.datasheet(Editions.read(sheet, notes).orElse(null)),
                () -> panel.connectors(Connectors.read(sheet, pins, model, notes)),
                () -> panel.powerSequence(PowerSequence.read(sheet, notes)),
                () -> panel.packaging(Cartons.read(sheet, notes).orElse(null)),
                () -> panel.edid(PrintedEdid.read(sheet, notes).orElse(null)));
        return panel.build();
    }
}
