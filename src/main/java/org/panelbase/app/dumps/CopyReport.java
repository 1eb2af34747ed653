package org.panelbase.app.dumps;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.panelbase.edid.Edid;
import org.panelbase.edid.EdidFinding;
import org.panelbase.edid.EdidStatus;
import org.panelbase.edid.decode.EdidDiff;

/**
 * A built or edited EDID, as the API gives it.
 *
 * @param panel the id of the panel whose limits its modes are held to
 * @param changes the fields that the edits changed; {@code first} is the value before them
 * @param changedBytes the offsets of the bytes that the edits changed or added
 */
public record CopyReport(
        EdidCopy.Origin origin,
        String notice,
        @Nullable String panel,
        List<String> notes,
        List<EdidCopy.Warning> warnings,
        EdidStatus status,
        String hex,
        DecodedEdid decoded,
        List<EdidFinding> findings,
        List<EdidDiff.Row> changes,
        List<Integer> changedBytes,
        String kernelParameter) {
    static CopyReport of(EdidCopy copy, CopyParameters parameters) {
        Edid edid = copy.edid();
        return new CopyReport(
                copy.origin(),
                copy.origin().notice(),
                copy.panel() == null ? null : copy.panel().id(),
                copy.notes(),
                copy.warnings(),
                edid.status(),
                edid.hex(),
                DecodedEdid.of(edid),
                edid.findings(),
                copy.changes(),
                copy.edited().changedBytes(),
                copy.override(parameters.connector(), parameters.device()).kernelParameter());
    }
}
