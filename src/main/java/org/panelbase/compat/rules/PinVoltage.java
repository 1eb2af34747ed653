package org.panelbase.compat.rules;

import java.util.Optional;
import org.panelbase.compat.Side;
import org.panelbase.compat.Verdict;
import org.panelbase.pinout.Volts;
import org.panelbase.pinout.Wire;
import org.panelbase.spec.Decimals;

/** Compares rails that have no spec of their own by the voltages that the pin tables name. */
final class PinVoltage {
    private PinVoltage() {}

    static Optional<Volts> of(Side side, Wire rail) {
        return side.wirings().stream()
                .flatMap(wiring -> wiring.carrying(rail.signal()).stream())
                .flatMap(contact -> Volts.of(contact.pin()).stream())
                .findFirst();
    }

    static Check check(Wire rail) {
        Check check = (swap, report) -> {
            Volts offered = of(swap.system(), rail).orElse(null);
            Volts wanted = of(swap.candidate(), rail).orElse(null);
            if (offered == null || wanted == null) {
                report.unchecked("The voltage of " + rail + " is not in the pin table of "
                        + swap.lacking(side -> of(side, rail).isPresent()) + ".");
            } else if (offered.lowest().compareTo(wanted.lowest()) < 0
                    || offered.highest().compareTo(wanted.highest()) > 0) {
                boolean tooHigh = offered.lowest().compareTo(wanted.highest()) > 0;
                String message = "%s carries %s, but the candidate's pin table asks for %s."
                        .formatted(rail, text(offered), text(wanted));
                report.add(Remark.of(tooHigh ? Verdict.DAMAGING : swap.unmet(), message)
                        .values(text(offered), text(wanted))
                        .remedy("Feed " + rail + " with " + text(wanted) + "."));
            }
        };
        return check.where(side -> side.has(rail));
    }

    private static String text(Volts volts) {
        String highest = Decimals.text(volts.highest()) + " V";
        return Decimals.same(volts.lowest(), volts.highest())
                ? highest
                : Decimals.text(volts.lowest()) + " to " + highest;
    }
}
