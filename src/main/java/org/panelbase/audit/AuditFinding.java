package org.panelbase.audit;

import java.util.List;
import org.panelbase.spec.Spec;

/**
 * A place where a panel's record contradicts itself.
 *
 * @param id stays the same for as long as the same figures disagree, through other edits and reworded messages
 * @param specs the values in doubt
 * @param pins the pins in doubt
 */
public record AuditFinding(String id, AuditCheck check, String message, List<Spec> specs, List<PinPlace> pins) {
    /** A pin, by its connector's index in the panel (0 is the main one) and its number. */
    public record PinPlace(int connector, int number) {}

    public String code() {
        return check.code();
    }

    public AuditSeverity severity() {
        return check.severity();
    }

    /** Whether a conclusion drawn from this spec rests on a contradicted value. */
    public boolean contradicts(Spec spec) {
        return severity() != AuditSeverity.INFO && specs.contains(spec);
    }

    public boolean contradictsPin(int connector, int number) {
        return severity() != AuditSeverity.INFO && pins.contains(new PinPlace(connector, number));
    }
}
