package org.panelbase.compat.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.panelbase.compat.Answer;
import org.panelbase.compat.Mating;
import org.panelbase.compat.MissingFact;
import org.panelbase.compat.Side;
import org.panelbase.compat.SupplyMeeting;
import org.panelbase.compat.electrical.RailSpec;
import org.panelbase.compat.electrical.Stress;
import org.panelbase.compat.electrical.Supply;
import org.panelbase.compat.electrical.Voltage;
import org.panelbase.pinout.PinFunction;
import org.panelbase.pinout.Wire;
import org.panelbase.pinout.diff.PinOutcome;
import org.panelbase.spec.Spec;

/** Compares the volts of the rails that meet. Each rule takes the meetings that are its own. */
final class RailChecks {
    private RailChecks() {}

    /** The logic or the backlight supply on its like. */
    static Check main(RailSpec spec) {
        Check check = (swap, report) -> {
            meetings(
                    swap,
                    report,
                    meeting -> meeting.sameRail() && meeting.from().spec() == spec);
            unmet(swap, report, spec);
        };
        Function<Side, Optional<Voltage>> stated = side -> isPlain(side, spec)
                ? side.supplies().stated(spec).readings().stream().findFirst()
                : Optional.empty();
        var thresholds = new ArrayList<>(VoltageRemarks.thresholds(stated));
        if (spec == RailSpec.LOGIC) {
            thresholds.add(Threshold.stated(side -> !hasLogicPinsWithoutVoltage(side)));
        }
        return check.indexedBy(thresholds);
    }

    private static boolean hasLogicPinsWithoutVoltage(Side side) {
        List<Supply> logic = side.supplies().all().stream()
                .filter(supply -> supply.spec() == RailSpec.LOGIC)
                .toList();
        return !logic.isEmpty() && logic.stream().noneMatch(Supply::isKnown);
    }

    static void lesser(Swap swap, Report report) {
        meetings(
                swap,
                report,
                meeting -> meeting.sameRail() && !isMain(meeting.from().spec()));
        Arrays.stream(RailSpec.values()).filter(spec -> !isMain(spec)).forEach(spec -> unmet(swap, report, spec));
    }

    /** A supply on a pin that is named for another. Those that only their names condemn are among the pins' outcomes. */
    static void crossed(Swap swap, Report report) {
        meetings(swap, report, meeting -> !meeting.sameRail() && meeting.outcome() != PinOutcome.SUPPLY_ON_OTHER_RAIL);
    }

    private static void meetings(Swap swap, Report report, Predicate<SupplyMeeting> own) {
        for (Mating mating : swap.matings()) {
            for (SupplyMeeting meeting : mating.supplies()) {
                if (own.test(meeting)) {
                    String subject = meeting.sameRail() && meeting.from().spec() != null
                            ? meeting.from().subject()
                            : meeting.from().subject() + " on " + PinsThat.place(mating, meeting.pins());
                    judge(swap, meeting, subject).forEach(remark -> report.add(remark.at(mating, meeting.pins())));
                    Stream.of(meeting.from().spec(), meeting.to().spec())
                            .filter(Objects::nonNull)
                            .forEach(spec -> report.compared(spec.specs().toArray(Spec[]::new)));
                }
            }
        }
    }

    private static List<Remark> judge(Swap swap, SupplyMeeting meeting, String subject) {
        Supply from = meeting.from();
        Supply to = meeting.to();
        Supply.Worst worst = meeting.worst().orElse(null);
        if (from.spec() == RailSpec.COMMON && meeting.sameRail()) {
            return bias(swap, from, to, worst);
        }
        if (worst == null) {
            return List.of(
                    from.isKnown() && to.isKnown() ? sharedSpec(subject, from, to) : unstated(swap, subject, from, to));
        }
        var remarks =
                new ArrayList<>(VoltageRemarks.of(swap, subject, worst.offered(), worst.wanted(), worst.stress()));
        if (worst.stress().stopsThePicture()) {
            return remarks;
        }
        if (from.contradictsItself() || to.contradictsItself()) {
            remarks.add(Remark.safe(
                            Answer.CHECK,
                            "The record of " + swap.lacking(!from.contradictsItself(), !to.contradictsItself())
                                    + " contradicts itself on the " + subject + ".")
                    .remedy("Measure the " + subject + ", and confirm which figure holds.")
                    .missing(missing(from, to, !from.contradictsItself(), !to.contradictsItself())));
        }
        boolean systemIsSure =
                from.certainty() != Supply.Certainty.CUSTOMARY || swap.system().isGenericHost();
        boolean candidateIsSure = to.certainty() != Supply.Certainty.CUSTOMARY;
        if (!systemIsSure || !candidateIsSure) {
            remarks.add(Remark.safe(
                            Answer.CHECK,
                            "The voltage of the " + subject + " is not stated for "
                                    + swap.lacking(systemIsSure, candidateIsSure) + ". It is 3.3 V by custom.")
                    .remedy("Confirm that the EDID supply is 3.3 V.")
                    .missing(missing(from, to, systemIsSure, candidateIsSure)));
        }
        if (!meeting.sameRail()) {
            remarks.add(Remark.picture(
                            Answer.CHECK,
                            "The %s feeds the candidate's %s. The voltage suits.".formatted(subject, to.subject()))
                    .remedy("Confirm that this rail is on when the panel needs it, and gives the current."));
        }
        return remarks;
    }

