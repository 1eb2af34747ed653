package org.panelbase.compat;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.panelbase.panel.Panel;
import org.panelbase.panel.Rail;
import org.panelbase.panel.SequenceStep;
import org.panelbase.pinout.Connector;
import org.panelbase.pinout.Wiring;
import org.panelbase.spec.Spec;
import org.panelbase.spec.SpecValue;

/**
 * What a board really offers to a panel.
 *
 * @param generic whether it describes a usual kind of board, not a particular one; a figure that a panel does not
 *     meet is then a condition instead of a refusal
 * @param specs those of {@link HostFact}
 * @param connectors as the panel's side must be, the main one first
 * @param powerSequence the delays that the board gives
 * @param unreviewed true if it was made from a panel that no person had checked, and no editor has confirmed it since
 * @param aliases other names of the board, or of the product or laptop model that it stands for
 */
public record Host(
        String name,
        @Nullable String description,
        boolean generic,
        Map<Spec, SpecValue> specs,
        List<Connector> connectors,
        List<SequenceStep> powerSequence,
        List<Rail> rails,
        @Nullable Boolean unreviewed,
        List<String> aliases) {

    private static final Pattern NOT_IN_AN_ID = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final Pattern HYPHEN_AT_AN_END = Pattern.compile("^-|-$");

    public Host {
        specs = Spec.inOrder(specs);
        connectors = List.copyOf(connectors);
        powerSequence = List.copyOf(powerSequence);
        rails = List.copyOf(rails);
        unreviewed = Boolean.TRUE.equals(unreviewed) ? unreviewed : null;
        aliases = List.copyOf(aliases);
    }

    public Host(
            String name,
            @Nullable String description,
            boolean generic,
            Map<Spec, SpecValue> specs,
            List<Connector> connectors,
            List<SequenceStep> powerSequence) {
        this(name, description, generic, specs, connectors, powerSequence, List.of(), null, List.of());
    }

    /** A starting point: a board that may do all that the panel's datasheet allows. */
    public static Host builtFor(Panel panel) {
        Side side = Side.of(panel);
        Map<Spec, SpecValue> specs = new EnumMap<>(Spec.class);
        for (HostFact fact : HostFact.values()) {
            fact.impliedBy(side).ifPresent(value -> specs.put(fact.spec(), value));
        }
        List<SequenceStep> delays = panel.powerSequence().stream()
                .filter(step -> step.meaning() != null && step.limits().hasNumber())
                .map(step -> new SequenceStep(
                        step.label(), step.meaning(), step.minMs(), step.typMs(), step.maxMs(), null, null, null))
                .toList();
        List<Connector> met = side.wirings().stream().map(Wiring::connector).toList();
        List<Rail> rails = panel.rails().stream()
                .filter(rail -> rail.operating().hasNumber())
                .map(rail -> new Rail(rail.name(), rail.minV(), rail.typV(), rail.maxV(), null, null))
                .toList();
        return new Host(
                "Board for " + panel.name(), null, false, specs, met, delays, rails, panel.unconfirmed(), List.of());
    }

    /** The id that a name suggests: its letters and digits in lower case, joined by hyphens. */
    public static String idFor(String name) {
        String hyphenated = NOT_IN_AN_ID.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("-");
        return HYPHEN_AT_AN_END.matcher(hyphenated).replaceAll("");
    }

    public boolean needsReview() {
        return unreviewed != null;
    }

    public Host withUnreviewed(boolean mark) {
        return new Host(name, description, generic, specs, connectors, powerSequence, rails, mark, aliases);
    }

    /** The host as a panel that uses everything the board offers, since the rules compare two panels. */
    public Panel asPanel() {
        return Panel.builder("Host", "profile")
                .specs(specs)
                .connectors(connectors)
                .powerSequence(powerSequence)
                .rails(rails)
                .unreviewed(needsReview())
                .build();
    }
}
