package org.panelbase.app.replacement.approval;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.panelbase.compat.Assessment;
import org.panelbase.compat.Side;
import org.panelbase.panel.Panel;
import org.panelbase.pinout.diff.PinStatus;
import org.panelbase.platform.json.Json;

/**
 * The findings that a decision was made on.
 *
 * @param facts a digest of what the rules were given
 */
public record SeenFindings(List<SeenFinding> findings, String facts) {
    private static final int DIGEST_DIGITS = 32;

    static SeenFindings of(Assessment assessment) {
        return new SeenFindings(findingsOf(assessment), factsOf(assessment));
    }

    /** Equal for two assessments exactly if their findings are. */
    public static String digestOf(Assessment assessment) {
        return digest(findingsOf(assessment));
    }

    /**
     * Empty if the findings are the same. A message can hold a fact that no other field does, such as a pin's symbol,
     * so other words count as a change unless the rules were given the very same facts.
     */
    List<FindingChange> changesIn(Assessment assessment) {
        List<SeenFinding> now = findingsOf(assessment);
        List<FindingChange> changes = changes(now, UnaryOperator.identity());
        return changes.isEmpty() || !facts.equals(factsOf(assessment))
                ? changes
                : changes(now, SeenFinding::withoutProse);
    }

    private List<FindingChange> changes(List<SeenFinding> now, UnaryOperator<SeenFinding> compared) {
        List<SeenFinding> gone = new ArrayList<>(findings);
        List<SeenFinding> added = new ArrayList<>();
        for (SeenFinding finding : now) {
            SeenFinding wanted = compared.apply(finding);
            if (take(gone, old -> compared.apply(old).equals(wanted)).isEmpty()) {
                added.add(finding);
            }
        }
        List<FindingChange> changes = new ArrayList<>();
        for (SeenFinding finding : added) {
            Optional<SeenFinding> before = take(gone, old -> old.code().equals(finding.code()));
            changes.add(new FindingChange(
                    finding.code(), before.map(SeenFinding::text).orElse(null), finding.text()));
        }
        gone.forEach(finding -> changes.add(new FindingChange(finding.code(), finding.text(), null)));
        return changes;
    }

    private static Optional<SeenFinding> take(List<SeenFinding> findings, Predicate<SeenFinding> wanted) {
        Optional<SeenFinding> first = findings.stream().filter(wanted).findFirst();
        first.ifPresent(findings::remove);
        return first;
    }

    /** An adapter is built from the pins of a pair that fails, and the findings name only the first few of them. */
    private static List<SeenFinding> findingsOf(Assessment assessment) {
        Stream<SeenFinding> pins = assessment.verdict().fails()
                ? assessment.matings().stream()
                        .flatMap(mating -> mating.diff().pairs().stream()
                                .filter(pair -> pair.status() != PinStatus.SAME)
                                .map(pair -> SeenFinding.of(mating, pair)))
                : Stream.empty();
        return Stream.concat(assessment.findings().stream().map(SeenFinding::of), pins)
                .toList();
    }

    private static String factsOf(Assessment assessment) {
        List<String> families = assessment.matings().stream()
                .flatMap(mating -> Stream.of(mating.fromPlug(), mating.toPlug()))
                .map(plug -> plug.family() == null ? "" : plug.family().name())
                .toList();
        return digest(List.of(
                nameless(assessment.system()),
                assessment.system().isGenericHost(),
                nameless(assessment.candidate()),
                families));
    }

    private static Panel nameless(Side side) {
        return side.panel().toBuilder()
                .named("", "")
                .procurement(null)
                .unreviewed(false)
                .aiRead(false)
                .build();
    }

    private static String digest(List<?> values) {
        return DigestUtils.sha256Hex(Json.write(values)).substring(0, DIGEST_DIGITS);
    }
}
