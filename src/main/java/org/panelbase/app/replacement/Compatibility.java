package org.panelbase.app.replacement;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.panelbase.app.replacement.approval.Approval;
import org.panelbase.app.replacement.approval.PairCheck;
import org.panelbase.app.replacement.approval.SeenFindings;
import org.panelbase.compat.Answers;
import org.panelbase.compat.Aspect;
import org.panelbase.compat.Assessment;
import org.panelbase.compat.Doubt;
import org.panelbase.compat.Finding;
import org.panelbase.compat.Mating;
import org.panelbase.compat.MissingFact;
import org.panelbase.compat.Unchecked;
import org.panelbase.compat.Verdict;
import org.panelbase.pinout.Connector;
import org.panelbase.pinout.Contact;
import org.panelbase.pinout.diff.PinPair;
import org.panelbase.pinout.diff.PinStatus;

/**
 * The verdict on a candidate in a system.
 *
 * @param unreviewed the sides whose records are not reviewed
 * @param aiRead the sides whose records a language model read, and no person has checked
 * @param pins of the main connectors
 * @param connectors every pair of connectors that meet, the main one first
 * @param approval the decision on the pair; absent if there is none
 * @param checks those that a decision can tick
 * @param findingsDigest a decision that sends it is refused if the findings have changed
 */
public record Compatibility(
        Verdict verdict,
        Answers answers,
        String summary,
        JudgedRecord from,
        JudgedRecord to,
        List<Finding> findings,
        List<AspectResult> aspects,
        List<Unchecked> unchecked,
        List<Doubt> doubts,
        List<MissingFact.Owner> unreviewed,
        List<MissingFact.Owner> aiRead,
        List<PinResult> pins,
        List<ConnectorResult> connectors,
        @Nullable Approval approval,
        List<PairCheck> checks,
        String findingsDigest) {

    /** The kind is panel, host or draft. */
    public record JudgedRecord(String kind, String id, int revision, String name) {
        public static JudgedRecord of(PanelOrHost party) {
            return new JudgedRecord(
                    party.isHost() ? "host" : party.isDraft() ? "draft" : "panel",
                    party.id(),
                    party.revision(),
                    party.name());
        }
    }

    /** The verdict is absent if nothing could be compared. */
    public record AspectResult(Aspect aspect, @Nullable Verdict verdict) {}

    /** From and to are the normalised signals, and absent where a pin is missing or not recognised. */
    public record PinResult(
            int number,
            @Nullable String from,
            @Nullable String to,
            PinStatus status,
            @Nullable String fromSymbol,
            @Nullable String toSymbol,
            @Nullable Integer toNumber,
            @Nullable String note) {}

    /** The adapter is given where a straight cable will not do and the signals can be mapped. */
    public record ConnectorResult(
            int index,
            Connector.Role role,
            boolean plugsDiffer,
            List<PinResult> pins,
            @Nullable List<AdapterWire> adapter) {}

    /** Pins to join. If one list is empty, the pins of the other stay open. */
    public record AdapterWire(String signal, List<Integer> fromPins, List<Integer> toPins) {}

    public static Compatibility of(Judgement judgement, @Nullable Approval approval) {
        Assessment assessment = judgement.assessment();
        List<ConnectorResult> connectors =
                assessment.matings().stream().map(Compatibility::connector).toList();
        return new Compatibility(
                assessment.verdict(),
                assessment.answers(),
                assessment.summary(),
                JudgedRecord.of(judgement.system()),
                JudgedRecord.of(judgement.candidate()),
                assessment.findings(),
                assessment.aspects().stream()
                        .map(aspect -> new AspectResult(aspect.aspect(), aspect.verdict()))
                        .toList(),
                assessment.unchecked(),
                assessment.doubts(),
                assessment.unreviewed(),
                assessment.aiRead(),
                connectors.isEmpty() ? List.of() : connectors.get(0).pins(),
                connectors,
                approval,
                PairCheck.of(assessment),
                SeenFindings.digestOf(assessment));
    }

    private static ConnectorResult connector(Mating mating) {
        return new ConnectorResult(
                mating.index(),
                mating.from().connector().role(),
                mating.plugsDiffer(),
                mating.diff().pairs().stream().map(Compatibility::pin).toList(),
                mating.adapter()
                        .map(adapter -> adapter.connections().stream()
                                .map(wire -> new AdapterWire(wire.signal(), wire.fromPins(), wire.toPins()))
                                .toList())
                        .orElse(null));
    }

    private static PinResult pin(PinPair pair) {
        Contact from = pair.from();
        Contact to = pair.to();
        return new PinResult(
                pair.number(),
                signal(from),
                signal(to),
                pair.status(),
                from == null ? null : from.pin().symbol(),
                to == null ? null : to.pin().symbol(),
                to == null ? null : to.number(),
                pair.status() == PinStatus.SAME ? null : pair.outcome().label());
    }

    private static @Nullable String signal(@Nullable Contact contact) {
        return contact == null || contact.signal() == null
                ? null
                : contact.signal().name();
    }
}
