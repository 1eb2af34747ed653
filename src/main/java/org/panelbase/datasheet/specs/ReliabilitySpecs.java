package org.panelbase.datasheet.specs;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.panelbase.datasheet.facts.StatedTest;
import org.panelbase.datasheet.layout.Printed;
import org.panelbase.datasheet.table.PrintedNumber;
import org.panelbase.spec.Bound;
import org.panelbase.spec.Spec;
import org.panelbase.text.wording.Phrases;

/** Takes the figures worth comparing out of the reliability tests' conditions. */
final class ReliabilitySpecs {
    private static final Pattern ACCELERATION = Phrases.named("prose.acceleration");
    private static final Pattern CONTACT = Phrases.named("prose.esd-contact");
    private static final Pattern AIR = Phrases.named("prose.esd-air");
    private static final Pattern PACKED = Phrases.named("prose.packed");

    private ReliabilitySpecs() {}

    static void read(List<StatedTest> tests, SpecReadings readings) {
        for (StatedTest stated : tests) {
            if (PACKED.matcher(stated.test().name()).find()) {
                continue;
            }
            switch (stated.test().kind()) {
                case VIBRATION -> add(Spec.VIBRATION, ACCELERATION, stated, readings);
                case SHOCK -> add(Spec.SHOCK, ACCELERATION, stated, readings);
                case ESD -> {
                    add(Spec.ESD_CONTACT, CONTACT, stated, readings);
                    add(Spec.ESD_AIR, AIR, stated, readings);
                }
                case CLIMATE, OTHER -> {}
            }
        }
    }

    private static void add(Spec spec, Pattern phrase, StatedTest stated, SpecReadings readings) {
        Matcher found = phrase.matcher(Printed.words(stated.test().condition()));
        if (found.find()) {
            SpecReading.plausible(
                            spec,
                            Map.of(Bound.TYP, PrintedNumber.parse(found.group(1))),
                            stated.line(),
                            SpecReading.IN_SUMMARY)
                    .ifPresent(readings::add);
        }
    }
}
