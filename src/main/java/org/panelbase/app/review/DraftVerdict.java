package org.panelbase.app.review;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.panelbase.app.replacement.Judgement;
import org.panelbase.app.replacement.PanelOrHost;
import org.panelbase.app.replacement.PanelsAndHosts;
import org.panelbase.datasheet.DatasheetReader;
import org.panelbase.datasheet.draft.Draft;
import org.panelbase.datasheet.layout.Unreadable;

/** A datasheet, judged in a system as it was read. */
record DraftVerdict(Judgement judgement, List<DoubtfulValue> doubtful) {
    static DraftVerdict of(PanelOrHost system, InputStream datasheet, DatasheetReader reader, PanelsAndHosts parties)
            throws IOException {
        try {
            Draft draft = reader.read(datasheet);
            Judgement judgement = parties.judge(system, PanelOrHost.ofDraft(draft.panel()));
            return new DraftVerdict(judgement, DoubtfulValue.of(draft, judgement.assessment()));
        } catch (Unreadable refusal) {
            throw refusal.asBadInput();
        }
    }
}
