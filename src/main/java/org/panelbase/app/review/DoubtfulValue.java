package org.panelbase.app.review;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panelbase.compat.Aspect;
import org.panelbase.compat.Assessment;
import org.panelbase.compat.Finding;
import org.panelbase.compat.MissingFact;
import org.panelbase.compat.rules.SpecReaders;
import org.panelbase.datasheet.draft.Draft;
import org.panelbase.datasheet.draft.DraftFinding;
import org.panelbase.datasheet.draft.Field;
import org.panelbase.spec.Spec;

/**
 * A value of a draft that a verdict depends on, and of which the reader is not sure. Values with one doubt are one entry.
 *
 * @param fields their paths in the draft
 * @param label what they are, in words
 * @param read the printed words of the first; absent where nothing was read
 * @param place its page or line
 */
public record DoubtfulValue(
        List<String> fields,
        String label,
        String doubt,
        @Nullable String read,
        @Nullable String place) {
    private static final String PINS = "Pins";
    private static final Pattern PIN = Pattern.compile("connectors\\[\\d+]\\.pins.*");

    private record Kind(String label, String doubt) {}

    static List<DoubtfulValue> of(Draft draft, Assessment assessment) {
        var byKind = new LinkedHashMap<Kind, List<Field>>();
        for (Field field : draft.fields()) {
            if (!field.certain() || field.doubt() != null) {
                String doubt = Objects.requireNonNullElse(field.doubt(), "The reader is not sure of it.");
                labelIfUsed(field, assessment)
                        .ifPresent(label -> byKind.computeIfAbsent(new Kind(label, doubt), kind -> new ArrayList<>())
                                .add(field));
            }
        }
        Stream<DoubtfulValue> values = byKind.entrySet().stream().map(entry -> of(entry.getKey(), entry.getValue()));
        return Stream.concat(draft.findings().stream().flatMap(DoubtfulValue::of), values)
                .toList();
    }

    private static DoubtfulValue of(Kind kind, List<Field> fields) {
        Field first = fields.get(0);
        return new DoubtfulValue(
                fields.stream().map(Field::path).toList(),
                kind.label() + (fields.size() > 1 ? " (" + fields.size() + ")" : ""),
                kind.doubt(),
                first.text(),
                OriginalView.spot(first.place()).label());
    }

    /** What was not read can change any verdict. A pin's conflict is on its field too. */
    private static Stream<DoubtfulValue> of(DraftFinding finding) {
        Optional<String> label = switch (finding.code()) {
            case PAGES_UNREAD -> Optional.of("Unread pages");
            case PINS_MISSING -> Optional.of(PINS);
            case IDENTITY_MISSING, PIN_CONFLICT, EDID_RECOVERED, EDID_IN_DOUBT -> Optional.empty();
        };
        return label.stream()
                .map(text -> new DoubtfulValue(
                        Stream.ofNullable(finding.field()).toList(), text, finding.message(), null, null));
    }

    /** Every verdict depends on the connector and its pins. One that it works also depends on all that any rule reads. */
    private static Optional<String> labelIfUsed(Field field, Assessment assessment) {
        boolean works = assessment.verdict().works();
        if (field.isOf("connectors")) {
            return Optional.of(PIN.matcher(field.path()).matches() ? PINS : "Connector");
        }
        if (field.isOf("rails")) {
            return Optional.of("Supplies");
        }
        if (field.isOf("powerSequence")) {
            boolean decides = assessment.reasons().stream().anyMatch(reason -> reason.aspect() == Aspect.SEQUENCE);
            return Optional.of("Power sequence").filter(label -> works || decides);
        }
        if (field.isOf("edid") || field.isOf("timingModes")) {
            return Optional.of(field.isOf("edid") ? "EDID" : "Timing")
                    .filter(label -> !assessment.verdict().fails());
        }
        return Stream.of(Spec.values())
                .filter(spec -> spec.path().equals(field.path()))
                .filter(spec -> assessment.basis().contains(spec)
                        || isMissed(spec, assessment)
                        || (works && SpecReaders.ruleFor(spec).isPresent()))
                .map(Spec::label)
                .findFirst();
    }

    /** A value that was seen but withheld. */
    private static boolean isMissed(Spec spec, Assessment assessment) {
        return assessment.findings().stream()
                .map(Finding::missing)
                .anyMatch(missing -> missing.contains(MissingFact.ofCandidate(spec)));
    }
}
