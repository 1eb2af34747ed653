package org.panelbase.app.dumps;

import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.panelbase.edid.Edid;
import org.panelbase.edid.EdidField;
import org.panelbase.edid.EdidFinding;
import org.panelbase.edid.EdidStatus;
import org.panelbase.edid.decode.EdidDecoder;
import org.panelbase.edid.decode.Mending;

/**
 * One EDID, decoded and validated.
 *
 * @param hex its declared blocks as they were sent, never mended
 * @param mendedHex a copy with the right header and checksums, if those are wrong and the paste is not in doubt
 * @param fields each field in words with its bytes' place, if asked for
 */
public record EdidReport(
        EdidStatus status,
        String hex,
        DecodedEdid decoded,
        List<EdidFinding> findings,
        List<PanelMatch> matches,
        List<LibraryMatch> libraryMatches,
        @Nullable String mendedHex,
        @Nullable List<EdidField> fields) {
    public record LibraryMatch(String id, String name, MatchedBy by) {}

    static EdidReport of(Edid edid, List<PanelMatch> matches, List<EdidLibrary.Match> entries, boolean withFields) {
        return new EdidReport(
                edid.status(),
                edid.hex(),
                DecodedEdid.of(edid),
                edid.findings(),
                matches,
                entries.stream()
                        .map(match -> new LibraryMatch(
                                match.entry().id(), match.entry().name(), match.by()))
                        .toList(),
                Mending.canMend(edid) ? HexFormat.of().formatHex(Mending.mend(edid)) : null,
                withFields ? EdidDecoder.fields(edid) : null);
    }
}
