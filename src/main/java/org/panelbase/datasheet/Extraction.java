package org.panelbase.datasheet;

import org.panelbase.datasheet.draft.Draft;
import org.panelbase.datasheet.draft.DraftFinding;
import org.panelbase.datasheet.draft.Notes;
import org.panelbase.datasheet.layout.Deadline;
import org.panelbase.datasheet.pdf.PdfFile;
import org.panelbase.datasheet.plain.TextFile;
import org.panelbase.panel.Panel;

/** Turns one file into a draft. */
final class Extraction {
    private Extraction() {}

    static Draft of(byte[] file, Deadline deadline) {
        if (PdfFile.isPdf(file)) {
            PdfFile.pageCount(file, deadline);
        } else {
            TextFile.lines(file);
        }
        var notes = new Notes();
        notes.report(DraftFinding.Code.IDENTITY_MISSING, "model", "No model number was found.");
        return notes.draftOf(Panel.builder("", "").build());
    }
}
