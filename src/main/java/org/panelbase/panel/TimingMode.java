package org.panelbase.panel;

import java.util.Map;
import org.panelbase.spec.Spec;
import org.panelbase.spec.SpecValue;

/** A named set of {@code timing.*} specs. */
public record TimingMode(String name, Map<Spec, SpecValue> specs) {
    public TimingMode {
        specs = Spec.inOrder(specs);
    }
}
