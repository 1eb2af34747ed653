package org.panelbase.app.editor;

import java.util.Arrays;
import java.util.List;
import org.panelbase.app.editor.FieldDefinition.Width;
import org.panelbase.compat.Aspect;
import org.panelbase.compat.HostFact;
import org.panelbase.spec.Spec;
import org.panelbase.spec.SpecValue;
import org.panelbase.spec.typed.Scale;
import org.panelbase.spec.typed.TypedValue;

/** The sections of a host profile's form, in order. */
final class HostLayout {

    private static final List<FieldDefinition> IDENTITY = List.of(
            FieldDefinition.text("name", "Name", Width.MEDIUM).needed(),
            FieldDefinition.of("aliases", "Aliases", Width.MEDIUM, Notations.LINES)
                    .hinting("Product names and model numbers, one on each line"),
            FieldDefinition.text("description", "Description", Width.LONG),
            FieldDefinition.of(
                            "generic",
                            "Describes",
                            Width.LONG,
                            Notations.flag(
                                    "generic",
                                    "A usual kind of board: a figure that a panel misses is only a condition"))
                    .hinting("One particular board"));

    private HostLayout() {}

    static List<FormSection> of(FormObject host) {
        return List.of(
                FormSection.ofRows("identity", "Profile", host.facts(IDENTITY)),
                new FormSection("specs", "What the board offers", host.within("specs", HostLayout::aspects)),
                ConnectorLayout.connectors(host),
                PanelLayout.rails(host, false),
                PanelLayout.powerSequence(host));
    }

    private static List<FormBlock> aspects(FormObject specs) {
        return Arrays.stream(Aspect.values())
                .map(aspect -> FormBlock.of("aspect-" + aspect.code(), aspect.label(), facts(specs, aspect)))
                .filter(block -> !block.rows().isEmpty())
                .toList();
    }

    private static List<FormRow> facts(FormObject specs, Aspect aspect) {
        return Arrays.stream(HostFact.values())
                .filter(fact -> fact.aspect() == aspect)
                .map(fact -> specs.within(
                        fact.spec().key(),
                        value -> value.fact(FieldDefinition.of("", fact.label(), Width.MEDIUM, notationOf(fact)))))
                .toList();
    }

    private static Notation notationOf(HostFact fact) {
        Spec spec = fact.spec();
        return fact.form() == HostFact.Form.CEILING
                ? Notations.figures(spec, typed -> ceiling(spec, typed))
                : Notations.of(spec);
    }

    /** A board may offer far more than any panel needs, so ten times a plausible figure is still believed. */
    private static SpecValue ceiling(Spec spec, String typed) {
        var scale = new Scale(
                spec.unit(),
                figure -> figure.signum() == 0 || spec.plausible(figure) || spec.plausible(figure.movePointLeft(1)));
        SpecValue value = TypedValue.read(typed, scale);
        return value.withBounds(null, null, value.highest(), spec.unit());
    }
}
