package org.panelbase.compat.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.panelbase.compat.Aspect;
import org.panelbase.compat.Assessment;
import org.panelbase.compat.Finding;
import org.panelbase.compat.Host;
import org.panelbase.compat.Mating;
import org.panelbase.compat.Side;
import org.panelbase.compat.Unchecked;
import org.panelbase.compat.Verdict;
import org.panelbase.panel.Panel;
import org.panelbase.spec.Spec;

/** Applies every {@link Rule}. Replacement is one-way: the candidate goes into a system that was built for the other. */
public final class Replacement {
    /** Millimetres by which two active areas may differ and count as the same. */
    public static final double ACTIVE_AREA_SLACK = 0.5;

    private static final List<Threshold> THRESHOLDS = Arrays.stream(Rule.values())
            .flatMap(rule -> rule.thresholds().stream())
            .toList();

    private Replacement() {}

    public static Assessment check(Panel original, Panel candidate) {
        return check(Side.of(original), Side.of(candidate));
    }

    public static Assessment check(Host host, Panel candidate) {
        return check(Side.of(host), Side.of(candidate));
    }

    /** For many checks with one side, whose facts are then worked out once. */
    public static Assessment check(Side system, Side candidate) {
        Swap swap = Swap.of(system, candidate);
        boolean plugsIn = swap.matings().isEmpty() || !swap.matings().stream().allMatch(Mating::plugsDiffer);
        List<Finding> findings = new ArrayList<>();
        List<Unchecked> unchecked = new ArrayList<>();
        Set<Aspect> compared = EnumSet.noneOf(Aspect.class);
        Set<Spec> basis = EnumSet.noneOf(Spec.class);
        for (Rule rule : Rule.values()) {
            Report report = rule.apply(swap);
            for (Remark remark : report.remarks()) {
                Integer connector = remark.connector();
                boolean reached = connector == null
                        ? plugsIn
                        : swap.matings().stream()
                                .anyMatch(mating -> mating.index() == connector && !mating.plugsDiffer());
                findings.add(
                        reached ? remark.foundBy(rule) : remark.foundBy(rule).behindAdapter());
            }
            report.gaps().forEach(gap -> unchecked.add(new Unchecked(rule.code(), rule.aspect(), gap)));
            basis.addAll(report.basis());
            if (report.hasCompared()) {
                compared.add(rule.aspect());
            }
        }
        findings.sort(Comparator.comparing(Finding::verdict));
        return new Assessment(
                system, candidate, List.copyOf(findings), List.copyOf(unchecked), compared, basis, swap.matings());
    }

    /** What a system's own record lacks for any verdict better than unknown. */
    public static List<String> gapsOf(Side system) {
        Set<String> askedOfCandidatesOnly =
                system.isHost() ? Set.of(Rule.LINK_RATE.code(), Rule.RESOLUTION.code()) : Set.of(Rule.LINK_RATE.code());
        return check(system, system).obstacles().stream()
                .filter(finding ->
                        finding.verdict() == Verdict.UNKNOWN && !askedOfCandidatesOnly.contains(finding.code()))
                .map(finding -> finding.code().equals(Rule.CONNECTOR_FAMILY.code())
                        ? "No part number tells which plug a connector takes."
                        : finding.message()
                                .replace(" for " + Swap.EITHER_SIDE, "")
                                .replace(" of the candidate", ""))
                .distinct()
                .toList();
    }

    /** The best verdict that the connectors and their pins allow, whatever the candidate's figures are. */
    public static Verdict byWiring(Side system, Side candidate) {
        Swap swap = Swap.of(system, candidate);
        return Verdict.worstOf(Arrays.stream(Rule.values())
                .filter(rule -> rule.aspect() == Aspect.CONNECTOR || rule.aspect() == Aspect.PINS)
                .flatMap(rule -> rule.apply(swap).remarks().stream())
                .map(Remark::verdict));
    }

    /** The rules' plain comparisons of figures, in a fixed order, for an index to rank candidates by. */
    public static List<Threshold> thresholds() {
        return THRESHOLDS;
    }
}
