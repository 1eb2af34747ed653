package org.panelbase.compat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.panelbase.audit.AuditFinding;
import org.panelbase.panel.Panel;
import org.panelbase.pinout.diff.PinPair;
import org.panelbase.spec.Spec;

/**
 * The answer to "can this panel go into that system?".
 *
 * @param findings worst first
 * @param compared the aspects on which anything could be compared
 * @param basis the specs that the verdict rests on, besides the pins
 * @param matings the main connectors first
 */
public record Assessment(
        Side system,
        Side candidate,
        List<Finding> findings,
        List<Unchecked> unchecked,
        Set<Aspect> compared,
        Set<Spec> basis,
        List<Mating> matings) {

    /** An adapter joins two connectors, and does nothing for one that has no counterpart. */
    private static final String CONNECTOR_MISSING = "connector-missing";

    public Verdict verdict() {
        return findings.isEmpty() ? Verdict.DROP_IN : findings.get(0).verdict();
    }

    public Answers answers() {
        return Answers.of(findings);
    }

    /** What is to be confirmed or set, safety first. */
    public List<Finding> checks() {
        return findings.stream()
                .filter(finding -> finding.answer() == Answer.CHECK)
                .toList();
    }

    /** The worst finding on one question; empty if nothing stands in the way of a yes. */
    public Optional<Finding> settling(Question question) {
        return findings.stream()
                .filter(finding -> finding.question() == question)
                .min(Comparator.comparing(Finding::answer));
    }

    /** The findings that stand in the way of a drop-in. */
    public List<Finding> obstacles() {
        return findings.stream()
                .filter(finding -> finding.verdict() != Verdict.DROP_IN)
                .toList();
    }

    /** The findings that decide the verdict. */
    public List<Finding> reasons() {
        return obstacles().stream()
                .filter(finding -> finding.verdict() == verdict())
                .toList();
    }

    /** The obstacles that an adapter cable cannot remove. */
    public List<Finding> beyondWiring() {
        return obstacles().stream()
                .filter(finding -> (finding.aspect() != Aspect.CONNECTOR && finding.aspect() != Aspect.PINS)
                        || finding.code().equals(CONNECTOR_MISSING))
                .toList();
    }

    /** The contradicted values that the verdict rests on. It audits both panels, which costs more than the rules did. */
    public List<Doubt> doubts() {
        return Stream.of(system, candidate)
                .flatMap(side -> side.audit().stream()
                        .filter(finding -> restsOn(side, finding))
                        .map(finding -> new Doubt(side.panel().id(), finding.code(), finding.message())))
                .distinct()
                .toList();
    }

    public List<AspectVerdict> aspects() {
        return Arrays.stream(Aspect.values()).map(this::aspect).toList();
    }

    /** The sides whose records no editor has held against their datasheets. */
    public List<MissingFact.Owner> unreviewed() {
        return sidesWhere(Panel::needsReview);
    }

    /** The sides whose records a language model read, and no person has checked. */
    public List<MissingFact.Owner> aiRead() {
        return sidesWhere(Panel::readByAi);
    }

    /** The verdict in plain words. It carries the warnings of unchecked records to wherever it is quoted. */
    public String summary() {
        return verdictInWords()
                + warning(unreviewed(), "not reviewed")
                + warning(aiRead(), "read by AI, not checked by a person");
    }

    private List<MissingFact.Owner> sidesWhere(Predicate<Panel> marked) {
        return Arrays.stream(MissingFact.Owner.values())
                .filter(owner -> marked.test((owner == MissingFact.Owner.SYSTEM ? system : candidate).panel()))
                .toList();
    }

    private String warning(List<MissingFact.Owner> sides, String mark) {
        if (sides.isEmpty()) {
            return "";
        }
        String whose =
                sides.contains(MissingFact.Owner.CANDIDATE) ? "candidate" : system.isHost() ? "host" : "original";
        return (sides.size() > 1 ? " The two records are " : " The " + whose + "'s record is ") + mark + ".";
    }

    private String verdictInWords() {
        return switch (verdict()) {
            case DAMAGING ->
                !matings.isEmpty() && matings.get(0).plugFits()
                        ? "Do not connect it: it plugs in, and power reaches where it does damage."
                        : "Do not connect it: if the plug fits, power reaches where it does damage.";
            case INCOMPATIBLE ->
                matings.stream().anyMatch(Mating::plugsDiffer)
                        ? "It does not plug in."
                        : answers().picture() == Answer.NO
                                ? "It cannot work in this system."
                                : "It does not go into the housing.";
            case UNKNOWN ->
                "Nothing is known to be wrong, but a fact that is needed for safety or for a picture is missing.";
            case CONDITIONAL -> conditionalSummary();
            case DROP_IN ->
                "All "
                        + matings.stream()
                                .mapToInt(mating -> mating.diff().pairs().size())
                                .sum() + " pins suit, and so do the plug, supplies, backlight, link and size.";
        };
    }

    private String conditionalSummary() {
        int checks = checks().size();
        String works = checks == 0 ? "It works" : "It works after " + (checks == 1 ? "one check" : checks + " checks");
        return switch (answers().fit()) {
            case NO -> works + ", but it does not go into the housing.";
            case UNKNOWN -> works + "; whether it goes into the housing is not known.";
            case CHECK, YES -> works + ".";
        };
    }

    /** A verdict that it works rests on every pin. Any other rests only on the pins of its reasons. */
    private boolean restsOn(Side side, AuditFinding finding) {
        return basis.stream().anyMatch(finding::contradicts)
                || finding.pins().stream()
                        .anyMatch(pin -> finding.contradictsPin(pin.connector(), pin.number())
                                && (verdict().works() || isAmongTheReasons(side, pin)));
    }

    private boolean isAmongTheReasons(Side side, AuditFinding.PinPlace pin) {
        boolean ofSystem = side == system;
        return matings.stream()
                .filter(mating -> side.indexOf(ofSystem ? mating.from() : mating.to()) == pin.connector())
                .flatMap(this::pinsOfTheReasons)
                .map(pair -> ofSystem ? pair.from() : pair.to())
                .anyMatch(contact -> contact != null && contact.number() == pin.number());
    }

    private Stream<PinPair> pinsOfTheReasons(Mating mating) {
        Set<Integer> numbers = reasons().stream()
                .filter(reason -> Objects.equals(reason.connector(), mating.index()))
                .flatMap(reason -> reason.pins().stream())
                .collect(Collectors.toSet());
        return mating.diff().pairs().stream().filter(pair -> numbers.contains(pair.number()));
    }

    private AspectVerdict aspect(Aspect aspect) {
        List<Finding> own =
                findings.stream().filter(finding -> finding.aspect() == aspect).toList();
        Verdict verdict = own.isEmpty() && !compared.contains(aspect)
                ? null
                : Verdict.worstOf(own.stream().map(Finding::verdict));
        return new AspectVerdict(
                aspect,
                verdict,
                own,
                unchecked.stream().filter(gap -> gap.aspect() == aspect).toList());
    }
}
