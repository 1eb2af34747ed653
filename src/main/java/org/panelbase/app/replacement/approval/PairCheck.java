package org.panelbase.app.replacement.approval;

import java.util.List;
import java.util.Objects;
import org.apache.commons.codec.digest.DigestUtils;
import org.panelbase.compat.Assessment;
import org.panelbase.compat.Finding;
import org.panelbase.platform.json.Json;

/**
 * A check that a decision can tick.
 *
 * @param id changes with the check's figures, so that a tick never passes to another check
 */
public record PairCheck(String id, String code, String text) {
    private static final int ID_DIGITS = 8;

    public static List<PairCheck> of(Assessment assessment) {
        return assessment.checks().stream().map(PairCheck::of).toList();
    }

    public static PairCheck of(Finding finding) {
        String digest = DigestUtils.sha256Hex(Json.write(SeenFinding.of(finding)));
        return new PairCheck(
                finding.code() + "." + digest.substring(0, ID_DIGITS),
                finding.code(),
                Objects.requireNonNullElse(finding.remedy(), finding.message()));
    }
}
