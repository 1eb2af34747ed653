package org.panelbase.datasheet;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.panelbase.datasheet.Score.Tally;
import org.panelbase.panel.Packaging;
import org.panelbase.panel.Panel;
import org.panelbase.panel.SequenceStep;
import org.panelbase.pinout.Connector;
import org.panelbase.pinout.Pin;
import org.panelbase.spec.Bound;
import org.panelbase.spec.Decimals;
import org.panelbase.spec.Spec;
import org.panelbase.spec.SpecValue;

/**
 * A made-up sheet that is worded and laid out as some makers do it, and what it says. In its file, the facts follow a
 * line of {@code ===}: a spec as {@code NAME min/typ/max}, and the pins as their count and those that are no signals.
 */
record HouseStyle(String name, String source, List<String> facts) {
    static HouseStyle named(String name) {
        String[] parts = SampleDatasheet.source("styles/" + name).split("(?m)^===\n", -1);
        return new HouseStyle(name, parts[0], List.of(parts[1].strip().split("\n|; ", -1)));
    }

    /** The tests' font has no Chinese. */
    boolean canBe(Rendering rendering) {
        return !rendering.isPdf() || source.chars().noneMatch(Character::isIdeographic);
    }

    Tally check(Panel panel) {
        var tally = new Tally();
        Optional<Connector> main = panel.mainConnector();
        for (String fact : facts) {
            String subject = fact.substring(0, fact.indexOf(' '));
            String wanted = fact.substring(subject.length() + 1);
            switch (subject) {
                case "model" -> text(fact, wanted, Optional.of(panel.model()).filter(read -> !read.isEmpty()), tally);
                case "part" -> text(fact, wanted, main.map(Connector::part), tally);
                case "mate" -> text(fact, wanted, main.map(Connector::mate), tally);
                case "carton" ->
                    text(fact, wanted, Optional.ofNullable(panel.packaging()).map(Packaging::panelsPerCarton), tally);
                case "pins" -> pins(wanted, main.map(Connector::pins).orElse(List.of()), tally);
                case "delays" -> delays(wanted, panel.powerSequence(), tally);
                default -> spec(Spec.valueOf(subject), wanted, panel, tally);
            }
        }
        return tally;
    }

    @Override
    public String toString() {
        return name;
    }

    private static void text(String fact, String wanted, Optional<?> read, Tally tally) {
        tally.count(fact, read.orElse(null), read.map(String::valueOf).equals(Optional.of(wanted)));
    }

    private static void spec(Spec spec, String wanted, Panel panel, Tally tally) {
        SpecValue read = panel.spec(spec);
        if (spec.numeric()) {
            bounds(spec.name(), wanted, read, tally);
        } else {
            text(spec.name(), wanted, Optional.ofNullable(read.text()), tally);
        }
    }

    private static void bounds(String what, String wanted, SpecValue read, Tally tally) {
        String all = wanted.equals("none") ? "//" : wanted.contains("/") ? wanted : "/" + wanted + "/";
        String[] figures = all.split("/", -1);
        for (Bound bound : Bound.values()) {
            String figure = figures[List.of(Bound.values()).indexOf(bound)];
            BigDecimal found = read.bound(bound);
            if (!figure.isEmpty() || found != null) {
                tally.count(
                        what + " " + bound, found, !figure.isEmpty() && Decimals.same(found, new BigDecimal(figure)));
            }
        }
    }

    private static void delays(String wanted, List<SequenceStep> steps, Tally tally) {
        for (String delay : wanted.split(" ", -1)) {
            String[] parts = delay.split("=", -1);
            SpecValue read = steps.stream()
                    .filter(step -> step.label().equals(parts[0]))
                    .map(SequenceStep::limits)
                    .findFirst()
                    .orElse(SpecValue.ABSENT);
            bounds(parts[0], parts[1], read, tally);
        }
    }

    private static void pins(String wanted, List<Pin> pins, Tally tally) {
        List<String> words = List.of(wanted.split(" ", -1));
        Map<Integer, String> traits = new HashMap<>();
        for (String word : words.subList(1, words.size())) {
            String[] parts = word.split("[=,]", -1);
            Arrays.stream(parts).skip(1).forEach(number -> traits.put(Integer.valueOf(number), parts[0]));
        }
        Map<Integer, Pin> read = pins.stream().collect(Collectors.toMap(Pin::number, pin -> pin));
        for (int number = 1; number <= Integer.parseInt(words.get(0)); number++) {
            String trait = traits.getOrDefault(number, "signal");
            Pin pin = read.remove(number);
            boolean right = pin != null
                    && (trait.equals("any")
                            || trait.equals(pin.symbol())
                            || (pin.kind() != null && trait.equals(pin.kind().code())));
            tally.count("pin " + number, pin == null ? null : pin.symbol() + " " + pin.kind(), right);
        }
        read.values().forEach(pin -> tally.count("no pin " + pin.number(), pin.symbol(), false));
    }
}