    /** VCOM is trimmed for each panel, and a wrong one flickers. Only a figure past its limit does harm. */
    private static List<Remark> bias(Swap swap, Supply from, Supply to, Supply.@Nullable Worst worst) {
        if (worst != null && worst.offered().usual() > worst.wanted().limit()) {
            return VoltageRemarks.of(swap, from.subject(), worst.offered(), worst.wanted(), worst.stress());
        }
        if (worst == null) {
            return List.of(Remark.picture(
                            Answer.CHECK,
                            "The common electrode voltage is not stated for "
                                    + swap.lacking(from.isKnown(), to.isKnown())
                                    + ". A wrong one makes the picture flicker.")
                    .remedy("Trim VCOM for the candidate.")
                    .missing(missing(from, to, from.isKnown(), to.isKnown())));
        }
        String offered = worst.offered().stated().describe();
        String wanted = worst.wanted().stated().describe();
        return worst.stress().compareTo(Stress.SLIGHT) >= 0
                ? List.of()
                : List.of(Remark.picture(
                                Answer.CHECK,
                                "The common electrode voltage is %s, but the candidate needs %s. A wrong one makes the picture flicker."
                                        .formatted(offered, wanted))
                        .values(offered, wanted)
                        .remedy("Trim VCOM to " + wanted + "."));
    }

    /** A spec that no pair of pins stands for, because a pin table is missing or the panel makes that voltage itself. */
    private static void unmet(Swap swap, Report report, RailSpec spec) {
        boolean met = swap.matings().stream()
                .flatMap(mating -> mating.supplies().stream())
                .anyMatch(
                        meeting -> meeting.from().spec() == spec && meeting.to().spec() == spec);
        if (met || (spec == RailSpec.BACKLIGHT && !swap.both(RailChecks::mayHaveADriver))) {
            return;
        }
        Supply from = swap.system().supplies().stated(spec);
        Supply to = swap.candidate().supplies().stated(spec);
        Supply.Worst worst = from.on(to).orElse(null);
        if (worst == null) {
            if (spec == RailSpec.LOGIC
                    && !swap.both(side -> side.spec(spec.operating()).hasNumber()
                            || !side.supplies().all().isEmpty())) {
                report.add(unstated(swap, spec.subject(), from, to));
            }
            return;
        }
        report.compared(spec.specs().toArray(Spec[]::new));
        if (isMain(spec)) {
            VoltageRemarks.of(swap, spec.subject(), worst.offered(), worst.wanted(), worst.stress())
                    .forEach(report::add);
        } else if (worst.stress().stopsThePicture()) {
            report.add(withoutAPin(swap, spec, worst));
        }
    }

    private static Remark withoutAPin(Swap swap, RailSpec spec, Supply.Worst worst) {
        String from = worst.offered().stated().describe();
        String to = worst.wanted().stated().describe();
        String facts = "The %s is %s for %s and %s for the candidate, but no pins that meet are named for it."
                .formatted(spec.subject(), from, swap.systemName(), to);
        boolean mayBeOnAPin = swap.candidate().supplies().all().stream()
                .anyMatch(supply -> supply.certainty() == Supply.Certainty.SHARED);
        Answer answer = mayBeOnAPin
                ? Answer.UNKNOWN
                : spec == RailSpec.INTERFACE || spec == RailSpec.TOUCH ? Answer.CHECK : Answer.YES;
        return Remark.safe(answer, facts)
                .values(from, to)
                .remedy("Find the pins of this supply, and keep them and their signals "
                        + Span.of(worst.wanted().stated()).asLimit(spec.operating()) + ".");
    }

    private static Remark unstated(Swap swap, String subject, Supply from, Supply to) {
        String what = from.spec() == null ? "The voltage of the " : "The ";
        return Remark.safe(
                        Answer.UNKNOWN,
                        what + subject + " is not stated for " + swap.lacking(from.isKnown(), to.isKnown()) + ".")
                .remedy("Add it from the datasheet, or ask the maker.")
                .missing(missing(from, to, from.isKnown(), to.isKnown()));
    }

    private static Remark sharedSpec(String subject, Supply from, Supply to) {
        return Remark.safe(
                        Answer.UNKNOWN,
                        "The pins of the " + subject
                                + " have several names, and may be two rails with one stated voltage.")
                .remedy("Give each of them its voltage under Rails.")
                .missing(missing(
                        from,
                        to,
                        from.certainty() != Supply.Certainty.SHARED,
                        to.certainty() != Supply.Certainty.SHARED));
    }

    private static List<MissingFact> missing(Supply from, Supply to, boolean systemHasIt, boolean candidateHasIt) {
        return Stream.concat(
                        new MissingFact(MissingFact.Owner.SYSTEM, from.field(), StringUtils.capitalize(from.subject()))
                                .unless(systemHasIt),
                        new MissingFact(MissingFact.Owner.CANDIDATE, to.field(), StringUtils.capitalize(to.subject()))
                                .unless(candidateHasIt))
                .toList();
    }

    private static boolean mayHaveADriver(Side side) {
        return side.has(Wire.VLED) || !side.has(PinFunction.LED_STRING);
    }

    /** Whether every comparison of this rail takes in the spec's own figures. */
    private static boolean isPlain(Side side, RailSpec spec) {
        return spec == RailSpec.LOGIC || mayHaveADriver(side);
    }

    private static boolean isMain(@Nullable RailSpec spec) {
        return spec == RailSpec.LOGIC || spec == RailSpec.BACKLIGHT;
    }
}
