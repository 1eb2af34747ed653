package org.panelbase.compat.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.panelbase.compat.Mating;
import org.panelbase.compat.Side;
import org.panelbase.compat.Verdict;
import org.panelbase.pinout.Connector;
import org.panelbase.pinout.ConnectorFamily;
import org.panelbase.pinout.Plug;
import org.panelbase.pinout.Wiring;

/** Whether the system's plugs go into the candidate. */
final class ConnectorChecks {
    private static final String NEW_CABLE = "Needs another cable, or an adapter.";

    private ConnectorChecks() {}

    static void present(Swap swap, Report report) {
        if (swap.matings().isEmpty()) {
            report.unknown("No connector is recorded for "
                    + swap.lacking(side -> !side.wirings().isEmpty()) + ".");
            return;
        }
        report.compared();
        for (Wiring extra : unmatched(swap.candidate(), swap.matings(), Mating::to)) {
            report.add(unfed(swap, extra));
        }
        for (Wiring spare : unmatched(swap.system(), swap.matings(), Mating::from)) {
            String role = spare.connector().role().code();
            report.add(Remark.of(
                            Verdict.CONDITIONAL,
                            "The candidate has no " + role + " connector, so that cable of the system goes nowhere.")
                    .remedy("Make sure that the system can do without it."));
        }
    }

    static void pinCount(Swap swap, Report report) {
        swap.matings().stream()
                .filter(Mating::pinCountsDiffer)
                .forEach(mating -> report.add(misfit(
                        mating, mating.from().positions() + " pins", mating.to().positions() + " pins")));
    }

    static void pitch(Swap swap, Report report) {
        swap.matings().stream()
                .filter(mating ->
                        mating.from().plug().differsInPitch(mating.to().plug()))
                .forEach(mating -> report.add(misfit(mating, pitchOf(mating.from()), pitchOf(mating.to()))));
    }

    static void family(Swap swap, Report report) {
        for (Mating mating : swap.matings()) {
            Plug.Match match = mating.from().plug().familyMatch(mating.to().plug());
            String from = partOf(mating.from());
            String to = partOf(mating.to());
            if (match == Plug.Match.DIFFERENT) {
                report.add(misfit(mating, from, to));
            } else if (match == Plug.Match.UNKNOWN && !mating.plugsDiffer()) {
                String message =
                        "It is not known whether the %s connectors take one plug: %s for %s, %s for the candidate."
                                .formatted(mating.name(), from, swap.systemName(), to);
                report.add(Remark.of(Verdict.UNKNOWN, message)
                        .values(from, to)
                        .remedy("Record the part number of the mating plug for both."));
            }
        }
    }

    static void pinOne(Swap swap, Report report) {
        for (Mating mating : swap.matings()) {
            Connector.Side from = mating.from().connector().pinOne();
            Connector.Side to = mating.to().connector().pinOne();
            if (from == null || to == null) {
                String lacking = from != null ? "the candidate" : to != null ? swap.systemName() : Swap.EITHER_SIDE;
                report.unchecked("The end that pin 1 of the " + mating.name()
                        + " connector is counted from is not stated for " + lacking + ".");
            } else if (mating.diff().reversed()) {
                String message =
                        "Pin 1 of the %s connector is counted from the %s for %s and from the %s for the candidate, so pin 1 meets pin %d."
                                .formatted(
                                        mating.name(),
                                        from.code(),
                                        swap.systemName(),
                                        to.code(),
                                        mating.to().positions());
                report.add(Remark.of(Verdict.CONDITIONAL, message)
                        .values(from.code(), to.code())
                        .remedy("Confirm pin 1 on both drawings, seen from the same side."));
            }
        }
    }

    private static List<Wiring> unmatched(Side side, List<Mating> matings, Function<Mating, Wiring> end) {
        List<Wiring> rest = new ArrayList<>(side.wirings());
        matings.forEach(mating -> rest.remove(end.apply(mating)));
        return rest;
    }

    private static Remark unfed(Swap swap, Wiring extra) {
        Connector.Role role = extra.connector().role();
        String fact = "The candidate has a separate " + role.code() + " connector";
        String remedy = "Add a cable for the " + role.code() + " connector.";
        if (role == Connector.Role.TOUCH || role == Connector.Role.OTHER) {
            return Remark.of(Verdict.CONDITIONAL, fact + ", which the system leaves unconnected.")
                    .remedy("Make sure that the panel may run without it.");
        }
        if (role == Connector.Role.BACKLIGHT && BacklightChecks.wiredDrive(swap.system()) == null) {
            return Remark.of(Verdict.UNKNOWN, fact + ", and none is recorded for " + swap.systemName() + ".")
                    .remedy(remedy);
        }
        return Remark.of(Verdict.INCOMPATIBLE, fact + ", which the system has no cable for.")
                .remedy(remedy);
    }

    private static Remark misfit(Mating mating, String from, String to) {
        String message =
                "The plug does not fit the candidate's %s connector: %s against %s.".formatted(mating.name(), from, to);
        return Remark.of(Verdict.INCOMPATIBLE, message).values(from, to).remedy(NEW_CABLE);
    }

    private static String pitchOf(Wiring wiring) {
        return wiring.plug().pitchMm() + " mm pitch";
    }

    private static String partOf(Wiring wiring) {
        ConnectorFamily family = wiring.plug().family();
        Connector connector = wiring.connector();
        return family != null
                ? family.name()
                : Stream.of(connector.part(), connector.mate())
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse("no part number");
    }
}
